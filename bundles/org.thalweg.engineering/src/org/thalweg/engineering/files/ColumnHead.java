package org.thalweg.engineering.files;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The head of a column, such as "diameter (mm)".
 *
 * @param unit that of the cells which have none; may be empty
 */
record ColumnHead(String name, String unit) {
  private static final Pattern WITH_UNIT = Pattern.compile("([^(]*)\\((.*)\\)");

  static ColumnHead of(String text) {
    Matcher parts = WITH_UNIT.matcher(text);
    return parts.matches()
        ? new ColumnHead(Spelling.plain(parts.group(1)), parts.group(2).strip())
        : new ColumnHead(Spelling.plain(text), "");
  }

  /** The head of a new column, in its usual unit. */
  static String write(Key column) {
    return column.name() + (column.units().isEmpty() ? "" : " (" + column.units().get(0) + ")");
  }
}

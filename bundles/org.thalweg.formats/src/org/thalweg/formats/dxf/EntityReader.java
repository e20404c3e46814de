package org.thalweg.formats.dxf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.formats.text.Lines;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/** Splits a text DXF file into records, checking the numbers that geometry is made from. */
final class EntityReader {
  private static final int COMMENT = 999;
  private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");
  private static final String DAMAGED = " The file is damaged: export it again as DXF.";

  private final Lines lines;
  private final Set<String> numericTypes;
  private @Nullable String nextType;

  /** Numbers are parsed in records of the given types alone, so oddities elsewhere do no harm. */
  EntityReader(Lines lines, Set<String> numericTypes) throws IOException, InputException {
    this.lines = lines;
    this.numericTypes = numericTypes;
    readGroups(false);
  }

  /** The next record. The last of a whole file has the type EOF. */
  Entity next() throws IOException, InputException {
    String type = nextType;
    if (type == null) {
      throw lines.fault("the file ends too soon, as if it was cut short." + DAMAGED);
    }
    int line = lines.lineNumber();
    return new Entity(
        type, line, type.equals("EOF") ? List.of() : readGroups(numericTypes.contains(type)));
  }

  private List<Entity.Group> readGroups(boolean numeric) throws IOException, InputException {
    List<Entity.Group> groups = new ArrayList<>();
    nextType = null;
    for (String codeLine = lines.next(); codeLine != null; codeLine = lines.next()) {
      if (codeLine.isBlank()) {
        continue;
      }
      int code = code(codeLine.strip());
      String value = lines.next();
      if (value == null) {
        break;
      }
      value = value.strip();
      if (code == 0) {
        nextType = value.toUpperCase(Locale.ROOT);
        break;
      }
      if (code != COMMENT) {
        groups.add(
            new Entity.Group(
                code,
                unescape(value),
                numeric && isNumeric(code) ? lines.coordinate(value) : Double.NaN));
      }
    }
    return groups;
  }

  private int code(String text) throws InputException {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException malformed) {
      throw lines.fault(Words.quote(text) + " stands where a DXF group code should be." + DAMAGED);
    }
  }

  private static boolean isNumeric(int code) {
    return code >= 10 && code <= 99 || code >= 210 && code <= 239;
  }

  /** Before AutoCAD 2007, a character outside the code page was written as its number. */
  private static String unescape(String text) {
    if (text.indexOf('\\') < 0) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }
}

package org.thalweg.workbench.views.tables;

import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** Rows as tab-separated text that a spreadsheet reads as it was meant. */
public final class ClipboardText {
  /** What a spreadsheet would run as a formula, or turn into a number or a date. */
  private static final Pattern NOT_READ_AS_TEXT =
      Pattern.compile("[\\s\\p{Z}]*[=+\\-@\"'].*|\\s*[\\d.,][\\d\\s.,:/%eE+-]*");

  private ClipboardText() {}

  public static void put(Display display, String text) {
    Clipboard clipboard = new Clipboard(display);
    try {
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }

  /** The headings and the rows, with the decimal separator of the user's own spreadsheet. */
  static <T> String of(List<Column<T>> columns, List<T> rows) {
    char separator = DecimalFormatSymbols.getInstance().getDecimalSeparator();
    StringJoiner lines = new StringJoiner(System.lineSeparator(), "", System.lineSeparator());
    lines.add(columns.stream().map(Column::heading).collect(Collectors.joining("\t")));
    for (T row : rows) {
      lines.add(
          columns.stream()
              .map(column -> column.copy(row, separator))
              .collect(Collectors.joining("\t")));
    }
    return lines.toString();
  }

  /** One line of text, behind an apostrophe if a spreadsheet would take it for something else. */
  public static String asText(String line) {
    return NOT_READ_AS_TEXT.matcher(line).matches() ? "'" + line : line;
  }
}

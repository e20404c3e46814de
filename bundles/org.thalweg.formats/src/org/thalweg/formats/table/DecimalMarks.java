package org.thalweg.formats.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.thalweg.formats.text.Numbers;

/**
 * Reads the numbers of one table. Most show their own decimal mark. One such as 1,234 does not, and
 * follows the others of its column, or else of the table.
 */
final class DecimalMarks {
  private static final int POINT = 1;
  private static final int COMMA = 2;
  private static final int LONGEST = 64;
  private static final Pattern EITHER = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_POINT = form(",", "\\.");
  private static final Pattern WITH_COMMA = form(".", ",");
  private static final Pattern GROUPING = Pattern.compile("[., '\u2019\u00A0\u202F]");

  private final Map<Integer, Integer> columns = new HashMap<>();
  private final boolean commaIsUsual;
  private int table;

  /**
   * @param sample the first rows
   * @param commaIsUsual whether the delimiter is one that goes with decimal commas
   */
  DecimalMarks(List<List<String>> sample, boolean commaIsUsual) {
    this.commaIsUsual = commaIsUsual;
    for (List<String> row : sample) {
      for (int i = 0; i < row.size(); i++) {
        int marks = possibleMarks(row.get(i));
        if (marks == POINT || marks == COMMA) {
          columns.put(i, columns.getOrDefault(i, 0) | marks);
          table |= marks;
        }
      }
    }
  }

  static boolean isNumber(String text) {
    return !Double.isNaN(plain(text)) || possibleMarks(text) != 0;
  }

  /** NaN for what is no number, or an ambiguous one. */
  double parse(String text, int column) {
    int shown = columns.getOrDefault(column, table);
    double plain = plain(text);
    if (!Double.isNaN(plain)) {
      return shown == COMMA && EITHER.matcher(text).matches() ? Double.NaN : plain;
    }
    int marks = possibleMarks(text);
    if (EITHER.matcher(text).matches()) {
      marks = shown == 0 && commaIsUsual ? COMMA : shown;
      if (marks != POINT && marks != COMMA) {
        return Double.NaN;
      }
    }
    if (marks == 0) {
      return Double.NaN;
    }
    int mark = text.lastIndexOf(marks == COMMA ? ',' : '.');
    String whole = GROUPING.matcher(mark < 0 ? text : text.substring(0, mark)).replaceAll("");
    return Numbers.parse(mark < 0 ? whole : whole + "." + text.substring(mark + 1));
  }

  private static double plain(String text) {
    return text.isEmpty() || text.length() > LONGEST ? Double.NaN : Numbers.parse(text);
  }

  private static int possibleMarks(String text) {
    if (text.length() > LONGEST) {
      return 0;
    }
    return (WITH_POINT.matcher(text).matches() ? POINT : 0)
        | (WITH_COMMA.matcher(text).matches() ? COMMA : 0);
  }

  private static Pattern form(String grouping, String mark) {
    String whole = "(\\d+|[1-9]\\d{0,2}([" + grouping + " '\u2019\u00A0\u202F])\\d{3}(\\2\\d{3})*)";
    return Pattern.compile("[-+\u2212]?" + whole + "(" + mark + "\\d+)?([eE][-+]?\\d{1,2})?");
  }
}

package org.thalweg.engineering.files;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of a rule file, taken apart but not yet understood.
 *
 * @param number from 1
 * @param section the plain name in the last heading up to here; empty before the first
 * @param content the text before the comment, with plain spaces
 * @param comment from its mark on; empty if there is none
 */
record Line(int number, String raw, String section, String content, String comment) {
  /** Within a line, a mark before a digit is text, as in "By-law #12". */
  private static final Pattern COMMENT = Pattern.compile("^[\\h\\uFEFF]*+(#)|(#)(?!\\d)");

  private static final Pattern HEADING = Pattern.compile("\\[(.*)]");

  static Line of(int number, String raw, String sectionBefore) {
    Matcher mark = COMMENT.matcher(raw);
    int end = mark.find() ? mark.end() - 1 : raw.length();
    String content =
        raw.substring(0, end)
            .replaceAll("[\\p{Cf}\\x1A]", "")
            .replaceAll("[\\p{Z}\\p{Cc}&&[^\\t]]", " ")
            .strip();
    Matcher heading = HEADING.matcher(content);
    String section = heading.matches() ? Spelling.plain(heading.group(1)) : sectionBefore;
    return new Line(number, raw, section, content, raw.substring(end).strip());
  }

  boolean isHeading() {
    return HEADING.matcher(content).matches();
  }

  /** Whether it is a setting or a row of a table. */
  boolean isStatement() {
    return !content.isEmpty() && !isHeading();
  }

  boolean isSetting() {
    return isStatement() && content.indexOf('=') > 0;
  }

  /** The plain name before the equals sign of a setting. */
  String key() {
    return Spelling.plain(content.substring(0, content.indexOf('=')));
  }

  String value() {
    return unquoted(content.substring(content.indexOf('=') + 1));
  }

  /** This line with other content, and its comment in the same column if there is room. */
  String rewritten(String other) {
    int gap = Math.max(2, raw.lastIndexOf(comment) - other.length());
    return comment.isEmpty() ? other : other + " ".repeat(gap) + comment;
  }

  /** The comment without its mark. */
  String note() {
    return comment.replaceFirst("^#+", "").strip();
  }

  /**
   * The cells of a row. Bars part them, or else the tabs or semicolons of a spreadsheet. Blank
   * cells at the end are left off.
   */
  List<String> cells() {
    String parting = content.contains("|") ? "\\|" : content.contains("\t") ? "\t" : ";";
    return Arrays.stream(content.replaceFirst("(?:" + parting + "| )++$", "").split(parting))
        .map(Line::unquoted)
        .toList();
  }

  private static String unquoted(String text) {
    return text.replace('\t', ' ').strip().replaceFirst("^[\"“]([^\"“”]*)[\"”]$", "$1").strip();
  }
}

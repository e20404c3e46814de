package org.thalweg.engineering.files;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number as people write it, and what follows it. One that has two readings is refused. */
record Numeral(BigDecimal amount, String unit) {
  private static final Pattern PARTS =
      Pattern.compile("([-+]?)([.,]?\\d(?:[\\d.,']| (?=\\d))*+)([eE][-+]?\\d{1,2}(?!\\d))?(.*)");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("0?,\\d+|\\d+,(\\d\\d?|\\d{4,})");
  private static final String LEADING_GROUP = "[1-9]\\d{0,2}";

  /** Whether text starts with a number whose comma can only be a decimal mark. */
  static boolean hasDecimalComma(String text) {
    Matcher parts = PARTS.matcher(text);
    return parts.matches() && DECIMAL_COMMA.matcher(parts.group(2)).matches();
  }

  /**
   * Reads a number.
   *
   * @param amongCommas whether its file has decimal commas, so that a point may mark thousands
   */
  static Numeral parse(String text, boolean amongCommas) throws BadValue {
    Matcher parts = PARTS.matcher(text.replace('\u2212', '-').replace('\u2019', '\''));
    if (!parts.matches()) {
      throw new BadValue(Spelling.quote(text) + " does not start with a number.");
    }
    String digits = parts.group(2);
    if (digits.matches(LEADING_GROUP + (amongCommas ? "[.,]" : ",") + "\\d{3}")) {
      String whole = digits.replaceAll("[.,]", "");
      String fraction = digits.replace(',', '.').replaceFirst("\\.?0+$", "");
      throw new BadValue(
          digits.contains(",")
              ? "%s could be %s or %s. Write the one that you mean."
                  .formatted(digits, whole, fraction)
              : "%s could be %s, since this file has decimal commas. Use decimal points throughout."
                  .formatted(digits, whole));
    }
    String exponent = parts.group(3) == null ? "" : parts.group(3);
    return new Numeral(
        new BigDecimal(parts.group(1) + plain(digits) + exponent), parts.group(4).strip());
  }

  private static String plain(String digits) throws BadValue {
    if (digits.matches("\\d*[.,]?\\d+|\\d+\\.")) {
      return digits.replace(',', '.');
    }
    Matcher grouped =
        Pattern.compile(LEADING_GROUP + "([ ',.])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)[.,]\\d+)?")
            .matcher(digits);
    if (!grouped.matches()) {
      throw new BadValue(
          Spelling.quote(digits) + " is not one number. Write it like 1250.5 or 0.75.");
    }
    return digits.replace(grouped.group(1), "").replace(',', '.');
  }
}

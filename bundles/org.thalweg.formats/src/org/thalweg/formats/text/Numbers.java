package org.thalweg.formats.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers to and from text, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** A finite decimal number, or NaN. Java's own forms, such as 1f and 0x1p3, are not numbers. */
  public static double parse(String text) {
    String plain = text.strip().replace('\u2212', '-');
    for (int i = 0; i < plain.length(); i++) {
      if ("0123456789.-+eE".indexOf(plain.charAt(i)) < 0) {
        return Double.NaN;
      }
    }
    try {
      double number = Double.parseDouble(plain);
      return Double.isFinite(number) ? number : Double.NaN;
    } catch (NumberFormatException malformed) {
      return Double.NaN;
    }
  }

  /** Exactly so many decimals, and no minus before zero. Empty for an unknown value. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value) ? rounded(value, decimals).toPlainString() : "";
  }

  /** At most so many decimals. Empty for an unknown value. */
  public static String brief(double value, int decimals) {
    return Double.isFinite(value)
        ? rounded(value, decimals).stripTrailingZeros().toPlainString()
        : "";
  }

  /** A whole number with its thousands marked, for people to read. */
  public static String grouped(double value) {
    return String.format(Locale.ROOT, "%,.0f", value);
  }

  /** Metres or kilometres, for people to read. */
  public static String distance(double metres) {
    if (metres >= 1000) {
      return (metres < 100_000 ? fixed(metres / 1000, 1) : grouped(metres / 1000)) + " km";
    }
    return brief(metres, metres < 10 ? 2 : 0) + " m";
  }

  private static BigDecimal rounded(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
  }
}

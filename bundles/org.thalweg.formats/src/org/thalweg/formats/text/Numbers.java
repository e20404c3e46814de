package org.thalweg.formats.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.thalweg.engineering.units.Units;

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
    return distance(metres, Units.SI);
  }

  /** The same in a plan's units. */
  public static String distance(double metres, Units units) {
    double far = units.longLength().fromSi(metres);
    if (far >= 1) {
      return units.longLength().withDecimals(far < 100 ? 1 : 0).grouped().format(metres);
    }
    return units.length().withDecimals(units.length().fromSi(metres) < 10 ? 2 : 0).brief(metres);
  }

  /** A length of pipe in whole metres or feet, such as "12,400 ft". */
  public static String length(double metres, Units units) {
    return units.length().withDecimals(0).grouped().format(metres);
  }

  private static BigDecimal rounded(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
  }
}

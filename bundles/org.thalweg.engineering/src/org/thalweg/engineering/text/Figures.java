package org.thalweg.engineering.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Quantities with their units, rounded for a message. Each takes SI and drops trailing zeros. */
public final class Figures {
  private static final MathContext FOUR_DIGITS = new MathContext(4, RoundingMode.HALF_UP);

  private Figures() {}

  /** A length, depth or level, to the millimetre. */
  public static String metres(double value) {
    return decimals(value, 3) + " m";
  }

  /** A distance that is only known roughly, to the decimetre. */
  public static String roughly(double metres) {
    return decimals(metres, 1) + " m";
  }

  public static String diameter(double metres) {
    return decimals(metres * 1000, 1) + " mm";
  }

  /** A slope or another share. */
  public static String percent(double share) {
    return decimals(share * 100, 3) + "%";
  }

  public static String velocity(double metresPerSecond) {
    return decimals(metresPerSecond, 3) + " m/s";
  }

  public static String flow(double cubicMetresPerSecond) {
    return number(cubicMetresPerSecond * 1000) + " L/s";
  }

  public static String degrees(double angle) {
    return decimals(angle, 1) + " degrees";
  }

  public static String pascals(double stress) {
    return decimals(stress, 2) + " Pa";
  }

  /** A figure with no unit, to four digits. */
  public static String number(double value) {
    return Double.isFinite(value) ? plain(BigDecimal.valueOf(value).round(FOUR_DIGITS)) : "?";
  }

  public static String money(double amount) {
    return String.format(Locale.ROOT, "%,.0f", amount);
  }

  private static String decimals(double value, int places) {
    return Double.isFinite(value)
        ? plain(BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP))
        : "?";
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}

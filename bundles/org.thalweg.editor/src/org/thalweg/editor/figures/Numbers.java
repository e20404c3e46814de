package org.thalweg.editor.figures;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.thalweg.engineering.units.Units;

/** Round numbers, and numbers as the canvas prints them. */
public final class Numbers {
  private Numbers() {}

  /** The least of 1, 2, 5, 10, 20 and so on, or of their tenths, that reaches a value. */
  static double roundUp(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    double digits = value / power;
    return power * (digits <= 1 ? 1 : digits <= 2 ? 2 : digits <= 5 ? 5 : 10);
  }

  /** With up to four decimals, and no zeros at their end. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value)
        .setScale(4, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  public static String length(double metres, Units units) {
    return units.distance().grouped().format(metres);
  }
}

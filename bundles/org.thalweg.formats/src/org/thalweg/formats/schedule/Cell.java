package org.thalweg.formats.schedule;

import org.thalweg.engineering.units.Unit;
import org.thalweg.formats.text.Numbers;

/**
 * A text, or a number in the unit that is shown.
 *
 * @param text the words, or the number as it is printed
 * @param number NaN for a text
 */
public record Cell(String text, double number, int decimals, boolean grouped) {
  public static final Cell BLANK = text("");

  public static Cell text(String words) {
    return new Cell(words, Double.NaN, 0, false);
  }

  /** Blank if the number is unknown. */
  public static Cell number(double value, int decimals) {
    return Double.isFinite(value)
        ? new Cell(Numbers.fixed(value, decimals), value, decimals, false)
        : BLANK;
  }

  /** An SI value in a unit. */
  public static Cell of(Unit unit, double si) {
    return number(unit.fromSi(si), unit.decimals());
  }

  static Cell money(double amount) {
    return Double.isFinite(amount)
        ? new Cell(Unit.COUNT.withDecimals(2).figure(amount), amount, 2, true)
        : BLANK;
  }

  public boolean isNumber() {
    return !Double.isNaN(number);
  }
}

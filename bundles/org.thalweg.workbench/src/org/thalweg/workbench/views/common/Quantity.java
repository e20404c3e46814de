package org.thalweg.workbench.views.common;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;
import org.thalweg.model.io.InputException;

/** A kind of figure, with the unit and the precision in which it is shown. Values are SI. */
public enum Quantity {
  LENGTH("m", 1, 2),
  /** Levels, depths and coordinates. */
  LEVEL("m", 1, 3),
  DIAMETER("mm", 1000, 0),
  SLOPE("%", 100, 3),
  FLOW("L/s", 1000, 2),
  VELOCITY("m/s", 1, 2),
  FILLING("%", 100, 0),
  COST("", 1, 0),
  COUNT("", 1, 0);

  private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)");
  private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  private final String unit;
  private final double perSiUnit;
  private final int decimals;

  Quantity(String unit, double perSiUnit, int decimals) {
    this.unit = unit;
    this.perSiUnit = perSiUnit;
    this.decimals = decimals;
  }

  public String unit() {
    return unit;
  }

  /** A heading with the unit in brackets. */
  public String heading(String name) {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  /** The figure without its unit or any grouping; empty for NaN. */
  public String plain(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    return BigDecimal.valueOf(value * perSiUnit)
        .setScale(decimals, RoundingMode.HALF_UP)
        .toPlainString();
  }

  /** The figure without its unit, with thousands grouped in costs and counts; empty for NaN. */
  public String format(double value) {
    return unit.isEmpty() && Double.isFinite(value)
        ? String.format(Locale.ROOT, "%,d", Math.round(value))
        : plain(value);
  }

  /** The figure and its unit; empty for NaN. */
  public String withUnit(double value) {
    return Double.isFinite(value) ? (format(value) + " " + unit).strip() : "";
  }

  /**
   * Reads a figure as a user types it: with a decimal point or comma, with or without the unit.
   *
   * @throws InputException if it is no number, or if its comma could be read in two ways
   */
  public double parse(String typed) throws InputException {
    String text = typed.strip().replace('\u2212', '-');
    if (text.endsWith(unit)) {
      text = text.substring(0, text.length() - unit.length()).strip();
    }
    if (THOUSANDS.matcher(text).matches()) {
      throw new InputException(
          "\"%s\" can be read in two ways. Type %s or %s."
              .formatted(text, text.replace(',', '.'), text.replace(",", "")));
    }
    if (!NUMBER.matcher(text).matches()) {
      String wanted = unit.isEmpty() ? "a number" : "a number in " + unit;
      throw new InputException(
          text.isEmpty()
              ? "Type " + wanted + "."
              : "\"" + typed.strip() + "\" is not " + wanted + ".");
    }
    return Double.parseDouble(text.replace(',', '.')) / perSiUnit;
  }
}

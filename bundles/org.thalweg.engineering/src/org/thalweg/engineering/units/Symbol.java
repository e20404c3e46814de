package org.thalweg.engineering.units;

import static org.thalweg.engineering.text.Sizes.ACRE;
import static org.thalweg.engineering.text.Sizes.DAY;
import static org.thalweg.engineering.text.Sizes.FOOT;
import static org.thalweg.engineering.text.Sizes.GALLON;
import static org.thalweg.engineering.text.Sizes.HECTARE;
import static org.thalweg.engineering.text.Sizes.HOUR;
import static org.thalweg.engineering.text.Sizes.INCH;
import static org.thalweg.engineering.text.Sizes.MILE;
import static org.thalweg.engineering.text.Sizes.POUND_FORCE;
import static org.thalweg.engineering.text.Sizes.YARD;

import java.util.List;

/**
 * The table of conversions.
 *
 * @param key what ends the name of a column in this unit
 * @param perSi how many of it make the SI unit
 */
record Symbol(String text, String key, double perSi) {
  static final Symbol NONE = new Symbol("", "", 1);
  static final Symbol PERCENT = new Symbol("%", "percent", 100);
  static final Symbol METRES = new Symbol("m", "m", 1);
  static final Symbol MILLIMETRES = new Symbol("mm", "mm", 1000);
  static final Symbol KILOMETRES = new Symbol("km", "km", 1e-3);
  static final Symbol FEET = new Symbol("ft", "ft", 1 / FOOT);
  static final Symbol INCHES = new Symbol("in", "in", 1 / INCH);
  static final Symbol MILES = new Symbol("mi", "mi", 1 / MILE);
  static final Symbol LITRES_A_SECOND = new Symbol("L/s", "ls", 1000);
  static final Symbol LITRES_A_DAY = new Symbol("L/d", "ld", 1000 * DAY);
  static final Symbol CFS = new Symbol("cfs", "cfs", 1 / (FOOT * FOOT * FOOT));
  static final Symbol GPM = new Symbol("gpm", "gpm", 60 / GALLON);
  static final Symbol GPD = new Symbol("gpd", "gpd", DAY / GALLON);
  static final Symbol METRES_A_SECOND = new Symbol("m/s", "ms", 1);
  static final Symbol FEET_A_SECOND = new Symbol("ft/s", "fps", 1 / FOOT);
  static final Symbol HECTARES = new Symbol("ha", "ha", 1 / HECTARE);
  static final Symbol ACRES = new Symbol("ac", "ac", 1 / ACRE);
  static final Symbol CUBIC_METRES = new Symbol("m³", "m3", 1);
  static final Symbol CUBIC_YARDS = new Symbol("yd³", "yd3", 1 / (YARD * YARD * YARD));
  static final Symbol MILLIMETRES_AN_HOUR = new Symbol("mm/h", "mmh", 1000 * HOUR);
  static final Symbol INCHES_AN_HOUR = new Symbol("in/h", "inh", HOUR / INCH);
  static final Symbol PASCALS = new Symbol("Pa", "pa", 1);
  static final Symbol PSF = new Symbol("lb/ft²", "psf", FOOT * FOOT / POUND_FORCE);

  private static final List<List<Symbol>> FAMILIES =
      List.of(
          List.of(
              METRES,
              MILLIMETRES,
              KILOMETRES,
              FEET,
              INCHES,
              MILES,
              new Symbol("'", "ft", 1 / FOOT),
              new Symbol("\"", "in", 1 / INCH)),
          List.of(LITRES_A_SECOND, LITRES_A_DAY, CFS, GPM, GPD),
          List.of(METRES_A_SECOND, FEET_A_SECOND),
          List.of(HECTARES, ACRES),
          List.of(CUBIC_METRES, CUBIC_YARDS),
          List.of(MILLIMETRES_AN_HOUR, INCHES_AN_HOUR),
          List.of(PASCALS, PSF));

  /** The symbols that measure what this one does, itself included. */
  List<Symbol> family() {
    return FAMILIES.stream().filter(each -> each.contains(this)).findFirst().orElse(List.of(this));
  }
}

package org.thalweg.engineering.files;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.thalweg.engineering.text.Sizes;

/** A kind of quantity, and the units that a rule file may give it in. The first is the usual. */
enum Measure {
  NUMBER(unit("", 1)),
  LENGTH(
      unit("m", 1),
      unit("mm", 1e-3),
      unit("cm", 0.01),
      unit("ft", Sizes.FOOT),
      unit("in", Sizes.INCH)),
  BORE(
      unit("mm", 1e-3),
      unit("m", 1),
      unit("cm", 0.01),
      unit("in", Sizes.INCH),
      unit("ft", Sizes.FOOT)),
  VELOCITY(unit("m/s", 1), unit("ft/s", Sizes.FOOT), unit("fps", Sizes.FOOT)),
  SLOPE(unit("%", 0.01), unit("m/m", 1), unit("ft/ft", 1), unit("ft/100ft", 0.01), unit("‰", 1e-3)),
  SHARE(unit("%", 0.01)),
  ANGLE(unit("deg", 1), unit("degrees", 1), unit("°", 1)),
  STRESS(
      unit("Pa", 1),
      unit("N/m2", 1),
      unit("lb/ft2", Sizes.POUND_FORCE / (Sizes.FOOT * Sizes.FOOT))),
  YEARS(unit("years", 1), unit("year", 1)),
  DURATION(unit("min", 60), unit("minutes", 60), unit("h", Sizes.HOUR), unit("s", 1)),
  INTENSITY(
      unit("mm/h", 1e-3 / Sizes.HOUR),
      unit("mm/hr", 1e-3 / Sizes.HOUR),
      unit("in/h", Sizes.INCH / Sizes.HOUR),
      unit("in/hr", Sizes.INCH / Sizes.HOUR),
      unit("mm/min", 1e-3 / 60),
      unit("L/s/ha", 1e-3 / Sizes.HECTARE)),
  FLOW(
      unit("L/s", 1e-3),
      unit("m3/s", 1),
      unit("L/d", 1e-3 / Sizes.DAY),
      unit("m3/d", 1 / Sizes.DAY),
      unit("cfs", Sizes.FOOT * Sizes.FOOT * Sizes.FOOT),
      unit("gpm", Sizes.GALLON / 60),
      unit("gpd", Sizes.GALLON / Sizes.DAY)),
  DAILY_FLOW(
      unit("L/d", 1e-3 / Sizes.DAY),
      unit("m3/d", 1 / Sizes.DAY),
      unit("gpd", Sizes.GALLON / Sizes.DAY)),
  FLOW_PER_LENGTH(
      unit("L/s/m", 1e-3),
      unit("L/s/km", 1e-6),
      unit("L/d/m", 1e-3 / Sizes.DAY),
      unit("gpd/ft", Sizes.GALLON / Sizes.DAY / Sizes.FOOT),
      unit("gpd/mi", Sizes.GALLON / Sizes.DAY / Sizes.MILE)),
  FLOW_PER_AREA(
      unit("L/s/ha", 1e-3 / Sizes.HECTARE),
      unit("L/d/ha", 1e-3 / Sizes.DAY / Sizes.HECTARE),
      unit("gpd/acre", Sizes.GALLON / Sizes.DAY / Sizes.ACRE)),
  PER_AREA(unit("/ha", 1 / Sizes.HECTARE), unit("/km2", 1e-6), unit("/acre", 1 / Sizes.ACRE)),
  PER_LENGTH(
      unit("/m", 1), unit("/km", 1e-3), unit("/ft", 1 / Sizes.FOOT), unit("/mi", 1 / Sizes.MILE)),
  PER_FLOW(unit("/(L/s)", 1e3), unit("/(m3/s)", 1), unit("/gpm", 60 / Sizes.GALLON)),
  VISCOSITY(unit("mm2/s", 1e-6), unit("m2/s", 1), unit("ft2/s", Sizes.FOOT * Sizes.FOOT)),
  PER_ENERGY(unit("/kWh", 1), unit("/MWh", 1e-3));

  private final List<Unit> units;

  /** A unit's symbol, and its size in SI units. Angles stay in degrees, and years in years. */
  record Unit(String symbol, double size) {
    /** In decimal arithmetic, so that 375 mm is exactly the number 0.375. */
    double toSi(BigDecimal amount) {
      return amount.multiply(BigDecimal.valueOf(size)).doubleValue();
    }

    String format(double si) {
      BigDecimal amount = BigDecimal.valueOf(si / size).round(new MathContext(4));
      return (amount.stripTrailingZeros().toPlainString() + " " + symbol).strip();
    }
  }

  Measure(Unit... units) {
    this.units = List.of(units);
  }

  /** The symbols of the units; none for a plain number. */
  List<String> symbols() {
    return units.stream().map(Unit::symbol).filter(symbol -> !symbol.isEmpty()).toList();
  }

  Unit usual() {
    return units.get(0);
  }

  /** The unit with this symbol, whatever its case and spacing. */
  Optional<Unit> find(String symbol) {
    return units.stream().filter(unit -> plain(unit.symbol).equals(plain(symbol))).findFirst();
  }

  private static Unit unit(String symbol, double size) {
    return new Unit(symbol, size);
  }

  private static String plain(String symbol) {
    return Normalizer.normalize(symbol, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\bper\\b", "/")
        .replaceAll("[\\s^()]", "")
        .replaceAll("/day\\b", "/d")
        .replaceAll("met(re|er)s?", "m")
        .replaceAll("feet|foot", "ft")
        .replaceAll("inch(es)?", "in");
  }
}

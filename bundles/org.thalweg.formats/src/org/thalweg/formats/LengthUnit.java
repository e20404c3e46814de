package org.thalweg.formats;

import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.engineering.text.Sizes;

/** The units in which files give coordinates and heights. */
public enum LengthUnit {
  METRE("m", "metres", 1),
  FOOT("ft", "feet", Sizes.FOOT),
  US_SURVEY_FOOT("us-ft", "US survey feet", 1200.0 / 3937),
  MILLIMETRE("mm", "millimetres", 0.001),
  CENTIMETRE("cm", "centimetres", 0.01),
  DECIMETRE("dm", "decimetres", 0.1),
  KILOMETRE("km", "kilometres", 1000),
  INCH("in", "inches", Sizes.INCH),
  YARD("yd", "yards", Sizes.YARD);

  private final String symbol;
  private final String plural;
  private final double metres;

  LengthUnit(String symbol, String plural, double metres) {
    this.symbol = symbol;
    this.plural = plural;
    this.metres = metres;
  }

  public static Optional<LengthUnit> withSymbol(String symbol) {
    return Stream.of(values()).filter(unit -> unit.symbol.equalsIgnoreCase(symbol)).findFirst();
  }

  /** The unit of this length. The tolerance is a quarter of what parts the two feet. */
  public static Optional<LengthUnit> ofMetres(double length) {
    return Stream.of(values())
        .filter(unit -> Math.abs(length / unit.metres - 1) < 5e-7)
        .findFirst();
  }

  public String symbol() {
    return symbol;
  }

  public String plural() {
    return plural;
  }

  /** The length of one unit. */
  public double metres() {
    return metres;
  }
}

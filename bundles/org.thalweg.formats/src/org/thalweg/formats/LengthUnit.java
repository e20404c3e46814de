package org.thalweg.formats;

import java.util.Optional;
import java.util.stream.Stream;

/** The units in which files give coordinates and heights. */
public enum LengthUnit {
  METRE("m", "metres", 1),
  FOOT("ft", "feet", 0.3048),
  US_SURVEY_FOOT("us-ft", "US survey feet", 1200.0 / 3937),
  MILLIMETRE("mm", "millimetres", 0.001),
  CENTIMETRE("cm", "centimetres", 0.01),
  DECIMETRE("dm", "decimetres", 0.1),
  KILOMETRE("km", "kilometres", 1000),
  INCH("in", "inches", 0.0254),
  YARD("yd", "yards", 0.9144);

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

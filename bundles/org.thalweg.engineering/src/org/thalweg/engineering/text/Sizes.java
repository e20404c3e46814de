package org.thalweg.engineering.text;

/** The sizes of other units in SI units, exact by definition. The gallon is the US one. */
public final class Sizes {
  public static final double INCH = 0.0254;
  public static final double FOOT = 0.3048;
  public static final double YARD = 0.9144;
  public static final double MILE = 1609.344;
  public static final double ACRE = 4046.8564224;
  public static final double HECTARE = 1e4;
  public static final double CUBIC_FOOT = 0.028316846592;
  public static final double GALLON = 3.785411784e-3;
  public static final double POUND_FORCE = 4.4482216152605;
  public static final double HOUR = 3600;
  public static final double DAY = 86_400;

  private Sizes() {}
}

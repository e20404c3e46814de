package org.thalweg.engineering;

/**
 * Where a pipe that arrives high in a manhole needs a drop structure, and what one costs. Wet wells
 * and outfalls need none.
 *
 * @param height the least fall, from the arriving invert to the leaving one, that needs one
 */
public record DropStructures(double height, double price) {
  /** Rules that know no drop structure. */
  public static final DropStructures NONE = new DropStructures(Double.POSITIVE_INFINITY, 0);

  /** A fall of just the height needs one, however its levels were rounded. */
  private static final double ROUNDING = 4e-4;

  public DropStructures {
    if (!(height > 0 && price >= 0 && Double.isFinite(price))) {
      throw new IllegalArgumentException(
          "a drop structure needs a height over 0, and a price of 0 or more");
    }
  }

  public boolean isNeededFor(double fall) {
    return fall >= height - ROUNDING;
  }

  /** The price of one if a fall needs it, or else 0. */
  public double priceFor(double fall) {
    return isNeededFor(fall) ? price : 0;
  }
}

package org.thalweg.engineering;

import java.util.function.DoubleUnaryOperator;

/** The prices of O'Connell (2007): Figure D.1 for pipes, and section 6.3 for digging. */
final class ReferenceCosts implements CostModel {
  private static final double[] DIAMETERS = {
    .15, .2, .25, .3, .375, .45, .525, .6, .675, .75, .825, .9, .975, 1.05, 1.2, 1.35, 1.5, 1.65,
    1.8, 1.95, 2.25, 2.4, 2.55
  };
  private static final double[] PRICES = {
    23.004, 31.368, 47.568, 59.928, 73.248, 75.288, 79.368, 112.368, 165.048, 216.168, 250.323,
    299.598, 328.713, 375.948, 470.298, 575.568, 702.678, 840.828, 1014.738, 1176.288, 1348.878,
    1532.268, 1792.098
  };
  private static final double SAME_SIZE = 5e-4;
  private static final double MANHOLE = 10_000;
  private static final double LIFT_STATION = 250_000;

  static double[] diameters() {
    return DIAMETERS.clone();
  }

  @Override
  public double pipePerMetre(double diameter, double meanDepth) {
    return materialPerMetre(diameter) + digging(meanDepth);
  }

  @Override
  public DoubleUnaryOperator pipePerMetreOf(double diameter) {
    double material = materialPerMetre(diameter);
    return meanDepth -> material + digging(meanDepth);
  }

  /** A size outside the catalogue is priced as the next one up. */
  @Override
  public double materialPerMetre(double diameter) {
    int size = 0;
    while (size < DIAMETERS.length - 1 && DIAMETERS[size] < diameter - SAME_SIZE) {
      size++;
    }
    return PRICES[size];
  }

  @Override
  public double manhole(double diameter, double depth) {
    return MANHOLE;
  }

  @Override
  public double liftStation(double flow) {
    return LIFT_STATION;
  }

  private static double digging(double depth) {
    return (2.1 * depth + 3.78) * depth - 5.88;
  }
}

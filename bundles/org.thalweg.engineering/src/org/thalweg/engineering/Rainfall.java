package org.thalweg.engineering;

import java.util.Map;

/**
 * The design storm: an intensity-duration-frequency curve, at one frequency. Durations are seconds,
 * and intensities metres a second. Implementations are immutable.
 */
@FunctionalInterface
public interface Rainfall {
  /** One millimetre an hour, in metres a second. */
  double MM_PER_HOUR = 1e-3 / 3600;

  /**
   * i = a / (t + b)^c. With b = 0 it is a power law, and with c = 1 Talbot's formula.
   *
   * @param a in metres a second
   * @param timeUnit the seconds in the unit of t and b, such as 60
   */
  static Rainfall sherman(double a, double b, double c, double timeUnit) {
    return new RainfallFormula(a, b, 1, c, timeUnit);
  }

  /** i = a / (t^c + b), in the units of {@link #sherman}. */
  static Rainfall wenzel(double a, double b, double c, double timeUnit) {
    return new RainfallFormula(a, b, c, 1, timeUnit);
  }

  /**
   * Intensities by duration, joined by straight lines on logarithmic scales. The first and the last
   * line run on beyond the table.
   *
   * @throws IllegalArgumentException if there are under two, or a longer storm is more intense
   */
  static Rainfall table(Map<Double, Double> intensities) {
    return new RainfallTable(intensities);
  }

  /** The mean intensity of a storm that lasts so long. It never rises with the duration. */
  double intensity(double duration);
}

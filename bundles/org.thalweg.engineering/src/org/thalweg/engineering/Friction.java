package org.thalweg.engineering;

import java.util.function.DoubleUnaryOperator;

/** A law of uniform flow, in SI units. At one hydraulic radius, velocity grows with slope. */
public interface Friction {
  /** Manning's equation, v = R^(2/3) S^(1/2) / n. */
  static Friction manning(double roughness) {
    return new Manning(roughness);
  }

  double velocity(double hydraulicRadius, double slope);

  /** The inverse of {@link #velocity}. */
  double slope(double hydraulicRadius, double velocity);

  /** The slope at one hydraulic radius as a function of the velocity. */
  default DoubleUnaryOperator slopeAt(double hydraulicRadius) {
    return velocity -> slope(hydraulicRadius, velocity);
  }
}

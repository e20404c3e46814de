package org.thalweg.engineering;

/** A law of uniform flow, in SI units. At one hydraulic radius, velocity grows with slope. */
public interface Friction {
  /** Manning's equation, v = R^(2/3) S^(1/2) / n. */
  static Friction manning(double roughness) {
    return new Manning(roughness);
  }

  double velocity(double hydraulicRadius, double slope);

  /** The inverse of {@link #velocity}. */
  double slope(double hydraulicRadius, double velocity);
}

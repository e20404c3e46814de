package org.thalweg.engineering;

import java.util.function.DoubleUnaryOperator;

/** A law of uniform flow, in SI units. At one hydraulic radius, velocity grows with slope. */
public interface Friction {
  /** Manning's equation, v = R^(2/3) S^(1/2) / n. */
  static Friction manning(double roughness) {
    return new Manning(roughness);
  }

  /** Colebrook and White's equation for water at 15 degrees Celsius; ks is in metres. */
  static Friction colebrookWhite(double ks) {
    return colebrookWhite(ks, ColebrookWhite.WATER);
  }

  /** The same at another kinematic viscosity, in square metres a second. */
  static Friction colebrookWhite(double ks, double viscosity) {
    return new ColebrookWhite(ks, viscosity);
  }

  /** The law as it varies with a pipe's diameter, and so with its material. */
  @FunctionalInterface
  interface Table {
    Friction of(double diameter);
  }

  double velocity(double hydraulicRadius, double slope);

  /** The inverse of {@link #velocity}. */
  double slope(double hydraulicRadius, double velocity);

  /** The slope at one hydraulic radius as a function of the velocity. */
  default DoubleUnaryOperator slopeAt(double hydraulicRadius) {
    return velocity -> slope(hydraulicRadius, velocity);
  }
}

package org.thalweg.engineering;

import java.util.function.DoubleUnaryOperator;

/** Manning's equation in SI units. */
record Manning(double roughness) implements Friction {
  Manning {
    if (!(roughness > 0 && Double.isFinite(roughness))) {
      throw new IllegalArgumentException("Manning's n must be over 0");
    }
  }

  @Override
  public double velocity(double hydraulicRadius, double slope) {
    return Math.cbrt(hydraulicRadius * hydraulicRadius) * Math.sqrt(slope) / roughness;
  }

  @Override
  public double slope(double hydraulicRadius, double velocity) {
    double product = velocity * roughness;
    return product * product / (hydraulicRadius * Math.cbrt(hydraulicRadius));
  }

  @Override
  public DoubleUnaryOperator slopeAt(double hydraulicRadius) {
    double atUnitVelocity = slope(hydraulicRadius, 1);
    return velocity -> atUnitVelocity * velocity * velocity;
  }
}

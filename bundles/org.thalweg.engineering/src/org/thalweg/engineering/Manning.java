package org.thalweg.engineering;

/** Manning's equation in SI units. */
record Manning(double roughness) implements Friction {
  @Override
  public double velocity(double hydraulicRadius, double slope) {
    return Math.cbrt(hydraulicRadius * hydraulicRadius) * Math.sqrt(slope) / roughness;
  }

  @Override
  public double slope(double hydraulicRadius, double velocity) {
    double product = velocity * roughness;
    return product * product / (hydraulicRadius * Math.cbrt(hydraulicRadius));
  }
}

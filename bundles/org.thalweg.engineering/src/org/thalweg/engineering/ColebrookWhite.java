package org.thalweg.engineering;

/**
 * The Colebrook-White equation, joined with Darcy and Weisbach's and solved for the velocity. Four
 * hydraulic radii stand for the diameter of a pipe that runs part full.
 *
 * @param roughness the equivalent sand roughness ks, in metres
 * @param viscosity kinematic, in square metres a second
 */
record ColebrookWhite(double roughness, double viscosity) implements Friction {
  /** Water at 15 degrees Celsius. */
  static final double WATER = 1.14e-6;

  private static final double GRAVITY = 9.81;
  private static final double LN_10 = Math.log(10);
  private static final int MOST_STEPS = 60;

  ColebrookWhite {
    if (!(roughness >= 0 && viscosity > 0 && Double.isFinite(roughness + viscosity))) {
      throw new IllegalArgumentException(
          "Colebrook-White needs a roughness of 0 or more, and a viscosity over 0");
    }
  }

  @Override
  public double velocity(double hydraulicRadius, double slope) {
    double bore = 4 * hydraulicRadius;
    double drive = Math.sqrt(2 * GRAVITY * bore * slope);
    double resistance = roughness / (3.7 * bore) + 2.51 * viscosity / (bore * drive);
    // A film thinner than the wall is rough lies outside the law, and counts as standing still.
    return resistance < 1 ? -2 * drive * Math.log10(resistance) : 0;
  }

  @Override
  public double slope(double hydraulicRadius, double velocity) {
    if (velocity <= 0) {
      return 0;
    }
    double bore = 4 * hydraulicRadius;
    double rough = roughness / (3.7 * bore);
    if (!(rough < 1 && Double.isFinite(velocity))) {
      return Double.POSITIVE_INFINITY;
    }
    // Newton's method for x = 1 / sqrt(f). From here it stays positive, as the curve is concave.
    double smooth = 2.51 * viscosity / (bore * velocity);
    double x = Math.min(7, (1 - rough) / smooth);
    for (int i = 0; i < MOST_STEPS; i++) {
      double resistance = rough + smooth * x;
      double step =
          (x + 2 * Math.log(resistance) / LN_10) / (1 + 2 * smooth / (resistance * LN_10));
      x -= step;
      if (Math.abs(step) < 1e-7 * x) {
        break;
      }
    }
    return velocity * velocity / (2 * GRAVITY * bore * x * x);
  }
}

package org.thalweg.engineering;

/** The course that pipes may take in plan: how near the centreline, and how curved. Immutable. */
public final class Alignment {
  /** Straight pipes, anywhere in the road. */
  public static final Alignment STANDARD =
      new Alignment(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  private final double centrelineBand;
  private final double minRadius;

  private Alignment(double centrelineBand, double minRadius) {
    if (!(centrelineBand > 0 && minRadius > 0)) {
      throw new IllegalArgumentException("the band and the least radius must be over 0");
    }
    this.centrelineBand = centrelineBand;
    this.minRadius = minRadius;
  }

  public Alignment withCentrelineBand(double metres) {
    return new Alignment(metres, minRadius);
  }

  /** Allows curved pipes, or forbids them if the radius is infinite. */
  public Alignment withMinRadius(double metres) {
    return new Alignment(centrelineBand, metres);
  }

  public boolean hasCentrelineBand() {
    return Double.isFinite(centrelineBand);
  }

  /**
   * The greatest distance from a pipe to a road's centreline, on either side; infinite if there is
   * no limit. It does not hold within an intersection, nor on the way to an outfall or an existing
   * manhole that stands further off.
   */
  public double centrelineBand() {
    return centrelineBand;
  }

  public boolean allowsCurves() {
    return Double.isFinite(minRadius);
  }

  /** The least radius of a pipe in plan; infinite if every pipe must be straight. */
  public double minRadius() {
    return minRadius;
  }
}

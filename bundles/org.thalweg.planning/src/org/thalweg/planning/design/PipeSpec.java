package org.thalweg.planning.design;

/**
 * What a design must fit for one pipe and the manhole at its upstream end. Immutable. Lengths and
 * levels are metres, and flows are cubic metres a second. A lock that is not set reads as NaN.
 */
public final class PipeSpec {
  private final double length;
  private final double groundUp;
  private final double groundDown;
  private final double flow;
  private final Limits limits;

  private record Limits(
      double diameter,
      double invertUp,
      double invertDown,
      double lowestInvertDown,
      boolean existingPipe,
      boolean existingManhole) {
    static final Limits NONE =
        new Limits(Double.NaN, Double.NaN, Double.NaN, Double.NEGATIVE_INFINITY, false, false);
  }

  private PipeSpec(double length, double groundUp, double groundDown, double flow, Limits limits) {
    this.length = length;
    this.groundUp = groundUp;
    this.groundDown = groundDown;
    this.flow = flow;
    this.limits = limits;
  }

  /** A new pipe from a new manhole, with nothing locked. */
  public static PipeSpec of(double length, double groundUp, double groundDown, double flow) {
    if (!(length > 0 && flow >= 0 && Double.isFinite(length + groundUp + groundDown + flow))) {
      throw new IllegalArgumentException(
          "A pipe needs a length over 0, a flow of 0 or more, and a ground level at each end");
    }
    return new PipeSpec(length, groundUp, groundDown, flow, Limits.NONE);
  }

  /** This pipe with these locks in place of its own; NaN leaves a value free. */
  public PipeSpec withLocks(double diameter, double invertUp, double invertDown) {
    return with(
        new Limits(
            diameter, invertUp, invertDown, lowestInvertDown(), isExisting(), isManholeExisting()));
  }

  /** This pipe, ending no lower than a level. */
  public PipeSpec withLowestInvertDown(double level) {
    return with(
        new Limits(
            lockedDiameter(),
            lockedInvertUp(),
            lockedInvertDown(),
            level,
            isExisting(),
            isManholeExisting()));
  }

  /** This pipe, saying whether it and its upstream manhole are already built. */
  public PipeSpec withExisting(boolean pipe, boolean manhole) {
    return with(
        new Limits(
            lockedDiameter(),
            lockedInvertUp(),
            lockedInvertDown(),
            lowestInvertDown(),
            pipe,
            manhole));
  }

  /** The horizontal length. */
  public double length() {
    return length;
  }

  public double groundUp() {
    return groundUp;
  }

  public double groundDown() {
    return groundDown;
  }

  public double flow() {
    return flow;
  }

  public double lockedDiameter() {
    return limits.diameter;
  }

  public double lockedInvertUp() {
    return limits.invertUp;
  }

  public double lockedInvertDown() {
    return limits.invertDown;
  }

  /** Negative infinity unless an outfall sets it. */
  public double lowestInvertDown() {
    return limits.lowestInvertDown;
  }

  /** Whether the pipe is already built, and so costs nothing. */
  public boolean isExisting() {
    return limits.existingPipe;
  }

  /** Whether the upstream manhole is already built, and so costs nothing. */
  public boolean isManholeExisting() {
    return limits.existingManhole;
  }

  /**
   * Whether the pipe exists with its size and both levels known. It is then left as it is, even if
   * it breaks the rules, and so is its joint with another such pipe. New pipes must still fit it.
   */
  public boolean isAsBuilt() {
    return limits.existingPipe
        && !Double.isNaN(limits.diameter + limits.invertUp + limits.invertDown);
  }

  private PipeSpec with(Limits changed) {
    return new PipeSpec(length, groundUp, groundDown, flow, changed);
  }
}

package org.thalweg.engineering;

/** What one pipe's flow must keep to. Immutable. Velocities are metres a second. */
public final class FlowLimits {
  private final double minVelocity;
  private final double maxVelocity;
  private final double maxFilling;
  private final double minSlope;

  /** The limits as they vary with a pipe's diameter and design flow. */
  @FunctionalInterface
  public interface Table {
    FlowLimits of(double diameter, double flow);
  }

  private FlowLimits(double minVelocity, double maxVelocity, double maxFilling, double minSlope) {
    if (!(minVelocity >= 0 && maxVelocity >= minVelocity && minSlope >= 0)) {
      throw new IllegalArgumentException("the velocities and the slope must run upwards from 0");
    }
    if (!(maxFilling > 0 && maxFilling <= 1)) {
      throw new IllegalArgumentException("the greatest filling must be over 0 and at most 1");
    }
    this.minVelocity = minVelocity;
    this.maxVelocity = maxVelocity;
    this.maxFilling = maxFilling;
    this.minSlope = minSlope;
  }

  /** A pipe that may run full, at any slope that keeps it between these velocities. */
  public static FlowLimits velocities(double least, double greatest) {
    return new FlowLimits(least, greatest, 1, 0);
  }

  public FlowLimits withMaxFilling(double share) {
    return new FlowLimits(minVelocity, maxVelocity, share, minSlope);
  }

  public FlowLimits withMinSlope(double slope) {
    return new FlowLimits(minVelocity, maxVelocity, maxFilling, slope);
  }

  public double minVelocity() {
    return minVelocity;
  }

  public double maxVelocity() {
    return maxVelocity;
  }

  /** The greatest depth of flow over the diameter. */
  public double maxFilling() {
    return maxFilling;
  }

  /** The least fall over the horizontal length. */
  public double minSlope() {
    return minSlope;
  }
}

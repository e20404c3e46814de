package org.thalweg.engineering;

import static org.thalweg.engineering.RuleValues.require;

import java.util.Set;

/** What one pipe's flow must keep to. Immutable. Velocities are metres a second. */
public final class FlowLimits {
  /** What keeps a pipe falling when every limit on its slope has been passed over. */
  private static final double TOKEN_SLOPE = 1e-4;

  private double minVelocity;
  private double maxVelocity;
  private double maxFilling = 1;
  private double minSlope;
  private double minTractiveForce;
  private double cleansingShare = 1;
  private double leastCleansingFlow;
  private double cleansingSlope = Double.POSITIVE_INFINITY;

  /** The limits as they vary with a pipe's diameter and design flow. */
  @FunctionalInterface
  public interface Table {
    FlowLimits of(double diameter, double flow);
  }

  private FlowLimits() {}

  /** A pipe that may run full, at any slope that keeps it between these velocities. */
  public static FlowLimits velocities(double least, double greatest) {
    require(least >= 0 && greatest >= least, "the velocities must run upwards from 0");
    FlowLimits limits = new FlowLimits();
    limits.minVelocity = least;
    limits.maxVelocity = greatest;
    return limits;
  }

  public FlowLimits withMaxFilling(double share) {
    require(share > 0 && share <= 1, "the greatest filling must be over 0 and at most 1");
    FlowLimits limits = copy();
    limits.maxFilling = share;
    return limits;
  }

  /** A slope that the pipe must have, whatever its velocity. See {@link SizeTable} for a table. */
  public FlowLimits withMinSlope(double slope) {
    require(slope >= 0, "the least slope must be 0 or more");
    FlowLimits limits = copy();
    limits.minSlope = slope;
    return limits;
  }

  /** The least mean shear on the wall, in pascals, of the cleansing flow at its normal depth. */
  public FlowLimits withMinTractiveForce(double pascals) {
    require(pascals >= 0, "the least tractive force must be 0 or more");
    FlowLimits limits = copy();
    limits.minTractiveForce = pascals;
    return limits;
  }

  /**
   * The flow that must reach the least tractive force and, in part-full hydraulics, the least
   * velocity. Unless this is set, it is the whole design flow.
   *
   * @param share of the design flow, such as a third
   * @param leastFlow what even the smallest flow counts as, such as one flush; may be 0
   */
  public FlowLimits withCleansingFlow(double share, double leastFlow) {
    require(share > 0 && share <= 1, "the cleansing flow must be over 0% and at most 100%");
    require(leastFlow >= 0, "the least cleansing flow must be 0 or more");
    FlowLimits limits = copy();
    limits.cleansingShare = share;
    limits.leastCleansingFlow = leastFlow;
    return limits;
  }

  /** A slope from which the pipe counts as clean, instead of by velocity and tractive force. */
  public FlowLimits withCleansingSlope(double slope) {
    require(slope > 0, "the slope that counts as self-cleansing must be over 0");
    FlowLimits limits = copy();
    limits.cleansingSlope = slope;
    return limits;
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

  /** In pascals; 0 where there is no such rule. */
  public double minTractiveForce() {
    return minTractiveForce;
  }

  /** The flow that must keep clean a pipe of this design flow. */
  public double cleansingFlow(double designFlow) {
    return Math.max(leastCleansingFlow, cleansingShare * designFlow);
  }

  /** The slope from which the pipe counts as clean; infinite where there is none. */
  public double cleansingSlope() {
    return cleansingSlope;
  }

  /** These limits with some of them passed over. */
  public FlowLimits without(Set<Limit> waived) {
    FlowLimits limits = copy();
    limits.minVelocity = waived.contains(Limit.MIN_VELOCITY) ? 0 : minVelocity;
    limits.maxVelocity =
        waived.contains(Limit.MAX_VELOCITY) ? Double.POSITIVE_INFINITY : maxVelocity;
    limits.maxFilling = waived.contains(Limit.FILLING) ? 1 : maxFilling;
    limits.minTractiveForce = waived.contains(Limit.TRACTIVE_FORCE) ? 0 : minTractiveForce;
    limits.minSlope = waived.contains(Limit.MIN_SLOPE) ? 0 : minSlope;
    if (limits.minSlope + limits.minVelocity + limits.minTractiveForce == 0) {
      limits.minSlope = TOKEN_SLOPE;
    }
    return limits;
  }

  private FlowLimits copy() {
    FlowLimits copy = velocities(minVelocity, maxVelocity);
    copy.maxFilling = maxFilling;
    copy.minSlope = minSlope;
    copy.minTractiveForce = minTractiveForce;
    copy.cleansingShare = cleansingShare;
    copy.leastCleansingFlow = leastCleansingFlow;
    copy.cleansingSlope = cleansingSlope;
    return copy;
  }
}

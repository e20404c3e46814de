package org.thalweg.engineering;

/** Holds the velocity of the pipe running full against the limits. */
final class FullBoreHydraulics extends UniformFlow {
  FullBoreHydraulics(Friction friction, FlowLimits.Table table) {
    super(friction, table);
  }

  @Override
  public double velocity(double diameter, double slope, double flow) {
    return slope > 0 ? friction.velocity(diameter / 4, slope) : 0;
  }

  @Override
  public SlopeRange slopes(double diameter, double flow) {
    FlowLimits limits = limits(diameter, flow);
    double cleansing = friction.slope(diameter / 4, limits.minVelocity());
    return new SlopeRange(
        Math.max(cleansing, flattestToCarry(diameter, flow, limits)),
        friction.slope(diameter / 4, limits.maxVelocity()));
  }
}

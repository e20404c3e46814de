package org.thalweg.engineering;

/** Holds the velocity of the design flow at its normal depth against the limits. */
final class PartFullHydraulics extends UniformFlow {
  PartFullHydraulics(Friction friction, FlowLimits.Table table) {
    super(friction, table);
  }

  @Override
  public double velocity(double diameter, double slope, double flow) {
    return slope > 0 && flow > 0
        ? flow / WettedSection.carrying(diameter, friction, slope, flow).area()
        : 0;
  }

  @Override
  public SlopeRange slopes(double diameter, double flow) {
    FlowLimits limits = limits(diameter, flow);
    if (flow <= 0) {
      // A dry pipe reaches no velocity at any slope.
      double flattest = limits.minVelocity() > 0 ? Double.POSITIVE_INFINITY : limits.minSlope();
      return new SlopeRange(flattest, Double.MAX_VALUE);
    }
    WettedSection fullest = fullest(diameter, limits);
    double flattest = Math.max(limits.minSlope(), fullest.slopeFor(friction, flow));
    double slowest = flow / fullest.area();
    if (slowest < limits.minVelocity()) {
      flattest = Math.max(flattest, slopeAt(diameter, flow, limits.minVelocity()));
    }
    return new SlopeRange(
        flattest,
        slowest > limits.maxVelocity() ? 0 : slopeAt(diameter, flow, limits.maxVelocity()));
  }

  private double slopeAt(double diameter, double flow, double velocity) {
    return WettedSection.ofArea(diameter, flow / velocity).slopeFor(friction, flow);
  }
}

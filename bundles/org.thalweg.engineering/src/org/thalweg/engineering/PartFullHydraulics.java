package org.thalweg.engineering;

/** Holds the velocity of a flow at its normal depth against the limits. */
final class PartFullHydraulics extends UniformFlow {
  PartFullHydraulics(Friction.Table frictions, FlowLimits.Table table) {
    super(frictions, table);
  }

  @Override
  Hydraulics with(FlowLimits.Table other) {
    return new PartFullHydraulics(frictions, other);
  }

  @Override
  public double velocity(double diameter, double slope, double flow) {
    return slope > 0 && flow > 0 ? flow / normal(diameter, slope, flow).area() : 0;
  }

  @Override
  public SlopeRange slopes(double diameter, double flow) {
    FlowLimits limits = limits(diameter, flow);
    Friction friction = frictions.of(diameter);
    WettedSection fullest = fullest(diameter, limits);
    double scouring = limits.cleansingFlow(flow);
    double forVelocity = 0;
    if (scouring / fullest.area() < limits.minVelocity() || scouring > flow) {
      forVelocity = slopeAt(diameter, friction, scouring, limits.minVelocity());
    }
    double cleansing = cleansing(diameter, flow, limits, forVelocity);
    if (flow <= 0) {
      return new SlopeRange(cleansing, Double.MAX_VALUE);
    }
    double steepest =
        flow / fullest.area() > limits.maxVelocity()
            ? 0
            : slopeAt(diameter, friction, flow, limits.maxVelocity());
    return new SlopeRange(
        Math.max(cleansing, fullest.slopeFor(friction, flow)),
        Math.min(steepest, Double.MAX_VALUE));
  }

  /** The slope at which a flow runs at a velocity. A dry pipe reaches none at any slope. */
  private static double slopeAt(double diameter, Friction friction, double flow, double velocity) {
    if (velocity == 0) {
      return 0;
    }
    double area = flow / velocity;
    return area > 0
        ? WettedSection.ofArea(diameter, area).slopeFor(friction, flow)
        : Double.POSITIVE_INFINITY;
  }
}

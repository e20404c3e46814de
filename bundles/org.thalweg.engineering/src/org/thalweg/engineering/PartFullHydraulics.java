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
      return new SlopeRange(flattest, 1);
    }
    double flattest = flattestToCarry(diameter, flow, limits);
    return new SlopeRange(
        Math.max(flattest, slopeAt(diameter, flow, limits.minVelocity())),
        slopeAt(diameter, flow, limits.maxVelocity()));
  }

  /** The slope that gives a velocity, or 0 if the flow is faster at every slope that carries it. */
  private double slopeAt(double diameter, double flow, double velocity) {
    WettedSection section = WettedSection.ofArea(diameter, flow / velocity);
    boolean fits = section.hydraulicRadius() > 0 && section.filling() < 1;
    double slope = fits ? section.slopeFor(friction, flow) : 0;
    return slope;
  }
}

package org.thalweg.engineering;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/** Holds the velocity of the pipe running full against the limits. */
final class FullBoreHydraulics extends UniformFlow {
  FullBoreHydraulics(Friction.Table frictions, FlowLimits.Table table) {
    super(frictions, table);
  }

  @Override
  Hydraulics with(FlowLimits.Table other) {
    return new FullBoreHydraulics(frictions, other);
  }

  @Override
  public double velocity(double diameter, double slope, double flow) {
    return slope > 0 ? frictions.of(diameter).velocity(diameter / 4, slope) : 0;
  }

  @Override
  public SlopeRange slopes(double diameter, double flow) {
    return slopesOf(diameter).apply(flow);
  }

  @Override
  public DoubleFunction<SlopeRange> slopesOf(double diameter) {
    Friction friction = frictions.of(diameter);
    DoubleUnaryOperator slopeFor = friction.slopeAt(diameter / 4);
    double area = Math.PI * diameter * diameter / 4;
    return flow -> {
      FlowLimits limits = limits(diameter, flow);
      double carrying =
          limits.maxFilling() < 1
              ? fullest(diameter, limits).slopeFor(friction, flow)
              : slopeFor.applyAsDouble(flow / area);
      double cleansing =
          cleansing(diameter, flow, limits, slopeFor.applyAsDouble(limits.minVelocity()));
      return new SlopeRange(
          Math.max(carrying, cleansing), slopeFor.applyAsDouble(limits.maxVelocity()));
    };
  }
}

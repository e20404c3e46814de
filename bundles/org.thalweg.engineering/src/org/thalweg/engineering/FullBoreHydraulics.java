package org.thalweg.engineering;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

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
    return slopesOf(diameter).apply(flow);
  }

  @Override
  public DoubleFunction<SlopeRange> slopesOf(double diameter) {
    DoubleUnaryOperator slopeFor = friction.slopeAt(diameter / 4);
    double area = Math.PI * diameter * diameter / 4;
    return flow -> {
      FlowLimits limits = limits(diameter, flow);
      double carrying =
          limits.maxFilling() < 1
              ? fullest(diameter, limits).slopeFor(friction, flow)
              : slopeFor.applyAsDouble(flow / area);
      double cleansing = Math.max(limits.minSlope(), slopeFor.applyAsDouble(limits.minVelocity()));
      return new SlopeRange(
          Math.max(carrying, cleansing), slopeFor.applyAsDouble(limits.maxVelocity()));
    };
  }
}

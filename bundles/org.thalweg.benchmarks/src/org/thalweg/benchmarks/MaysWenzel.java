package org.thalweg.benchmarks;

import java.util.stream.DoubleStream;
import org.thalweg.engineering.CostModel;
import org.thalweg.engineering.FlowLimits;
import org.thalweg.engineering.Friction;
import org.thalweg.engineering.Hydraulics;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSetProvider;

/** The storm sewer of Mays and Wenzel: sizes in inches, and prices by the foot. */
public final class MaysWenzel implements RuleSetProvider {
  private static final double INCH = 0.0254;
  private static final double FOOT = 0.3048;
  private static final double ROUGHNESS = 0.013;
  private static final FlowLimits LIMITS = FlowLimits.velocities(0.6, 3.6).withMaxFilling(0.82);

  @Override
  public void define(RuleSet.Builder rules) {
    Benchmark.start(rules)
        .diameters(
            DoubleStream.of(12, 15, 18, 21, 24, 30, 36, 42, 48).map(size -> size * INCH).toArray())
        .minCover(2.4)
        .maxDepth(6)
        .matchedHeight(1)
        .hydraulics(Hydraulics.partFull(Friction.manning(ROUGHNESS), (diameter, flow) -> LIMITS))
        .costs(new Costs());
  }

  private static final class Costs implements CostModel {
    /** Keeps 36 inches, which is 3 feet but for rounding, among the small pipes. */
    private static final double LARGEST_SMALL_FEET = 3 + 1e-9;

    private static final double SHALLOW_FEET = 10;

    @Override
    public double pipePerMetre(double diameter, double meanDepth) {
      return perFoot(diameter / FOOT, meanDepth / FOOT) / FOOT;
    }

    @Override
    public double manhole(double diameter, double depth) {
      double feet = depth / FOOT;
      return 250 + feet * feet;
    }

    /** The benchmark has none, and so no price for one. */
    @Override
    public double liftStation(double flow) {
      return 0;
    }

    private static double perFoot(double diameter, double depth) {
      if (diameter > LARGEST_SMALL_FEET) {
        return 30 * diameter + 4.9 * depth - 105.9;
      }
      return depth <= SHALLOW_FEET
          ? 10.98 * diameter + 0.8 * depth - 5.98
          : 5.94 * diameter + 1.166 * depth + 0.504 * depth * diameter - 9.64;
    }
  }
}

package org.thalweg.benchmarks;

import org.thalweg.engineering.CostModel;
import org.thalweg.engineering.FlowLimits;
import org.thalweg.engineering.Friction;
import org.thalweg.engineering.Hydraulics;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSetProvider;

/** The Kerman network: part-full flow, depths to the invert, and matched inverts. */
public final class Kerman implements RuleSetProvider {
  private static final double ROUGHNESS = 0.013;
  private static final FlowLimits LIMITS = FlowLimits.velocities(0.3, 3).withMaxFilling(0.82);

  @Override
  public void define(RuleSet.Builder rules) {
    Benchmark.start(rules)
        .diameters(0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7)
        .minCover(0)
        .minDepth(2.45)
        .maxDepth(6)
        .matchedHeight(0)
        .hydraulics(Hydraulics.partFull(Friction.manning(ROUGHNESS), (diameter, flow) -> LIMITS))
        .costs(new Costs());
  }

  private static final class Costs implements CostModel {
    @Override
    public double pipePerMetre(double diameter, double meanDepth) {
      double depth = Math.max(0, meanDepth);
      return 1.93 * Math.exp(3.43 * diameter)
          + 0.812 * Math.pow(depth, 1.53)
          + 0.437 * diameter * Math.pow(depth, 1.47);
    }

    @Override
    public double manhole(double diameter, double depth) {
      return 41.46 * depth;
    }

    /** The benchmark has none, and so no price for one. */
    @Override
    public double liftStation(double flow) {
      return 0;
    }
  }
}

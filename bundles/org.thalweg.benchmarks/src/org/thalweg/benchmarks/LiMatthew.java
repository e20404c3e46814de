package org.thalweg.benchmarks;

import org.thalweg.engineering.CostModel;
import org.thalweg.engineering.FlowLimits;
import org.thalweg.engineering.Friction;
import org.thalweg.engineering.Hydraulics;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSetProvider;

/** The network of Li and Matthew: limits that vary with size and flow, and matched crowns. */
public final class LiMatthew implements RuleSetProvider {
  private static final double ROUGHNESS = 0.014;
  private static final double GREATEST_VELOCITY = 5;

  /** Up to this flow a least slope takes the place of the least velocity. */
  private static final double SMALL_FLOW = 0.015;

  private static final double SMALL_FLOW_SLOPE = 0.003;

  @Override
  public void define(RuleSet.Builder rules) {
    Benchmark.start(rules)
        .diameters(0.2, 0.25, 0.3, 0.35, 0.38, 0.4, 0.45, 0.5, 0.53, 0.6, 0.7, 0.8, 0.9, 1.0)
        .minCover(1)
        .maxDepth(14)
        .matchedHeight(1)
        .hydraulics(Hydraulics.partFull(Friction.manning(ROUGHNESS), LiMatthew::limits))
        .costs(new Costs());
  }

  private static FlowLimits limits(double diameter, double flow) {
    FlowLimits cleansing =
        flow > SMALL_FLOW
            ? FlowLimits.velocities(diameter <= 0.5 ? 0.7 : 0.8, GREATEST_VELOCITY)
            : FlowLimits.velocities(0, GREATEST_VELOCITY).withMinSlope(SMALL_FLOW_SLOPE);
    return cleansing.withMaxFilling(greatestFilling(diameter));
  }

  private static double greatestFilling(double diameter) {
    if (diameter <= 0.3) {
      return 0.6;
    }
    if (diameter <= 0.45) {
      return 0.7;
    }
    return diameter <= 0.9 ? 0.75 : 0.8;
  }

  private static final class Costs implements CostModel {
    /** Each price has one formula to this depth and another below it. Rounding counts as above. */
    private static final double SHALLOW = 3 + 1e-9;

    @Override
    public double pipePerMetre(double d, double h) {
      return h <= SHALLOW
          ? 4.27 + 93.59 * d * d + 2.86 * d * h + 2.39 * h * h
          : 36.47 + 88.96 * d * d + 8.70 * d * h + 1.78 * h * h;
    }

    @Override
    public double manhole(double d, double h) {
      return h <= SHALLOW
          ? 136.67 + 166.19 * d * d + 3.50 * d * h + 16.22 * h * h
          : 132.67 + 790.94 * d * d - 280.23 * d * h + 34.97 * h * h;
    }

    @Override
    public double liftStation(double flow) {
      // The fitted parabola falls beyond its peak, near 950 L/s; the benchmark stays well below.
      double litres = Math.min(flow * 1000, 316.42 / (2 * 0.1663));
      return 270_021 + 316.42 * litres - 0.1663 * litres * litres;
    }

    /** The manhole's price steps down at 3 m for most sizes. */
    @Override
    public boolean neverFallsWithDepth() {
      return false;
    }
  }
}

package org.thalweg.design.tests;

import java.util.Arrays;
import org.thalweg.engineering.CostModel;
import org.thalweg.engineering.RuleSet;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.PipeSpec;

/**
 * The least cost of a small problem without locks, by trying every size and lift station on every
 * pipe. It has its own Manning formula and the reference rules' limits of velocity.
 */
final class BruteForce {
  private final DesignProblem problem;
  private final RuleSet rules;
  private final int[] order;
  private final double[] diameters;
  private final double[] ends;

  private BruteForce(DesignProblem problem) {
    this.problem = problem;
    rules = problem.rules();
    order = problem.upstreamFirst();
    diameters = new double[order.length];
    ends = new double[order.length];
  }

  static double leastCost(DesignProblem problem) {
    return new BruteForce(problem).from(0);
  }

  private double from(int position) {
    if (position == order.length) {
      return outfalls();
    }
    double least = Double.POSITIVE_INFINITY;
    for (double diameter : rules.diameters()) {
      least = Math.min(least, with(position, diameter, false));
      if (rules.allowsLiftStations()) {
        least = Math.min(least, with(position, diameter, true));
      }
    }
    return least;
  }

  private double with(int position, double diameter, boolean lifted) {
    int pipe = order[position];
    PipeSpec spec = problem.pipe(pipe);
    double up = spec.groundUp() - rules.minCover() - diameter;
    double floor = Double.POSITIVE_INFINITY;
    for (int feeder : problem.feeders(pipe)) {
      if (diameters[feeder] > diameter) {
        return Double.POSITIVE_INFINITY;
      }
      double growth = rules.matchedHeight() * (diameter - diameters[feeder]);
      up = lifted ? up : Math.min(up, ends[feeder] - Math.max(rules.minDrop(), growth));
      floor = Math.min(floor, ends[feeder]);
    }
    double slowest = Math.max(0.6, spec.flow() / (Math.PI * diameter * diameter / 4));
    double down =
        Math.min(
            up - slope(diameter, slowest) * spec.length(),
            spec.groundDown() - rules.minCover() - diameter);
    up = Math.min(up, down + slope(diameter, 4.5) * spec.length());
    double depthUp = spec.groundUp() - up;
    double depthDown = spec.groundDown() - down;
    if (slowest > 4.5 || Math.max(depthUp, depthDown) > rules.maxDepth()) {
      return Double.POSITIVE_INFINITY;
    }
    diameters[pipe] = diameter;
    ends[pipe] = down;
    CostModel costs = rules.costs();
    return spec.length() * costs.pipePerMetre(diameter, (depthUp + depthDown) / 2)
        + costs.manhole(diameter, spec.groundUp() - Math.min(up, floor))
        + (lifted ? costs.liftStation(spec.flow()) : 0)
        + from(position + 1);
  }

  private double outfalls() {
    double cost = 0;
    for (int outfall = 0; outfall < problem.outfallCount(); outfall++) {
      int[] last = problem.lastPipes(outfall);
      double largest = Arrays.stream(last).mapToDouble(pipe -> diameters[pipe]).max().orElseThrow();
      double lowest = Arrays.stream(last).mapToDouble(pipe -> ends[pipe]).min().orElseThrow();
      cost += rules.costs().manhole(largest, problem.outfall(outfall).ground() - lowest);
    }
    return cost;
  }

  private static double slope(double diameter, double velocity) {
    return Math.pow(velocity * 0.013 / Math.pow(diameter / 4, 2.0 / 3), 2);
  }
}

package org.thalweg.design.tests;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.engineering.CostModel;
import org.thalweg.engineering.ForceMains;
import org.thalweg.engineering.RuleSet;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.PipeSpec;

/**
 * The least cost of a small problem without locks, by trying every size, lift station and force
 * main on every pipe. It has its own friction formulas and the reference rules' limits of velocity.
 */
final class BruteForce {
  private final DesignProblem problem;
  private final RuleSet rules;
  private final int[] order;
  private final double[] diameters;
  private final double[] ends;

  /** For each pipe under pressure, its main so far. */
  private final Map<Integer, Main> mains = new HashMap<>();

  /** The level that the pumps must reach is the grade. */
  private record Main(double inflow, double floor, double friction, double grade) {}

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
    for (double diameter : rules.forceMains().map(ForceMains::diameters).orElse(List.of())) {
      least = Math.min(least, pressed(position, diameter, true));
      least = Math.min(least, pressed(position, diameter, false));
    }
    return least;
  }

  private double with(int position, double diameter, boolean lifted) {
    int pipe = order[position];
    PipeSpec spec = problem.pipe(pipe);
    double up = spec.groundUp() - rules.minCover() - diameter;
    double floor = Double.POSITIVE_INFINITY;
    for (int feeder : byGravity(problem.feeders(pipe))) {
      if (diameters[feeder] > diameter) {
        return Double.POSITIVE_INFINITY;
      }
      double growth = rules.matchedHeight() * (diameter - diameters[feeder]);
      double drop = Math.max(rules.minDrop(problem.turnAfter(feeder)), growth);
      up = lifted ? up : Math.min(up, ends[feeder] - drop);
      floor = Math.min(floor, ends[feeder]);
    }
    double slowest = Math.max(0.6, spec.flow() / (Math.PI * diameter * diameter / 4));
    double down =
        Math.min(
            up
                - Math.max(slope(diameter, slowest), leastSlope(diameter, spec.flow()))
                    * spec.length(),
            spec.groundDown() - rules.minCover() - diameter);
    up = Math.min(up, down + slope(diameter, 4.5) * spec.length());
    double depthUp = spec.groundUp() - up;
    double depthDown = spec.groundDown() - down;
    if (slowest > 4.5 || Math.max(depthUp, depthDown) > rules.maxDepth()) {
      return Double.POSITIVE_INFINITY;
    }
    diameters[pipe] = diameter;
    ends[pipe] = down;
    mains.remove(pipe);
    double lift = spec.groundUp() - rules.minCover() - Math.min(up, floor);
    CostModel costs = rules.costs();
    return spec.length() * costs.pipePerMetre(diameter, (depthUp + depthDown) / 2)
        + (lifted ? 0 : dropStructures(pipe, up))
        + costs.manhole(diameter, spec.groundUp() - Math.min(up, floor))
        + (lifted
            ? costs.liftStation(spec.flow()) + rules.upkeep().pumping() * spec.flow() * lift
            : 0)
        + from(position + 1);
  }

  /** The table's least slope: of this size, or of the one that the flow needs. */
  private double leastSlope(double diameter, double flow) {
    double own = rules.hydraulics().limits(diameter, flow).minSlope();
    for (double size : rules.allowsOversizing() ? List.<Double>of() : rules.diameters()) {
      double clean = Math.max(rules.hydraulics().limits(size, flow).minSlope(), slope(size, 0.6));
      if (size < diameter && slope(size, flow / (Math.PI * size * size / 4)) < clean) {
        return Math.max(own, clean);
      }
    }
    return own;
  }

  private double dropStructures(int pipe, double up) {
    return Arrays.stream(byGravity(problem.feeders(pipe)))
        .mapToDouble(feeder -> rules.dropStructures().priceFor(ends[feeder] - up))
        .sum();
  }

  private double pressed(int position, double diameter, boolean starts) {
    int pipe = order[position];
    PipeSpec spec = problem.pipe(pipe);
    ForceMains limits = rules.forceMains().orElseThrow();
    int[] feeders = problem.feeders(pipe);
    double depth = rules.minCover() + diameter;
    double cost = spec.length() * limits.pipePerMetre(rules.costs(), diameter, depth);
    Main before;
    if (starts) {
      double floor = Math.min(spec.groundUp() - depth, lowestEnd(feeders));
      before = new Main(spec.flow(), floor, 0, floor);
      cost +=
          rules.costs().manhole(diameter, spec.groundUp() - floor)
              + rules.costs().liftStation(spec.flow());
    } else if (feeders.length == 1
        && mains.containsKey(feeders[0])
        && diameters[feeders[0]] == diameter) {
      before = mains.get(feeders[0]);
      cost += limits.valveChamber() + rules.upkeep().manhole();
    } else {
      return Double.POSITIVE_INFINITY;
    }
    double area = Math.PI * diameter * diameter / 4;
    double rate = Math.max(spec.flow(), limits.minVelocity() * area);
    double friction =
        before.friction
            + 10.67
                * spec.length()
                * Math.pow(rate, 1.852)
                / (Math.pow(limits.roughness(), 1.852) * Math.pow(diameter, 4.87));
    double crowns =
        Math.max(spec.groundUp() + before.friction, spec.groundDown() + friction)
            - rules.minCover();
    double grade = Math.max(before.grade, crowns);
    if (rate / area > limits.maxVelocity() || grade - before.floor > limits.maxHead()) {
      return Double.POSITIVE_INFINITY;
    }
    diameters[pipe] = diameter;
    mains.put(pipe, new Main(before.inflow, before.floor, friction, grade));
    return cost
        + rules.upkeep().pumping() * before.inflow * (grade - before.grade)
        + from(position + 1);
  }

  private int[] byGravity(int[] pipes) {
    return Arrays.stream(pipes).filter(pipe -> !mains.containsKey(pipe)).toArray();
  }

  private double lowestEnd(int[] pipes) {
    return Arrays.stream(byGravity(pipes))
        .mapToDouble(pipe -> ends[pipe])
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private double outfalls() {
    double cost = 0;
    for (int outfall = 0; outfall < problem.outfallCount(); outfall++) {
      int[] last = byGravity(problem.lastPipes(outfall));
      double largest = Arrays.stream(last).mapToDouble(pipe -> diameters[pipe]).max().orElse(0);
      double lowest = Math.min(problem.outfall(outfall).ground(), lowestEnd(last));
      cost += rules.costs().manhole(largest, problem.outfall(outfall).ground() - lowest);
    }
    return cost;
  }

  private static double slope(double diameter, double velocity) {
    return Math.pow(velocity * 0.013 / Math.pow(diameter / 4, 2.0 / 3), 2);
  }
}

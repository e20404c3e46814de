package org.thalweg.design.mip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.engineering.CostModel;
import org.thalweg.engineering.RuleSet;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.DesignSolution;
import org.thalweg.planning.design.PipeSpec;

/**
 * A design problem as the mixed-integer programme of O'Connell's section 6.3, with lift stations,
 * locks and priced manholes added. The limits of slope come from the rule set's own hydraulics.
 */
final class DesignProgramme {
  private static final int NO_LIFT = -1;

  private final DesignProblem problem;
  private final Joints joints;
  private final CostModel costs;
  private final Programme programme = new Programme();
  private final List<PipeVariables> pipes = new ArrayList<>();
  private final int[] lifts;
  private double error;

  DesignProgramme(Joints joints) {
    this.joints = joints;
    problem = joints.problem();
    costs = problem.rules().costs();
    lifts = new int[problem.pipeCount()];
    for (int pipe = 0; pipe < lifts.length; pipe++) {
      pipes.add(PipeVariables.add(programme, problem.pipe(pipe), joints.windows(pipe)));
      lifts[pipe] = joints.mayLift(pipe) ? programme.flag() : NO_LIFT;
    }
    for (int pipe = 0; pipe < lifts.length; pipe++) {
      for (int feeder : joints.boundFeeders(pipe)) {
        join(feeder, pipe);
      }
      pricePipe(pipe);
      priceManhole(pipe);
    }
    IntStream.range(0, problem.outfallCount()).forEach(this::priceOutfall);
  }

  Programme programme() {
    return programme;
  }

  SizeChoice size(int pipe) {
    return pipes.get(pipe).size();
  }

  /** How much of a lift station an answer puts at a pipe's upstream end, from 0 to 1. */
  double lift(int pipe, double[] values) {
    return lifts[pipe] == NO_LIFT ? 0 : values[lifts[pipe]];
  }

  /** The most by which the straight pieces overstate the cost of any design. */
  double piecewiseError() {
    return error;
  }

  /** Lets the search start from the sizes and lift stations of a design. */
  void startFrom(DesignSolution design) {
    for (int pipe = 0; pipe < lifts.length; pipe++) {
      SizeChoice size = size(pipe);
      for (int index = 0; index < size.flags().length; index++) {
        programme.hint(
            size.flags()[index], size.diameters()[index] == design.diameter(pipe) ? 1 : 0);
      }
      if (lifts[pipe] != NO_LIFT) {
        programme.hint(lifts[pipe], design.isLifted(pipe) ? 1 : 0);
      }
    }
  }

  private void join(int feeder, int pipe) {
    SizeChoice arriving = size(feeder);
    SizeChoice leaving = size(pipe);
    arriving.keepWithin(programme, leaving);
    RuleSet rules = problem.rules();
    dropOfAtLeast(rules.minDrop(problem.turnAfter(feeder)), feeder, pipe);
    if (rules.matchedHeight() > 0) {
      Programme.Row matched = dropOfAtLeast(0, feeder, pipe);
      leaving.addTo(matched, index -> -rules.matchedHeight() * leaving.diameters()[index]);
      arriving.addTo(matched, index -> rules.matchedHeight() * arriving.diameters()[index]);
    }
  }

  /** A constraint on the drop from one pipe to the next, which a lift station there sets aside. */
  private Programme.Row dropOfAtLeast(double drop, int feeder, int pipe) {
    PipeVariables.Depth arriving = pipes.get(feeder).down();
    PipeVariables.Depth leaving = pipes.get(pipe).up();
    double deeper =
        drop
            - joints.leeway(pipe)
            + problem.pipe(pipe).groundUp()
            - problem.pipe(feeder).groundDown();
    Programme.Row row =
        programme.atLeast(deeper).plus(1, leaving.variable()).plus(-1, arriving.variable());
    if (lifts[pipe] != NO_LIFT) {
      // The weight is just enough to free the pipe: more would weaken the relaxation.
      double growth = greatestGrowthBeyondCover(feeder, pipe);
      row.plus(Math.max(0, deeper + arriving.deepest() + growth), lifts[pipe]);
    }
    return row;
  }

  /** The most that matched heights ask of a leaving pipe, less the least depth of its size. */
  private double greatestGrowthBeyondCover(int feeder, int pipe) {
    double smallest = size(feeder).diameters()[0];
    double ground = problem.pipe(pipe).groundUp();
    return joints.windows(pipe).stream()
        .mapToDouble(
            window ->
                problem.rules().matchedHeight() * Math.max(0, window.diameter() - smallest)
                    - (ground - window.highestUp()))
        .max()
        .orElseThrow();
  }

  private void pricePipe(int pipe) {
    PipeSpec spec = problem.pipe(pipe);
    PipeVariables.Depth up = pipes.get(pipe).up();
    PipeVariables.Depth down = pipes.get(pipe).down();
    if (!spec.isExisting()) {
      DepthCost cost =
          new DepthCost(
              (diameter, depth) -> spec.length() * costs.pipePerMetre(diameter, depth),
              (up.shallowest() + down.shallowest()) / 2,
              (up.deepest() + down.deepest()) / 2);
      error += cost.addTo(programme, size(pipe), up.variable(), down.variable());
    }
  }

  private void priceManhole(int pipe) {
    PipeSpec spec = problem.pipe(pipe);
    if (lifts[pipe] != NO_LIFT) {
      programme.addCost(costs.liftStation(spec.flow()), lifts[pipe]);
    }
    if (!spec.isManholeExisting()) {
      List<PipeVariables.Depth> ends = new ArrayList<>(List.of(pipes.get(pipe).up()));
      double widest = 0;
      for (int feeder : problem.feeders(pipe)) {
        ends.add(pipes.get(feeder).down());
        // Only between two pipes that are left as built can the arriving one be the larger.
        widest = Math.max(widest, size(feeder).diameters()[0]);
      }
      priceShaft(size(pipe), widest, ends);
    }
  }

  private void priceOutfall(int outfall) {
    int[] last = problem.lastPipes(outfall);
    if (problem.outfall(outfall).isExisting()) {
      return;
    }
    if (last.length == 0) {
      programme.addFixedCost(costs.manhole(0, 0));
      return;
    }
    SizeChoice largest = last.length == 1 ? size(last[0]) : largestOf(last);
    priceShaft(largest, 0, Arrays.stream(last).mapToObj(pipe -> pipes.get(pipe).down()).toList());
  }

  private SizeChoice largestOf(int[] some) {
    double[] diameters =
        Arrays.stream(some)
            .mapToObj(pipe -> size(pipe).diameters())
            .flatMapToDouble(Arrays::stream)
            .distinct()
            .sorted()
            .toArray();
    SizeChoice largest = SizeChoice.among(programme, diameters);
    Arrays.stream(some).forEach(pipe -> size(pipe).keepWithin(programme, largest));
    return largest;
  }

  /** Prices a manhole that reaches down to the deepest of some pipe ends. */
  private void priceShaft(SizeChoice size, double leastDiameter, List<PipeVariables.Depth> ends) {
    PipeVariables.Depth depth =
        PipeVariables.Depth.between(
            programme,
            ends.stream().mapToDouble(PipeVariables.Depth::shallowest).max().orElseThrow(),
            ends.stream().mapToDouble(PipeVariables.Depth::deepest).max().orElseThrow());
    ends.forEach(end -> programme.atLeast(0).plus(1, depth.variable()).plus(-1, end.variable()));
    DepthCost cost =
        new DepthCost(
            (diameter, deep) -> costs.manhole(Math.max(diameter, leastDiameter), deep),
            depth.shallowest(),
            depth.deepest());
    error += cost.addTo(programme, size, depth.variable());
  }
}

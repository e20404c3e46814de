package org.thalweg.design.mip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.LevelWindow;

/** What ties each pipe of a problem to those that feed it, and the sizes that this leaves it. */
final class Joints {
  private static final double SAME_SIZE = 1e-6;

  private final DesignProblem problem;
  private final List<List<LevelWindow>> windows = new ArrayList<>();
  private final int[][] boundFeeders;

  Joints(DesignProblem problem) {
    this.problem = problem;
    boundFeeders = new int[problem.pipeCount()][];
    for (int pipe = 0; pipe < boundFeeders.length; pipe++) {
      boolean asBuilt = problem.pipe(pipe).isAsBuilt();
      boundFeeders[pipe] =
          Arrays.stream(problem.feeders(pipe))
              .filter(feeder -> !(asBuilt && problem.pipe(feeder).isAsBuilt()))
              .toArray();
      windows.add(LevelWindow.all(problem.rules(), problem.pipe(pipe)));
    }
    for (int pipe : problem.upstreamFirst()) {
      dropSmallerThanFeeders(pipe);
    }
  }

  private void dropSmallerThanFeeders(int pipe) {
    double least =
        Arrays.stream(boundFeeders[pipe])
            .mapToObj(this::windows)
            .mapToDouble(sizes -> sizes.isEmpty() ? 0 : sizes.get(0).diameter())
            .max()
            .orElse(0);
    List<LevelWindow> fitting =
        windows(pipe).stream().filter(window -> window.diameter() >= least - SAME_SIZE).toList();
    // A pipe that is too small at every size keeps them all, so that the fault can be explained.
    if (!fitting.isEmpty()) {
      windows.set(pipe, fitting);
    }
  }

  DesignProblem problem() {
    return problem;
  }

  /** The sizes at which a pipe can be laid and is no smaller than all upstream, smallest first. */
  List<LevelWindow> windows(int pipe) {
    return windows.get(pipe);
  }

  /** The largest diameter of a pipe that can be laid. */
  double largest(int pipe) {
    return windows(pipe).get(windows(pipe).size() - 1).diameter();
  }

  /** The feeders whose size and level bind a pipe: all, unless both are left as built. */
  int[] boundFeeders(int pipe) {
    return boundFeeders[pipe];
  }

  boolean mayLift(int pipe) {
    return problem.rules().allowsLiftStations() && boundFeeders[pipe].length > 0;
  }

  /** How far a drop may fall short, where the level after it is locked and may be rounded. */
  double leeway(int pipe) {
    return Double.isNaN(problem.pipe(pipe).lockedInvertUp()) ? 0 : LevelWindow.LOCK_SLACK;
  }

  /** The highest that a pipe may start, after a feeder that ends at a level. */
  double ceiling(int feeder, double feederDiameter, double level, double diameter) {
    return feederDiameter > diameter + SAME_SIZE
        ? Double.NEGATIVE_INFINITY
        : level
            - problem.rules().leastDrop(feederDiameter, diameter, problem.turnAfter(feeder))
            + leeway(problem.next(feeder));
  }
}

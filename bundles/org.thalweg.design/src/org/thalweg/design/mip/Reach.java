package org.thalweg.design.mip;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.LevelWindow;

/**
 * How high each pipe can end at each size, over all sizes upstream, with lift stations at given
 * manholes. A higher end never harms the pipes below, so this tells exactly whether a legal design
 * exists, and which sizes lead to one.
 */
final class Reach {
  private static final double NOWHERE = Double.NEGATIVE_INFINITY;
  private static final double FREE = Double.POSITIVE_INFINITY;

  private final Joints joints;
  private final BitSet lifts;
  private final double[][] highestEnd;

  Reach(Joints joints, BitSet lifts) {
    this.joints = joints;
    this.lifts = lifts;
    highestEnd = new double[joints.problem().pipeCount()][];
    for (int pipe : joints.problem().upstreamFirst()) {
      highestEnd[pipe] =
          joints.windows(pipe).stream().mapToDouble(window -> highestEnd(pipe, window)).toArray();
    }
  }

  /** The reach with a lift station wherever there may be one: the most that is possible. */
  static Reach utmost(Joints joints) {
    BitSet lifts = new BitSet();
    IntStream.range(0, joints.problem().pipeCount()).filter(joints::mayLift).forEach(lifts::set);
    return new Reach(joints, lifts);
  }

  /** The first pipe from upstream that cannot be laid at any size, if there is one. */
  OptionalInt stuckPipe() {
    return Arrays.stream(joints.problem().upstreamFirst())
        .filter(pipe -> Arrays.stream(highestEnd[pipe]).allMatch(level -> level == NOWHERE))
        .findFirst();
  }

  /**
   * Sizes that can all be laid, chosen from the outfall upwards: for each pipe, the nearest to its
   * wish that ends high enough for the pipes below. No pipe may be {@linkplain #stuckPipe stuck}.
   */
  List<LevelWindow> sizesNear(double[] wishes) {
    DesignProblem problem = joints.problem();
    LevelWindow[] sizes = new LevelWindow[problem.pipeCount()];
    double[] lowestStart = new double[sizes.length];
    int[] order = problem.upstreamFirst();
    for (int position = order.length - 1; position >= 0; position--) {
      int pipe = order[position];
      int next = problem.next(pipe);
      boolean bound =
          next != DesignProblem.NONE
              && Arrays.stream(joints.boundFeeders(next)).anyMatch(feeder -> feeder == pipe);
      List<LevelWindow> windows = joints.windows(pipe);
      double[] lowestEnd = new double[windows.size()];
      Arrays.fill(lowestEnd, NOWHERE);
      if (bound) {
        Arrays.setAll(
            lowestEnd, size -> lowestEnd(pipe, windows.get(size), sizes[next], lowestStart[next]));
      }
      int size = nearest(pipe, wishes[pipe], lowestEnd);
      sizes[pipe] = windows.get(size);
      double end = Math.max(lowestEnd[size], sizes[pipe].lowestDown());
      lowestStart[pipe] = Math.max(sizes[pipe].lowestUp(), end + sizes[pipe].leastFall());
    }
    return List.of(sizes);
  }

  /** The lowest that a pipe may end at one size, if the next must start no lower than a level. */
  private double lowestEnd(int pipe, LevelWindow window, LevelWindow next, double nextStart) {
    int nextPipe = joints.problem().next(pipe);
    double drop = -joints.ceiling(pipe, window.diameter(), 0, next.diameter());
    if (drop == FREE) {
      return FREE;
    }
    return lifts.get(nextPipe) ? NOWHERE : nextStart + drop;
  }

  private int nearest(int pipe, double wish, double[] lowestEnd) {
    List<LevelWindow> windows = joints.windows(pipe);
    return IntStream.range(0, windows.size())
        .filter(size -> highestEnd[pipe][size] != NOWHERE)
        .filter(size -> highestEnd[pipe][size] >= lowestEnd[size] - LevelWindow.SLACK)
        .boxed()
        .min(Comparator.comparingDouble(size -> Math.abs(windows.get(size).diameter() - wish)))
        .orElseThrow();
  }

  private double highestEnd(int pipe, LevelWindow window) {
    double ceiling = FREE;
    for (int feeder : joints.boundFeeders(pipe)) {
      double best = NOWHERE;
      List<LevelWindow> sizes = joints.windows(feeder);
      for (int size = 0; size < sizes.size(); size++) {
        double diameter = sizes.get(size).diameter();
        double level = highestEnd[feeder][size];
        best = Math.max(best, joints.ceiling(feeder, diameter, level, window.diameter()));
      }
      ceiling = Math.min(ceiling, lifts.get(pipe) && best != NOWHERE ? FREE : best);
    }
    return ceiling != NOWHERE && window.admits(ceiling) ? window.downUnder(ceiling) : NOWHERE;
  }
}

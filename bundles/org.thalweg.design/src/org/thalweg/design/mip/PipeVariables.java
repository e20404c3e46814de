package org.thalweg.design.mip;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.thalweg.planning.design.LevelWindow;
import org.thalweg.planning.design.PipeSpec;

/**
 * One pipe in the programme: its size, and the depth of the invert at each end.
 *
 * @param up the variable for the upstream end
 * @param down the variable for the downstream end
 */
record PipeVariables(SizeChoice size, Depth up, Depth down) {
  /** A variable for a depth below the ground, with its range. */
  record Depth(int variable, double shallowest, double deepest) {
    static Depth between(Programme programme, double shallowest, double deepest) {
      double greatest = Math.max(shallowest, deepest);
      return new Depth(programme.number(shallowest, greatest), shallowest, greatest);
    }
  }

  /** Adds a pipe with its limits of depth and slope, which depend on the size. */
  static PipeVariables add(Programme programme, PipeSpec pipe, List<LevelWindow> windows) {
    SizeChoice size = SizeChoice.among(programme, each(windows, LevelWindow::diameter));
    double free = Double.POSITIVE_INFINITY;
    Depth up =
        depth(
            programme,
            size,
            each(windows, window -> pipe.groundUp() - window.upUnder(free)),
            each(windows, window -> pipe.groundUp() - window.lowestUp()));
    Depth down =
        depth(
            programme,
            size,
            each(windows, window -> pipe.groundDown() - window.downUnder(free)),
            each(windows, window -> pipe.groundDown() - window.lowestDown()));

    double groundFall = pipe.groundUp() - pipe.groundDown();
    size.addTo(
        programme.atLeast(-groundFall).plus(1, down.variable()).plus(-1, up.variable()),
        index -> -windows.get(index).leastFall());
    double steepestInRange = groundFall + down.deepest() - up.shallowest();
    size.addTo(
        programme.atMost(-groundFall).plus(1, down.variable()).plus(-1, up.variable()),
        index -> -Math.min(windows.get(index).greatestFall(), steepestInRange));
    return new PipeVariables(size, up, down);
  }

  private static Depth depth(
      Programme programme, SizeChoice size, double[] shallowest, double[] deepest) {
    Depth depth =
        Depth.between(
            programme,
            Arrays.stream(shallowest).min().orElseThrow(),
            Arrays.stream(deepest).max().orElseThrow());
    size.addTo(programme.atLeast(0).plus(1, depth.variable()), index -> -shallowest[index]);
    if (Arrays.stream(deepest).anyMatch(limit -> limit < depth.deepest())) {
      size.addTo(programme.atMost(0).plus(1, depth.variable()), index -> -deepest[index]);
    }
    return depth;
  }

  private static double[] each(List<LevelWindow> windows, ToDoubleFunction<LevelWindow> figure) {
    return windows.stream().mapToDouble(figure).toArray();
  }
}

package org.thalweg.design.dp;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.engineering.units.Units;
import org.thalweg.planning.design.CrossedLine;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.LevelWindow;
import org.thalweg.planning.design.PipeFit;
import org.thalweg.planning.design.PipeSpec;

/** Says why a pipe has no legal design although each of its feeders has one. */
final class DeadEnd {
  private DeadEnd() {}

  static String explain(DesignProblem problem, int pipe, List<Labels> fronts) {
    return PipeFit.fault(problem.rules(), problem.name(pipe), problem.pipe(pipe))
        .orElseGet(() -> atManhole(problem, pipe, fronts));
  }

  private static String atManhole(DesignProblem problem, int pipe, List<Labels> fronts) {
    PipeSpec spec = problem.pipe(pipe);
    Units units = problem.rules().units();
    List<LevelWindow> windows = LevelWindow.all(problem.rules(), spec);
    double largest = windows.get(windows.size() - 1).diameter();
    if (windows.stream().allMatch(window -> isBlocked(spec, window))) {
      return "Pipe %s can pass neither over nor under %s, within its cover, the greatest depth and all that is fixed for it. Move the crossing, or check the levels there."
          .formatted(problem.name(pipe), crossed(spec));
    }
    int lowestFeeder = DesignProblem.NONE;
    double lowest = Double.POSITIVE_INFINITY;
    for (int feeder : problem.feeders(pipe)) {
      Labels labels = fronts.get(feeder);
      if (!Joint.well(largest, spec.isAsBuilt()).takes(labels, 0)) {
        return ("Pipe %s can be at most %s, but pipe %s above it is at least %s, and sizes never"
                + " shrink downstream. %s")
            .formatted(
                problem.name(pipe),
                units.diameter().brief(largest),
                problem.name(feeder),
                units.diameter().brief(labels.diameter(0)),
                isFree(spec) ? "Add a manhole on its way." : "Change or release what is locked.");
      }
      double highest = IntStream.range(0, labels.size()).mapToDouble(labels::level).max().orElse(0);
      if (highest < lowest) {
        lowest = highest;
        lowestFeeder = feeder;
      }
    }
    return ("Pipe %s cannot %s: pipe %s arrives no higher than %s, which is %s deep, and the rules"
            + " allow no lift station. Drain it another way, or use rules that allow one.")
        .formatted(
            problem.name(pipe),
            isFree(spec)
                ? "stay within the greatest depth, "
                    + units.level().brief(problem.rules().maxDepth())
                : fixed(spec, units) + " and still drop at its manhole",
            problem.name(lowestFeeder),
            units.level().brief(lowest),
            units.level().brief(spec.groundUp() - lowest));
  }

  private static boolean isBlocked(PipeSpec pipe, LevelWindow window) {
    double up = window.upUnder(Double.POSITIVE_INFINITY);
    return Underpass.ways(pipe, window, up, window.downUnder(up)).isEmpty();
  }

  private static String crossed(PipeSpec pipe) {
    return pipe.crossings().stream()
        .map(CrossedLine::name)
        .distinct()
        .collect(Collectors.joining(" and "));
  }

  private static String fixed(PipeSpec pipe, Units units) {
    return Double.isFinite(pipe.lowestInvertDown())
        ? "meet its outfall's invert, " + units.level().brief(pipe.lowestInvertDown()) + ","
        : "keep what is fixed for it";
  }

  private static boolean isFree(PipeSpec pipe) {
    return Double.isNaN(pipe.lockedDiameter())
        && Double.isNaN(pipe.lockedInvertUp())
        && Double.isNaN(pipe.lockedInvertDown())
        && pipe.lowestInvertDown() == Double.NEGATIVE_INFINITY;
  }
}

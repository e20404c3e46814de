package org.thalweg.placement.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.local.Conduit;
import org.thalweg.planning.local.LocalPlacement;
import org.thalweg.planning.local.LocalProblem;
import org.thalweg.planning.local.Sweep;

/**
 * From each manhole, tries a pipe towards the furthest point in sight of both curbs.
 *
 * <p>Left alone, the tree of trials doubles with every pipe. Here each layer keeps only the
 * furthest manhole in each of a few strips across the road, so a pipeline of m pipes past n gates
 * takes O(m n) time. The trial that {@link CurbpointPlacement} would make is always kept, so this
 * never does worse.
 */
public final class CurbpointDoublingPlacement implements LocalPlacement {
  private static final int STRIPS = 8;

  @Override
  public Outcome<Sweep> sweep(LocalProblem problem, SolveContext context) {
    ControlPoints points = new ControlPoints(problem, ControlPoints.CURBS);
    return LayeredSweep.of(
        problem,
        context,
        layer -> advance(problem.conduit(), points, layer),
        UnaryOperator.identity());
  }

  /** The first of each layer is the greedy choice from the first of the one before. */
  private static List<Reached> advance(Conduit conduit, ControlPoints points, List<Reached> layer) {
    List<Reached> next = new ArrayList<>();
    Map<Integer, Reached> furthest = new TreeMap<>();
    for (Reached manhole : layer) {
      for (Reached step : points.steps(manhole)) {
        if (next.isEmpty()) {
          next.add(step);
        } else {
          furthest.merge(strip(conduit, step), step, (a, b) -> b.station() > a.station() ? b : a);
        }
      }
    }
    next.addAll(furthest.values());
    return next;
  }

  private static int strip(Conduit conduit, Reached manhole) {
    double lane = conduit.section(Math.max(0, manhole.station())).laneOf(manhole.place().point());
    return Math.min(STRIPS - 1, (int) (lane * STRIPS));
  }
}

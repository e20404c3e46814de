package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.planning.Point;
import org.thalweg.planning.local.LocalProblem;
import org.thalweg.planning.local.Pipeline;
import org.thalweg.planning.local.Place;
import org.thalweg.planning.local.Sweep;

/**
 * The way of last resort, for a road too narrow, short or crooked for a solver: manholes on the
 * centreline, tested against the corridor itself, so that it needs no gates.
 */
final class CentrelineSweep implements Sweep {
  private record Stop(Point point, double chainage, @Nullable Stop previous) {}

  private static final double STEP = 0.5;

  /**
   * With twice its own length, the most of the road that a pipe may pass: a loop is no shortcut.
   */
  private static final double DETOUR = 5;

  private final Roadway roadway;
  private final LocalProblem problem;
  private final List<Stop> stops = new ArrayList<>();

  CentrelineSweep(Roadway roadway, LocalProblem problem) {
    this.roadway = roadway;
    this.problem = problem;
    double start = roadway.chainageOf(problem.source().station());
    stops.add(new Stop(problem.source().point(), start, null));
    int oldest = 0;
    for (double chainage = start; chainage <= roadway.length(); chainage += STEP) {
      while (oldest < stops.size() && stops.get(oldest).chainage() < chainage - longestSpan()) {
        oldest++;
      }
      Point point = roadway.centreAt(chainage);
      for (int i = oldest; i < stops.size(); i++) {
        if (reaches(stops.get(i), point, chainage)) {
          stops.add(new Stop(point, chainage, stops.get(i)));
          break;
        }
      }
    }
  }

  @Override
  public Optional<Pipeline> pipelineTo(Place target) {
    double chainage = roadway.chainageOf(target.station());
    for (Stop stop : stops) {
      if (stop.chainage() <= chainage && reaches(stop, target.point(), chainage)) {
        List<Point> manholes = new ArrayList<>(List.of(target.point()));
        for (Stop at = stop; at != null; at = at.previous()) {
          manholes.add(at.point());
        }
        Collections.reverse(manholes);
        if (problem.spacing().separates(manholes)) {
          return Optional.of(new Pipeline(manholes));
        }
      }
    }
    return Optional.empty();
  }

  private double longestSpan() {
    return 2 * problem.spacing().most() + DETOUR;
  }

  private boolean reaches(Stop stop, Point point, double chainage) {
    double length = stop.point().distance(point);
    return problem.spacing().allows(length)
        && chainage - stop.chainage() <= 2 * length + DETOUR
        && problem.conduit().inRoad(stop.point(), point);
  }
}

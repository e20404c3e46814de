package org.thalweg.planning.layout;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.thalweg.planning.Point;
import org.thalweg.planning.edges.RoadGraph;

/**
 * The last resort for a sharp turn that no single change cures: a short annealing of the manholes
 * about it, which may make things worse on its way. Thread safe.
 */
final class TurnWalk {
  private static final int STEPS = 8000;

  /** In manholes: the first temperature, and what a turn that is just too sharp is worth. */
  private static final double HOT = 3;

  private static final double WORTH = 8;

  /** In metres: how far from the turn manholes are moved or added. */
  private static final double REACH = 30;

  private static final double SHORTEST_SHIFT = 0.2;

  private final RoadRoutes routes;
  private final RoadGraph graph;
  private final Conflicts conflicts;
  private final Turns turns;
  private final RunEdits edits;

  TurnWalk(RoadRoutes routes, Conflicts conflicts, RunEdits edits) {
    this.routes = routes;
    this.conflicts = conflicts;
    graph = routes.streets().graph();
    turns = new Turns(routes);
    this.edits = edits;
  }

  /**
   * Walks about a junction. Earlier remedies may be in the way, so it may route its roads afresh.
   */
  Arrangement atJunction(Arrangement start, int node, int attempt) {
    RandomGenerator random = new SplittableRandom(attempt);
    Arrangement first =
        edits
            .moveJunction(start, node, random.nextInt(routes.candidates(node).size()), false)
            .filter(fresh -> attempt % 3 == 2 && !conflicts.grow(start, fresh))
            .orElse(start);
    return walk(start, first, graph.roadsAt(node), graph.at(node), random);
  }

  /** Walks about one of a road's own manholes. */
  Arrangement atManhole(Arrangement start, int road, int point) {
    Point corner = start.run(road).point(point);
    return walk(start, start, List.of(road), corner, new SplittableRandom(point));
  }

  /** The cheapest layout met that has fewer sharp turns than the start by a whole one, or that. */
  private Arrangement walk(
      Arrangement start,
      Arrangement first,
      List<Integer> roads,
      Point corner,
      RandomGenerator random) {
    Arrangement layout = first;
    Arrangement best = start;
    double rise = rise(start, first);
    double leastRise = 0;
    for (int step = 0; step < STEPS; step++) {
      Optional<Arrangement> next =
          change(layout, roads.get(random.nextInt(roads.size())), corner, random);
      if (next.isEmpty()) {
        continue;
      }
      double dearer = rise(layout, next.get());
      double temperature = HOT * (STEPS - step) / STEPS;
      if (dearer <= temperature * random.nextExponential() && !conflicts.grow(layout, next.get())) {
        layout = next.get();
        rise += dearer;
        if (rise < leastRise && turns.growth(start, layout) < -1) {
          best = layout;
          leastRise = rise;
        }
      }
    }
    return best;
  }

  private double rise(Arrangement before, Arrangement after) {
    return edits.rise(routes::rise, before, after) / routes.manholeCost()
        + WORTH * turns.growth(before, after);
  }

  private Optional<Arrangement> change(
      Arrangement layout, int road, Point corner, RandomGenerator random) {
    Run run = layout.run(road);
    int point = random.nextInt(run.last() + 1);
    Point from = run.point(point);
    double draw = random.nextDouble();
    if (from.distance(corner) > REACH) {
      return Optional.empty();
    }
    if (draw < 0.3) {
      int link = Math.max(0, Math.min(run.last() - 1, point - random.nextInt(2)));
      Point place = near(from, routes.rules().minSeparation(), random);
      // A manhole on the line of a pipe that grazes the curbs sets its neighbour free to move.
      Point other = run.point(link == point ? link + 1 : link);
      Point onLine = from.toward(other, Math.min(0.5, from.distance(place) / from.distance(other)));
      return edits.insert(layout, road, link, draw < 0.1 ? onLine : place);
    }
    if (point == 0 || point == run.last()) {
      int node = point == 0 ? graph.start(road) : graph.end(road);
      return edits.drag(layout, node, random.nextInt(routes.candidates(node).size()));
    }
    return draw < 0.4
        ? edits.takeAway(layout, road, point)
        : edits.move(layout, road, point, near(from, 0, random));
  }

  /** A place beyond a distance from another, and mostly not far beyond. */
  private static Point near(Point from, double beyond, RandomGenerator random) {
    double distance =
        beyond + SHORTEST_SHIFT * Math.pow(REACH / 2 / SHORTEST_SHIFT, random.nextDouble());
    double angle = random.nextDouble(2 * Math.PI);
    return new Point(from.x() + distance * Math.cos(angle), from.y() + distance * Math.sin(angle));
  }
}

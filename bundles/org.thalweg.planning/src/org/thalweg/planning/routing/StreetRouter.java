package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.locationtech.jts.geom.LineString;
import org.thalweg.model.Road;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.Point;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.local.LocalPlacement;
import org.thalweg.planning.local.Pipeline;
import org.thalweg.planning.local.Spacing;

/**
 * Lays one pipeline between two points, along any number of roads and with no need of a manhole at
 * their intersections. A longer way may be straighter, so the shortest few are all tried.
 */
public final class StreetRouter {
  private static final int WAYS_TRIED = 8;

  /** How far a point at the curb is moved to be surely inside the area, beyond the clearance. */
  private static final double NUDGE = 0.5;

  private final List<Road> roads;
  private final Corridor corridor;
  private final RoutingRules rules;
  private final LocalPlacement solver;
  private final SolveContext context;

  public StreetRouter(
      List<Road> roads,
      Corridor corridor,
      RoutingRules rules,
      LocalPlacement solver,
      SolveContext context) {
    this.roads = List.copyOf(roads);
    this.corridor = corridor;
    this.rules = rules;
    this.solver = solver;
    this.context = context;
  }

  /**
   * The pipeline of fewest manholes that was found between two points on the road. Its bound is the
   * fewest manholes, ends included, that the shortest path through the whole corridor could have.
   *
   * @throws RoutingException if the solver misbehaves
   */
  public Outcome<Pipeline> route(Point from, Point to) {
    Spacing spacing = rules.spacing();
    if (!spacing.separates(from.distance(to))) {
      return Outcome.infeasible(
          String.format(
              Locale.ROOT,
              "The two points are %.2f m apart, and manholes must stand at least %.2f m apart.",
              from.distance(to),
              spacing.least()));
    }
    Optional<Pipeline> straight = straight(from, to);
    if (straight.isPresent()) {
      return Outcome.optimal(straight.get()).withBound(straight.get().manholes().size());
    }
    List<RoadRouter> ways = new ArrayList<>();
    if (!roads.isEmpty()) {
      for (LineString way : new StreetPaths(roads, corridor, from, to).shortest(WAYS_TRIED)) {
        ways.add(new RoadRouter(corridor, way, List.of(from), List.of(to), rules, solver, context));
      }
    }
    if (ways.isEmpty()) {
      return Outcome.infeasible("No road joins the two points.");
    }
    return ways.stream()
        .map(RoadRouter::through)
        .filter(table -> table.isPossible(0, 0))
        .min(
            Comparator.comparingInt((RouteTable table) -> table.manholes(0, 0))
                .thenComparingDouble(table -> table.length(0, 0)))
        .map(table -> bounded(new Pipeline(table.route(0, 0).points()), from, to))
        .orElseGet(() -> Outcome.infeasible(ways.get(0).obstacle().orElseThrow()));
  }

  private Optional<Pipeline> straight(Point from, Point to) {
    int pipes = rules.spacing().pipesFor(from.distance(to));
    if (!corridor.joins(from, to) || !rules.spacing().allows(from.distance(to) / pipes)) {
      return Optional.empty();
    }
    List<Point> manholes = new ArrayList<>();
    for (int i = 0; i < pipes; i++) {
      manholes.add(from.toward(to, (double) i / pipes));
    }
    manholes.add(to);
    return Optional.of(new Pipeline(manholes));
  }

  private Outcome<Pipeline> bounded(Pipeline pipeline, Point from, Point to) {
    Point start = corridor.nearestCovered(from, corridor.curbClearance() + NUDGE).orElse(from);
    Point end = corridor.nearestCovered(to, corridor.curbClearance() + NUDGE).orElse(to);
    double moved = from.distance(start) + to.distance(end);
    double shortest =
        ShortestPath.between(corridor, start, end, pipeline.length() + moved)
            .map(path -> path.length() - moved)
            .orElse(0.0);
    // A straight run has been ruled out, so there is a bend.
    int bound = 1 + Math.max(2, rules.spacing().pipesFor(Math.max(shortest, from.distance(to))));
    boolean proved = bound == pipeline.manholes().size();
    return (proved ? Outcome.optimal(pipeline) : Outcome.feasible(pipeline)).withBound(bound);
  }
}

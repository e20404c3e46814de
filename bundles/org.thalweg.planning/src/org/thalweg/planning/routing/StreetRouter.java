package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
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
 * their intersections. A longer way may be straighter, so the shortest few by road are all tried.
 * So is the shortest path of all, which may cross a yard or pass the other side of an island.
 */
public final class StreetRouter {
  private static final int WAYS_TRIED = 8;

  /** How far a point at the curb is moved to be surely inside the area, beyond the clearance. */
  private static final double NUDGE = 0.5;

  /** More than the walk, in metres, from both points to a centreline. */
  private static final double OFF_CENTRE = 200;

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
    List<LineString> ways =
        roads.isEmpty()
            ? List.of()
            : new StreetPaths(roads, corridor, from, to).shortest(WAYS_TRIED);
    return ways.isEmpty()
        ? Outcome.infeasible("No road joins the two points.")
        : bent(from, to, ways);
  }

  private Outcome<Pipeline> bent(Point from, Point to, List<LineString> byRoad) {
    Point start = corridor.nearestCovered(from, corridor.curbClearance() + NUDGE).orElse(from);
    Point end = corridor.nearestCovered(to, corridor.curbClearance() + NUDGE).orElse(to);
    Optional<Pipeline> shortest =
        ShortestPath.between(corridor, start, end, byRoad.get(0).getLength() + OFF_CENTRE);
    double moved = from.distance(start) + to.distance(end);
    double least = Math.max(from.distance(to), shortest.map(Pipeline::length).orElse(0.0) - moved);
    // A straight run has been ruled out, so there are two pipes at least.
    int bound = 1 + Math.max(2, rules.spacing().pipesFor(least));

    List<RoadRouter> routers =
        Stream.concat(
                byRoad.stream(),
                shortest.map(path -> ShortestPath.easedOffCurbs(corridor, path)).stream())
            .map(
                way ->
                    new RoadRouter(
                        corridor, way, List.of(from), List.of(to), rules, solver, context))
            .toList();
    Optional<RouteTable> best =
        routers.stream()
            .map(RoadRouter::through)
            .filter(table -> table.isPossible(0, 0))
            .min(
                Comparator.comparingInt((RouteTable table) -> table.manholes(0, 0))
                    .thenComparingDouble(table -> table.length(0, 0)));
    if (best.isEmpty()) {
      return Outcome.infeasible(routers.get(0).obstacle().orElseThrow());
    }
    Pipeline pipeline = new Pipeline(best.get().route(0, 0).points());
    boolean proved = bound == pipeline.manholes().size();
    return (proved ? Outcome.optimal(pipeline) : Outcome.feasible(pipeline)).withBound(bound);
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
}

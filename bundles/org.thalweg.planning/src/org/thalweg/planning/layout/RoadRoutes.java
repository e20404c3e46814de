package org.thalweg.planning.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.OperationCanceledException;
import org.locationtech.jts.geom.LineString;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.loads.Intake;
import org.thalweg.engineering.loads.SiteLoads;
import org.thalweg.engineering.text.Figures;
import org.thalweg.model.Pipe;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Point;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.around.Surroundings;
import org.thalweg.planning.edges.RoadGraph;
import org.thalweg.planning.local.LocalPlacement;
import org.thalweg.planning.routing.Candidates;
import org.thalweg.planning.routing.ClearCandidates;
import org.thalweg.planning.routing.Corridor;
import org.thalweg.planning.routing.Detours;
import org.thalweg.planning.routing.RoadRouter;
import org.thalweg.planning.routing.Route;
import org.thalweg.planning.routing.RouteTable;
import org.thalweg.planning.routing.RoutingRules;
import org.thalweg.planning.streets.Junction;
import org.thalweg.planning.streets.Streets;

/**
 * The candidates of every junction, and the routes of every road between them. A road's state is
 * named by the chainage of its cut, NaN if it has none. Worked out as asked for; thread safe.
 */
public final class RoadRoutes {
  /** Pipes lie deeper than the least on average; this prices length against manholes. */
  private static final double TYPICAL_EXTRA_DEPTH = 0.5;

  private record Key(int road, double cut, int from, int to) {}

  private record State(int road, double cut) {}

  private final Streets streets;
  private final RoadGraph graph;
  private final RuleSet rules;
  private final Corridor corridor;
  private final Exposure exposure;
  private final Coverage coverage;
  private final List<List<Point>> candidates;
  private final Map<Integer, RoadRouter> routers = new ConcurrentHashMap<>();
  private final Map<Key, Optional<Run>> runs = new ConcurrentHashMap<>();
  private final Map<State, double[][]> tables = new ConcurrentHashMap<>();
  private final double[] spacings;
  private final double manholeCost;
  private final double metreCost;
  private List<Intake> intakes = List.of();

  private RoadRoutes(Streets streets, Corridor corridor, RuleSet rules, int count) {
    this.streets = streets;
    this.corridor = corridor;
    this.rules = rules;
    graph = streets.graph();
    exposure = new Exposure(streets);
    coverage = new Coverage(streets, rules.serviceReach());
    candidates =
        IntStream.range(0, graph.nodeCount()).mapToObj(node -> placesAt(node, count)).toList();
    spacings = new double[graph.roadCount()];
    Arrays.fill(spacings, rules.maxSpacing());
    double smallest = rules.diameters().get(0);
    double depth = rules.leastDepth(smallest) + TYPICAL_EXTRA_DEPTH;
    manholeCost = rules.costs().manhole(smallest, depth);
    metreCost = rules.costs().pipePerMetre(smallest, depth);
  }

  private RoadRoutes(RoadRoutes old, double[] spacings) {
    streets = old.streets;
    graph = old.graph;
    rules = old.rules;
    corridor = old.corridor;
    exposure = old.exposure;
    coverage = old.coverage;
    candidates = old.candidates;
    manholeCost = old.manholeCost;
    metreCost = old.metreCost;
    intakes = old.intakes;
    this.spacings = spacings.clone();
    routers.putAll(old.routers);
  }

  /** Prepares the roads. Those that no pipe can pass become unserved. */
  public static RoadRoutes of(
      Streets streets,
      Corridor corridor,
      RuleSet rules,
      int candidates,
      LocalPlacement solver,
      SolveContext context)
      throws InputException {
    RoadRoutes routes = new RoadRoutes(streets, corridor, rules, candidates);
    Map<Integer, String> blocked = new ConcurrentHashMap<>();
    context.forEach(
        streets.graph().roadCount(),
        road -> {
          if (context.isCancelled()) {
            throw new OperationCanceledException();
          }
          if (!streets.street(road).isFixed()) {
            RoadRouter router = routes.newRouter(road, solver, context);
            routes.routers.put(road, router);
            SolverFault.guard(LocalPlacement.class, router::obstacle)
                .ifPresent(reason -> blocked.put(road, Figures.restated(reason, rules.units())));
          }
        });
    Streets open =
        blocked.isEmpty()
            ? streets.stoppedBy(corridor.surroundings().areas(), routes::isBarred, rules)
            : streets.without(blocked);
    return open == streets ? routes : of(open, corridor, rules, candidates, solver, context);
  }

  /** Whether every pipeline along a road would enter a no-dig area. */
  private boolean isBarred(int road) {
    return !graph.isFixed(road)
        && router(road).detours().filter(Detours::hasAreas).isPresent()
        && Arrays.stream(table(road, Double.NaN))
            .flatMapToDouble(Arrays::stream)
            .allMatch(cost -> cost >= manholeCost * Surroundings.BARRED);
  }

  /** Shares a site's loads among the roads. Call it once, before any road is priced or written. */
  public RoadRoutes loadedBy(SiteLoads loads) {
    intakes =
        loads
            .shareAmong(
                IntStream.range(0, graph.roadCount())
                    .mapToObj(road -> streets.street(road).centreline())
                    .toList())
            .intakes();
    return this;
  }

  /** The loads along a road's centreline, which stand in for those of its pipes in a search. */
  public Intake intake(int road) {
    return intakes.get(road);
  }

  /** The same candidates, with a spacing for each road. */
  public RoadRoutes withSpacings(double[] metres, LocalPlacement solver, SolveContext context) {
    RoadRoutes wider = new RoadRoutes(this, metres);
    wider.routers.replaceAll(
        (road, old) ->
            metres[road] == spacings[road] ? old : wider.newRouter(road, solver, context));
    return wider;
  }

  /** The greatest length of a road's pipes. */
  public double spacing(int road) {
    return spacings[road];
  }

  public Streets streets() {
    return streets;
  }

  public RuleSet rules() {
    return rules;
  }

  public Corridor corridor() {
    return corridor;
  }

  public Exposure exposure() {
    return exposure;
  }

  Coverage coverage() {
    return coverage;
  }

  public double manholeCost() {
    return manholeCost;
  }

  public List<Point> candidates(int node) {
    return candidates.get(node);
  }

  /** A router for a road that has worked nothing out yet. */
  public RoadRouter newRouter(int road, LocalPlacement solver, SolveContext context) {
    return new RoadRouter(
        corridor,
        streets.street(road).centreline(),
        candidates(graph.start(road)),
        candidates(graph.end(road)),
        new RoutingRules(spacing(road), rules.minSeparation(), rules.maxCutGap()),
        solver,
        context);
  }

  /** What a route's own manholes and pipes would cost on easy ground, with its fines. */
  public double estimate(Route route) {
    return estimate(route.manholes(), route.length()) + fine(route);
  }

  /** By how much the estimate of a changed copy of a layout is greater. */
  public double rise(Arrangement before, Arrangement after) {
    double rise = 0;
    for (int road = 0; road < graph.roadCount(); road++) {
      if (before.run(road) != after.run(road)) {
        rise += estimate(after.run(road).route()) - estimate(before.run(road).route());
      }
    }
    return rise;
  }

  /** The estimates between all candidates, infinite where there is no route. Do not change it. */
  double[][] table(int road, double cut) {
    State state = new State(road, cut);
    Optional<double[][]> known = Optional.ofNullable(tables.get(state));
    if (known.isPresent()) {
      return known.get();
    }
    double[][] table = SolverFault.guard(LocalPlacement.class, () -> tabulate(road, cut));
    tables.put(state, table);
    return table;
  }

  /** The estimate between two candidates, infinite where there is no route. */
  public double estimate(int road, double cut, int from, int to) {
    if (!isInside(road, cut)) {
      return table(road, cut)[from][to];
    }
    return run(road, cut, from, to)
        .map(run -> estimate(run.route()))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The run with the fewest manholes between two candidates. */
  public Optional<Run> run(int road, double cut, int from, int to) {
    Key key = new Key(road, cut, from, to);
    if (runs.containsKey(key)) {
      return runs.get(key);
    }
    Optional<Run> run =
        SolverFault.guard(LocalPlacement.class, () -> route(road, cut, from, to))
            .map(route -> onGround(road, route, cut));
    // The first stands, since runs are compared by identity.
    return runs.computeIfAbsent(key, same -> run);
  }

  /** A run along any route of a road. */
  public Run onGround(int road, Route route, double cut) {
    List<Point> points = route.points();
    int last = points.size() - 1;
    double[] ground = new double[points.size()];
    for (int inner = 1; inner < last; inner++) {
      ground[inner] = streets.ground().levelAt(points.get(inner).x(), points.get(inner).y());
    }
    ground[0] = streets.groundAt(graph.start(road), points.get(0));
    ground[last] = streets.groundAt(graph.end(road), points.get(last));
    return new Run(route, ground, cut, fine(route));
  }

  private double[][] tabulate(int road, double cut) {
    double[][] table =
        new double[candidates(graph.start(road)).size()][candidates(graph.end(road)).size()];
    Optional<RouteTable> known =
        graph.isFixed(road) || isInside(road, cut) || router(road).detours().isPresent()
            ? Optional.empty()
            : Optional.of(routes(road, cut));
    for (int from = 0; from < table.length; from++) {
      for (int to = 0; to < table[from].length; to++) {
        if (known.isEmpty()) {
          table[from][to] =
              route(road, cut, from, to).map(this::estimate).orElse(Double.POSITIVE_INFINITY);
        } else if (known.get().isPossible(from, to)) {
          table[from][to] = estimate(known.get().manholes(from, to), known.get().length(from, to));
        } else {
          table[from][to] = Double.POSITIVE_INFINITY;
        }
      }
    }
    return table;
  }

  private double estimate(int manholes, double length) {
    return Math.rint(manholes * manholeCost + length * metreCost);
  }

  private Optional<Route> route(int road, double cut, int from, int to) {
    if (graph.isFixed(road)) {
      return Optional.of(fixed(road));
    }
    Optional<Route> solved = solved(road, cut, from, to);
    return router(road).detours().map(ways -> ways.improve(solved, from, to, cut)).orElse(solved);
  }

  private double fine(Route route) {
    return Math.rint(manholeCost * corridor.surroundings().route(route));
  }

  private Optional<Route> solved(int road, double cut, int from, int to) {
    if (isInside(road, cut)) {
      return router(road).cutAt(from, to, cut);
    }
    RouteTable table = routes(road, cut);
    return table.isPossible(from, to) ? Optional.of(table.route(from, to)) : Optional.empty();
  }

  private boolean isInside(int road, double cut) {
    return cut > 0 && cut < graph.length(road);
  }

  private RouteTable routes(int road, double cut) {
    if (Double.isNaN(cut)) {
      return router(road).through();
    }
    return cut == 0 ? router(road).cutAtFrom() : router(road).cutAtTo();
  }

  private RoadRouter router(int road) {
    return Objects.requireNonNull(routers.get(road));
  }

  private Route fixed(int road) {
    Point from = graph.at(graph.start(road));
    Point to = graph.at(graph.end(road));
    boolean locked = streets.street(road).pipe().isPresent();
    int pipes = locked ? 1 : (int) Math.ceil(from.distance(to) / spacing(road));
    List<Point> points = new ArrayList<>();
    for (int pipe = 0; pipe < pipes; pipe++) {
      points.add(from.toward(to, (double) pipe / pipes));
    }
    points.add(to);
    List<Double> bulges = streets.street(road).pipe().stream().map(Pipe::getBulge).toList();
    return new Route(points, Route.NO_GAP, bulges);
  }

  private List<Point> placesAt(int node, int count) {
    Junction junction = streets.junction(node);
    if (junction.fixed()) {
      return List.of(junction.centre());
    }
    List<LineString> leaving = new ArrayList<>();
    for (int road : graph.roadsAt(node)) {
      LineString line = streets.street(road).centreline();
      if (graph.start(road) == node) {
        leaving.add(line);
      }
      if (graph.end(road) == node) {
        leaving.add(line.reverse());
      }
    }
    List<Point> usual =
        Candidates.around(
            corridor, junction.centre(), junction.radius(), leaving, count, rules.serviceReach());
    return ClearCandidates.of(corridor, usual, junction.radius(), leaving);
  }
}

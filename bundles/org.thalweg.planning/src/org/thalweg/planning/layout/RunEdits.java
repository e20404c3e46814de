package org.thalweg.planning.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.thalweg.engineering.RuleSet;
import org.thalweg.planning.Point;
import org.thalweg.planning.around.Surroundings;
import org.thalweg.planning.edges.RoadGraph;
import org.thalweg.planning.routing.Route;

/**
 * Small changes to where a layout's manholes stand. Each keeps the road's pipes in the corridor and
 * within the spacing, or is empty. Conflicts between roads are the caller's to look for.
 */
public final class RunEdits {
  /** Keeps lengths inside their limits once coordinates are rounded. */
  private static final double MARGIN = 0.002;

  /** The share of the service reach that an edit may use. The rest is for the road's width. */
  private static final double EXPOSED = 0.6;

  /** The share of the fine for taking room that a repair is spared. The rest has it take little. */
  private static final double WAIVED = 0.75;

  private static final double CLOSE_BY = 12;
  private static final double SHORTEST_SHIFT = 0.5;
  private static final double LONGEST_SHIFT = 40;

  private final RoadRoutes routes;
  private final RoadGraph graph;
  private final RuleSet rules;

  /** What an edit may never come nearer to. Empty if that is all of the surroundings. */
  private final Optional<Surroundings> binding;

  /** Edits that never raise a road's fine. */
  public RunEdits(RoadRoutes routes) {
    this(routes, Optional.empty());
  }

  private RunEdits(RoadRoutes routes, Optional<Surroundings> binding) {
    this.routes = routes;
    this.binding = binding;
    graph = routes.streets().graph();
    rules = routes.rules();
  }

  /** Edits that mend a broken rule, and so may take room that was to be left for a later system. */
  static RunEdits takingRoom(RoadRoutes routes) {
    Surroundings all = routes.corridor().surroundings();
    return new RunEdits(routes, all.keepsRoom() ? Optional.of(all.binding()) : Optional.empty());
  }

  /** By how much a changed copy of a layout is dearer to these edits, with its fines. */
  double rise(Pricing pricing, Arrangement before, Arrangement after) {
    double rise = pricing.rise(before, after);
    for (int road = 0; binding.isPresent() && road < graph.roadCount(); road++) {
      if (before.run(road) != after.run(road)) {
        rise -= WAIVED * (roomFine(after.run(road)) - roomFine(before.run(road)));
      }
    }
    return rise;
  }

  /** The part of a run's fine that is due to rules, or all of it if no room may be taken. */
  private double bindingFine(Run run) {
    return binding.isPresent()
        ? Math.rint(routes.manholeCost() * binding.get().route(run.route()))
        : run.fine();
  }

  private double roomFine(Run run) {
    return run.fine() - bindingFine(run);
  }

  /** Gives a road its standard run for a cut, between the layout's candidates. */
  public Optional<Arrangement> reroute(Arrangement layout, int road, double cut) {
    return routes
        .run(road, cut, layout.candidate(graph.start(road)), layout.candidate(graph.end(road)))
        .map(run -> layout.withRun(road, run));
  }

  /**
   * Moves a junction's manhole to another candidate.
   *
   * @param keep whether its roads keep their own manholes where they can, and none is to be saved
   */
  public Optional<Arrangement> moveJunction(
      Arrangement layout, int node, int candidate, boolean keep) {
    Optional<Arrangement> moved = Optional.of(layout.withCandidate(node, candidate));
    for (int road : graph.roadsAt(node)) {
      moved = moved.flatMap(each -> follow(each, road, keep));
    }
    return moved;
  }

  /** Shifts one of a road's own manholes, mostly along the road. A head may take its twin along. */
  public Optional<Arrangement> shift(Arrangement layout, int road, RandomGenerator random) {
    Run run = layout.run(road);
    if (run.last() < 2 || graph.isFixed(road)) {
      return Optional.empty();
    }
    int first = random.nextInt(1, run.last());
    int last =
        first == run.gap() && first + 1 < run.last() && random.nextBoolean() ? first + 1 : first;
    Point from = run.point(first);
    Point aim = run.point(random.nextBoolean() ? first - 1 : last + 1);
    double step = SHORTEST_SHIFT * Math.pow(LONGEST_SHIFT / SHORTEST_SHIFT, random.nextDouble());
    double angle = Math.atan2(aim.y() - from.y(), aim.x() - from.x());
    angle += random.nextGaussian() * Math.min(1.5, 2 / step);
    List<Point> points = new ArrayList<>(run.route().points());
    for (int index = first; index <= last; index++) {
      Point old = points.get(index);
      points.set(
          index, new Point(old.x() + step * Math.cos(angle), old.y() + step * Math.sin(angle)));
      if (!staysByRoad(road, points.get(index))) {
        return Optional.empty();
      }
    }
    return replace(layout, road, new Route(points, run.gap()));
  }

  /** Divides one of a road's pipes with a new manhole. */
  public Optional<Arrangement> add(Arrangement layout, int road, RandomGenerator random) {
    Run run = layout.run(road);
    int link = random.nextInt(run.last());
    if (link == run.gap() || graph.isFixed(road)) {
      return Optional.empty();
    }
    Point place = run.point(link).toward(run.point(link + 1), random.nextDouble(0.15, 0.85));
    return replace(layout, road, run.route().with(link + 1, place));
  }

  /** Takes one of a road's own manholes away, or routes it afresh if that needs fewer. */
  public Optional<Arrangement> remove(Arrangement layout, int road, RandomGenerator random) {
    Run run = layout.run(road);
    if (run.last() < 2 || graph.isFixed(road)) {
      return Optional.empty();
    }
    return replace(layout, road, run.route().without(random.nextInt(1, run.last())))
        .or(
            () ->
                reroute(layout, road, run.cut())
                    .filter(each -> each.run(road).last() < run.last()));
  }

  /** Leads one of a road's pipes through a new manhole, which need not be on its line. */
  Optional<Arrangement> insert(Arrangement layout, int road, int link, Point place) {
    Run run = layout.run(road);
    if (link == run.gap()
        || graph.isFixed(road)
        || !isLegal(road, run.point(link), place, false)
        || !isLegal(road, place, run.point(link + 1), false)
        || !staysByRoad(road, place)) {
      return Optional.empty();
    }
    return lay(layout, road, run.route().with(link + 1, place));
  }

  /**
   * Moves a junction's manhole and routes nothing afresh, so that its roads' far ends stay as they
   * are. A road that cannot follow gets a manhole close by, which takes the place of a cut's head.
   */
  Optional<Arrangement> drag(Arrangement layout, int node, int candidate) {
    Point place = routes.candidates(node).get(candidate);
    Optional<Arrangement> moved = Optional.of(layout.withCandidate(node, candidate));
    for (int road : graph.roadsAt(node)) {
      if (graph.isFixed(road)) {
        return Optional.empty();
      }
      if (graph.start(road) == node) {
        moved = moved.flatMap(each -> dragEnd(each, road, 0, place));
      }
      if (graph.end(road) == node) {
        moved = moved.flatMap(each -> dragEnd(each, road, each.run(road).last(), place));
      }
    }
    return moved;
  }

  private Optional<Arrangement> dragEnd(Arrangement layout, int road, int end, Point place) {
    Run run = layout.run(road);
    int link = Math.max(0, end - 1);
    boolean isGap = link == run.gap();
    Point next = run.point(end == 0 ? 1 : link);
    List<Point> points = new ArrayList<>(run.route().points());
    points.set(end, place);
    if (isLegal(road, place, next, isGap)) {
      return lay(layout, road, new Route(points, run.gap()));
    }
    Point old = run.point(end);
    Point between = old.toward(next, Math.min(0.5, CLOSE_BY / old.distance(next)));
    points.add(link + 1, between);
    int gap = run.gap() > link || isGap && end > 0 ? run.gap() + 1 : run.gap();
    return isLegal(road, place, between, isGap)
            && isLegal(road, between, next, false)
            && !(isGap && run.last() == 1)
        ? lay(layout, road, new Route(points, gap))
        : Optional.empty();
  }

  /** Moves one of a road's own manholes. Empty for either of its ends. */
  Optional<Arrangement> move(Arrangement layout, int road, int point, Point place) {
    Run run = layout.run(road);
    if (point == 0 || point == run.last() || graph.isFixed(road) || !staysByRoad(road, place)) {
      return Optional.empty();
    }
    List<Point> points = new ArrayList<>(run.route().points());
    points.set(point, place);
    return replace(layout, road, new Route(points, run.gap()));
  }

  /** Narrows a road's cut with a new head, on either side of it. */
  List<Arrangement> intoGap(Arrangement layout, int road, Point place) {
    Run run = layout.run(road);
    List<Point> points = run.route().with(run.gap() + 1, place).points();
    return IntStream.of(run.gap(), run.gap() + 1)
        .filter(gap -> staysByRoad(road, place))
        .mapToObj(gap -> replace(layout, road, new Route(points, gap)))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Moves some of a road's own manholes to its centreline, and adds any that are then needed. */
  Optional<Arrangement> centre(Arrangement layout, int road, int first, int last) {
    Run run = layout.run(road);
    List<Point> points = new ArrayList<>(run.route().points());
    for (int point = Math.max(1, first); point <= Math.min(run.last() - 1, last); point++) {
      points.set(point, onCentreline(road, points.get(point)));
    }
    return divided(layout, road, new Route(points, run.gap()));
  }

  /** Moves one of a road's own manholes, and adds any that are then needed. */
  Optional<Arrangement> stretch(Arrangement layout, int road, int point, Point place) {
    Run run = layout.run(road);
    if (point == 0 || point == run.last() || !staysByRoad(road, place)) {
      return Optional.empty();
    }
    List<Point> points = new ArrayList<>(run.route().points());
    points.set(point, place);
    return divided(layout, road, new Route(points, run.gap()));
  }

  /** Gives each pipe that is too long, or leaves the road, a manhole on the centreline. */
  private Optional<Arrangement> divided(Arrangement layout, int road, Route route) {
    Route divided = route;
    for (int link = route.points().size() - 2; link >= 0; link--) {
      Point from = route.points().get(link);
      Point to = route.points().get(link + 1);
      if (link != route.gap() && !isLegal(road, from, to, false)) {
        divided = divided.with(link + 1, onCentreline(road, from.toward(to, 0.5)));
      }
    }
    return graph.isFixed(road) ? Optional.empty() : replace(layout, road, divided);
  }

  /** The point of a road's centreline that is nearest to another. */
  Point onCentreline(int road, Point point) {
    LengthIndexedLine line = new LengthIndexedLine(routes.streets().street(road).centreline());
    Coordinate at = line.extractPoint(line.project(new Coordinate(point.x(), point.y())));
    return new Point(at.x, at.y);
  }

  /** Takes away one of a road's own manholes, and leaves the others where they are. */
  Optional<Arrangement> takeAway(Arrangement layout, int road, int point) {
    Run run = layout.run(road);
    Route route = run.route().without(point);
    return !graph.isFixed(road)
            && isLegal(road, run.point(point - 1), run.point(point + 1), route.gap() == point - 1)
        ? lay(layout, road, route)
        : Optional.empty();
  }

  private Optional<Arrangement> follow(Arrangement layout, int road, boolean keep) {
    Run old = layout.run(road);
    Optional<Arrangement> fresh = reroute(layout, road, old.cut());
    if (!keep
        || fresh.isEmpty()
        || old.route().isCurved()
        || fresh.get().run(road).last() < old.last()) {
      return fresh;
    }
    List<Point> points = new ArrayList<>(old.route().points());
    Run ends = fresh.get().run(road);
    points.set(0, ends.point(0));
    points.set(old.last(), ends.point(ends.last()));
    return replace(layout, road, new Route(points, old.gap())).or(() -> fresh);
  }

  private Optional<Arrangement> replace(Arrangement layout, int road, Route route) {
    Run old = layout.run(road);
    List<Point> points = route.points();
    for (int link = 0; link + 1 < points.size(); link++) {
      Point from = points.get(link);
      Point to = points.get(link + 1);
      boolean unchanged =
          link < old.last()
              && from.equals(old.point(link))
              && to.equals(old.point(link + 1))
              && (link == route.gap()) == (link == old.gap());
      if (!unchanged && !isLegal(road, from, to, link == route.gap())) {
        return Optional.empty();
      }
    }
    return lay(layout, road, route);
  }

  /** Gives a road a route whose links are legal, if it serves the road and lies on the terrain. */
  Optional<Arrangement> lay(Arrangement layout, int road, Route route) {
    Run old = layout.run(road);
    if (routes.exposure().worsens(road, old.route(), route, EXPOSED * rules.serviceReach())) {
      return Optional.empty();
    }
    Run run = routes.onGround(road, route, old.cut());
    if (bindingFine(run) > bindingFine(old)) {
      return Optional.empty();
    }
    return IntStream.rangeClosed(0, run.last()).anyMatch(index -> Double.isNaN(run.ground(index)))
        ? Optional.empty()
        : Optional.of(layout.withRun(road, run));
  }

  private boolean isLegal(int road, Point from, Point to, boolean isGap) {
    double length = from.distance(to);
    return length >= rules.minSeparation() + MARGIN
        && length <= (isGap ? rules.maxCutGap() : routes.spacing(road)) - MARGIN
        && routes.corridor().covers(from, to);
  }

  /** Keeps a manhole from wandering into a side street, which would leave its own unserved. */
  private boolean staysByRoad(int road, Point point) {
    Coordinate[] centreline = routes.streets().street(road).centreline().getCoordinates();
    double offset = Distance.pointToSegmentString(new Coordinate(point.x(), point.y()), centreline);
    // In a square, it may go half way to the curb.
    return offset <= rules.serviceReach() / 3 || routes.corridor().toCurb(point, offset) >= offset;
  }
}

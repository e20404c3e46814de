package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LineString;
import org.thalweg.planning.Point;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.local.Conduit;
import org.thalweg.planning.local.LocalPlacement;
import org.thalweg.planning.local.Place;
import org.thalweg.planning.routing.RouteTable.Entry;
import org.thalweg.planning.routing.Source.Draft;

/**
 * The routes of one road between the candidates at its ends, whole or cut. Safe to ask from any
 * thread, and routers share nothing that changes.
 *
 * <p>Nothing is worked out until it is asked for, and all tables together sweep each candidate
 * once. Where the solver finds no way, the route follows the centreline. Any method may throw
 * {@link RoutingException} if the solver misbehaves, or OperationCanceledException if it is
 * cancelled.
 */
public final class RoadRouter {
  /** Where a cut's gap may start, in gaps before the chainage asked for, the most central first. */
  private static final double[] GAP_SHIFTS = {0.5, 0.75, 0.25, 0.98, 0};

  private static final double PINCH_STEP = 0.25;

  private final Corridor corridor;
  private final RoutingRules rules;
  private final Lazy<RoadEnd> start;
  private final Lazy<RoadEnd> end;
  private final Lazy<RouteTable> through;
  private final Lazy<RouteTable> cutAtFrom;
  private final Lazy<RouteTable> cutAtTo;
  private final Lazy<Optional<Detours>> detours;

  /**
   * Prepares a road.
   *
   * @param centreline from the centre of one intersection to that of the other
   * @param from the candidates at the centreline's start, or one fixed point anywhere across the
   *     road there, even at the curb
   * @param to the same at its end
   */
  public RoadRouter(
      Corridor corridor,
      LineString centreline,
      List<Point> from,
      List<Point> to,
      RoutingRules rules,
      LocalPlacement solver,
      SolveContext context) {
    this.corridor = corridor;
    this.rules = rules;
    Centreline line = Centreline.of(centreline);
    List<Point> starts = List.copyOf(from);
    List<Point> ends = List.copyOf(to);
    Lazy<Roadway> roadway =
        new Lazy<>(
            () ->
                Roadway.survey(
                    corridor,
                    line,
                    Stream.concat(starts.stream(), ends.stream()),
                    rules.maxSpacing()));
    start = new Lazy<>(() -> new RoadEnd(roadway.get(), starts, rules, solver, context));
    end = new Lazy<>(() -> new RoadEnd(roadway.get().reversed(), ends, rules, solver, context));
    detours = new Lazy<>(() -> Detours.of(corridor, centreline, start.get(), end.get(), rules));
    through = new Lazy<>(() -> new RouteTable(starts.size(), ends.size(), this::whole));
    cutAtFrom = new Lazy<>(() -> new RouteTable(starts.size(), ends.size(), this::headAtFrom));
    cutAtTo = new Lazy<>(() -> new RouteTable(starts.size(), ends.size(), this::headAtTo));
  }

  /** The strip in which the solver works, from the road's start to its end. */
  public Conduit conduit() {
    return start.get().roadway().conduit();
  }

  /** The ways round what lies in the road; empty if nothing does. */
  public Optional<Detours> detours() {
    return detours.get();
  }

  /** Pipelines with no cut. */
  public RouteTable through() {
    return through.get();
  }

  /** The first link is the gap, and the pipeline drains to the road's end. */
  public RouteTable cutAtFrom() {
    return cutAtFrom.get();
  }

  /** The last link is the gap, and the pipeline drains to the road's start. */
  public RouteTable cutAtTo() {
    return cutAtTo.get();
  }

  /**
   * Two heads either side of a distance along the centreline, which drain to opposite ends. The gap
   * slides by up to half its length if that saves a manhole. Empty where there is no room for it.
   */
  public Optional<Route> cutAt(int i, int j, double chainage) {
    Roadway roadway = start.get().roadway();
    List<Draft> best = List.of();
    int fewest = Integer.MAX_VALUE;
    for (double shift : GAP_SHIFTS) {
      double station = roadway.stationOf(chainage - shift * rules.maxCutGap());
      if (station < 0 || station > conduit().lastGate()) {
        continue;
      }
      Place head = conduit().centre(station);
      Optional<Draft> first = start.get().source(i).draftBest(List.of(head));
      Optional<Draft> second = end.get().source(j).draftBest(start.get().headsBeyond(head));
      if (first.isPresent() && second.isPresent()) {
        int pipes = first.get().pipes() + second.get().pipes();
        if (pipes < fewest) {
          fewest = pipes;
          best = List.of(first.get(), second.get());
        }
      }
    }
    return best.isEmpty()
        ? Optional.empty()
        : Optional.of(cut(best.get(0).finish(), best.get(1).finish()))
            .filter(route -> rules.spacing().separates(route.points()));
  }

  /** Why no pipeline joins the first candidates, in a sentence that names the place; or empty. */
  public Optional<String> obstacle() {
    if (whole(0, 0).isPresent()) {
      return Optional.empty();
    }
    Roadway roadway = start.get().roadway();
    for (double chainage = 0; chainage <= roadway.length(); chainage += PINCH_STEP) {
      Point point = roadway.centreAt(chainage);
      if (!corridor.covers(point, roadway.centreAt(chainage + PINCH_STEP))) {
        return Optional.of(tooNarrow(point));
      }
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "No pipeline with manholes %.1f to %.1f m apart fits the road from %s to %s.",
            rules.minSeparation(),
            rules.maxSpacing(),
            text(start.get().target(0).point()),
            text(end.get().target(0).point())));
  }

  private String tooNarrow(Point point) {
    return corridor.curbClearance() == 0
        ? "The road is pinched shut near " + text(point) + "."
        : String.format(
            Locale.ROOT,
            "The road near %s is too narrow for a pipe to keep %.2f m from both curbs.",
            text(point),
            corridor.curbClearance());
  }

  private static String text(Point point) {
    return String.format(Locale.ROOT, "(%.1f, %.1f)", point.x(), point.y());
  }

  private Optional<Entry> whole(int i, int j) {
    return start
        .get()
        .source(i)
        .draftBest(List.of(end.get().target(j)))
        .map(d -> new Entry(d.pipes() - 1, d.length(), () -> new Route(d.finish(), Route.NO_GAP)));
  }

  private Optional<Entry> headAtFrom(int i, int j) {
    List<Point> across = List.of(start.get().source(i).place().point());
    return allGap(i, j)
        .or(
            () ->
                start
                    .get()
                    .headFor(i, end.get().source(j))
                    .map(d -> new Entry(d.pipes(), d.length(), () -> cut(across, d.finish()))));
  }

  private Optional<Entry> headAtTo(int i, int j) {
    List<Point> across = List.of(end.get().source(j).place().point());
    return allGap(i, j)
        .or(
            () ->
                end.get()
                    .headFor(j, start.get().source(i))
                    .map(d -> new Entry(d.pipes(), d.length(), () -> cut(d.finish(), across))));
  }

  private Optional<Entry> allGap(int i, int j) {
    Place target = end.get().target(j);
    if (!start.get().spans(i, target)) {
      return Optional.empty();
    }
    Point source = start.get().source(i).place().point();
    return Optional.of(new Entry(0, 0, () -> new Route(List.of(source, target.point()), 0)));
  }

  /** Joins two rows of manholes, each from its end of the road to the gap. */
  private static Route cut(List<Point> fromStart, List<Point> fromEnd) {
    List<Point> points = new ArrayList<>(fromEnd);
    Collections.reverse(points);
    points.addAll(0, fromStart);
    return new Route(points, fromStart.size() - 1);
  }
}

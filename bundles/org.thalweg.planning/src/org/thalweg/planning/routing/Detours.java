package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.thalweg.planning.Point;
import org.thalweg.planning.around.Surroundings;
import org.thalweg.planning.local.Conduit;
import org.thalweg.planning.local.Place;

/**
 * The routes of one road that keep clear of what lies in it, for where the solver's own do not.
 * They are the cheapest ways through a {@link Lattice}, so a pipeline takes the side that has room,
 * and changes sides squarely where it must. Safe to ask from any thread.
 */
public final class Detours {
  /** A route must be fined less by this many manholes to be worth changing to. */
  private static final double WORTHWHILE = 1e-6;

  /** No pipe of a road lies further from its centreline, in metres. */
  private static final double WIDEST_HALF = 20;

  private static final double STRAIGHT_ENOUGH = 0.95;

  private final Roadway roadway;
  private final Conduit conduit;
  private final RoutingRules rules;
  private final Surroundings around;
  private final Lazy<Lattice> lattice;
  private final List<Lazy<LatticeWays>> fromStart;
  private final List<Lazy<LatticeWays>> fromEnd;

  private Detours(RoadEnd start, RoadEnd end, RoutingRules rules, Surroundings around) {
    roadway = start.roadway();
    conduit = roadway.conduit();
    this.rules = rules;
    this.around = around;
    lattice = new Lazy<>(() -> new Lattice(roadway, rules.spacing(), around));
    fromStart = ways(start.size(), candidate -> start.source(candidate).place(), true);
    fromEnd = ways(end.size(), end::target, false);
  }

  /** The detours of a road; empty if there is nothing near it to keep away from. */
  static Optional<Detours> of(
      Corridor corridor, LineString centreline, RoadEnd start, RoadEnd end, RoutingRules rules) {
    Envelope box = centreline.getEnvelopeInternal();
    box.expandBy(WIDEST_HALF);
    Surroundings near = corridor.surroundings().inBox(box);
    return near.isEmpty() ? Optional.empty() : Optional.of(new Detours(start, end, rules, near));
  }

  /** Whether a no-dig area lies near the road. */
  public boolean hasAreas() {
    return !around.areas().isEmpty();
  }

  private List<Lazy<LatticeWays>> ways(int count, IntFunction<Place> candidate, boolean atStart) {
    return IntStream.range(0, count)
        .mapToObj(
            number ->
                new Lazy<>(() -> new LatticeWays(lattice.get(), candidate.apply(number), atStart)))
        .toList();
  }

  /**
   * The solver's route between two candidates, or one that is cheaper with its fines.
   *
   * @param cut the chainage of the road's cut: 0 or its length for an end, NaN for none
   */
  public synchronized Optional<Route> improve(
      Optional<Route> solved, int from, int to, double cut) {
    if (solved.isEmpty()) {
      return solved;
    }
    Route own = solved.get();
    List<Point> points = own.points();
    double fine = around.route(own);
    if (fine
        <= around.manhole(points.get(0))
            + around.manhole(points.get(points.size() - 1))
            + WORTHWHILE) {
      return solved;
    }
    LatticeWays start = fromStart.get(from).get();
    LatticeWays end = fromEnd.get(to).get();
    Optional<Route> found;
    if (Double.isNaN(cut)) {
      found = whole(start, end);
    } else if (own.gap() == 0 || own.gap() == points.size() - 2) {
      found = cutAtEnd(start, end, own.gap() == 0);
    } else {
      found = cutInside(start, end, cut);
    }
    return found
        .map(this::straightened)
        .filter(route -> rules.spacing().separates(route.points()))
        .filter(
            route -> route.manholes() + around.route(route) < own.manholes() + fine - WORTHWHILE)
        .or(() -> solved);
  }

  private Optional<Route> whole(LatticeWays start, LatticeWays end) {
    Lattice places = lattice.get();
    double least = places.pipe(start.end(), end.end());
    int best = -1;
    for (int place = 0; place < places.size(); place++) {
      double cost = start.cost(place) + end.cost(place) - places.manhole(place);
      cost += cost < least ? places.turn(start.before(place), place, end.before(place)) : 0;
      if (cost < least) {
        least = cost;
        best = place;
      }
    }
    if (best < 0) {
      return Double.isFinite(least)
          ? Optional.of(new Route(List.of(start.end().point(), end.end().point()), Route.NO_GAP))
          : Optional.empty();
    }
    List<Point> rest = end.points(best);
    return Optional.of(
        new Route(joined(start.points(best), rest.subList(0, rest.size() - 1)), Route.NO_GAP));
  }

  private Optional<Route> cutAtEnd(LatticeWays start, LatticeWays end, boolean atStart) {
    Lattice places = lattice.get();
    LatticeWays outlet = atStart ? end : start;
    double least = Double.POSITIVE_INFINITY;
    int best = -1;
    for (int head = 0; head < places.size(); head++) {
      if (outlet.cost(head) < least
          && (atStart
              ? isGap(start.end(), places.place(head))
              : isGap(places.place(head), end.end()))) {
        least = outlet.cost(head);
        best = head;
      }
    }
    if (best < 0) {
      return Optional.empty();
    }
    return Optional.of(
        atStart
            ? cut(List.of(start.end().point()), end.points(best))
            : cut(start.points(best), List.of(end.end().point())));
  }

  private Optional<Route> cutInside(LatticeWays start, LatticeWays end, double chainage) {
    Lattice places = lattice.get();
    double station = roadway.stationOf(chainage);
    double earliest = roadway.stationOf(chainage - rules.maxCutGap());
    double least = Double.POSITIVE_INFINITY;
    Optional<Route> best = Optional.empty();
    for (int first = 0;
        first < places.size() && places.place(first).station() <= station;
        first++) {
      for (int second = first + 1;
          second < places.size() && places.place(first).station() >= earliest;
          second++) {
        double cost = start.cost(first) + end.cost(second);
        if (cost < least
            && places.place(second).station() >= station
            && isGap(places.place(first), places.place(second))) {
          least = cost;
          best = Optional.of(cut(start.points(first), end.points(second)));
        }
      }
    }
    return best;
  }

  private boolean isGap(Place from, Place to) {
    double gap = from.distance(to);
    return gap <= rules.maxCutGap() - Conduit.SLACK
        && rules.spacing().separates(gap - Conduit.SLACK)
        && conduit.sees(from, to);
  }

  /** Replaces each row of pipes by an evenly divided straight run, wherever that is no worse. */
  private Route straightened(Route found) {
    Route route = found;
    for (int first = 0; first + 2 < route.points().size(); first++) {
      int limit = route.gap() >= first ? route.gap() : route.points().size() - 1;
      for (int last = limit; last >= first + 2; last--) {
        Optional<Route> straight = straightBetween(route, first, last);
        if (straight.isPresent()) {
          route = straight.get();
          break;
        }
      }
    }
    return route;
  }

  private Optional<Route> straightBetween(Route route, int first, int last) {
    Point from = route.points().get(first);
    Point to = route.points().get(last);
    int pipes = (int) Math.ceil(from.distance(to) / rules.spacing().fullLength());
    Route old = new Route(route.points().subList(first, last + 1), Route.NO_GAP);
    // A much shorter run would be a short cut through another street.
    if (pipes > last - first
        || from.distance(to) < STRAIGHT_ENOUGH * old.length()
        || !conduit.inRoad(from, to)) {
      return Optional.empty();
    }
    List<Point> run = new ArrayList<>();
    for (int pipe = 0; pipe < pipes; pipe++) {
      run.add(from.toward(to, (double) pipe / pipes));
    }
    run.add(to);
    if (around.route(new Route(run, Route.NO_GAP)) > around.route(old)) {
      return Optional.empty();
    }
    List<Point> points = new ArrayList<>(route.points().subList(0, first));
    points.addAll(run);
    points.addAll(route.points().subList(last + 1, route.points().size()));
    return Optional.of(
        new Route(
            points, route.gap() >= last ? route.gap() + pipes - (last - first) : route.gap()));
  }

  private static Route cut(List<Point> fromStart, List<Point> fromEnd) {
    return new Route(joined(fromStart, fromEnd), fromStart.size() - 1);
  }

  private static List<Point> joined(List<Point> fromStart, List<Point> fromEnd) {
    List<Point> points = new ArrayList<>(fromEnd);
    Collections.reverse(points);
    points.addAll(0, fromStart);
    return points;
  }
}

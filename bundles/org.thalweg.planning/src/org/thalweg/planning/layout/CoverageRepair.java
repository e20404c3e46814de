package org.thalweg.planning.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thalweg.planning.Point;
import org.thalweg.planning.edges.RoadGraph;

/**
 * Brings a pipe within reach of street that has none, as beside a cut in a wide road or outside a
 * sharp bend. It moves a manhole or a cut, or else adds a manhole. Thread safe.
 */
public final class CoverageRepair {
  /** In manholes: what it is worth to serve all of a patch, and each square metre of it. */
  private static final double WORTH = 1.5;

  private static final double WORTH_OF_AREA = 0.25;

  /** In square metres. A change must gain this much or cure the patch, so that the changes end. */
  private static final double LEAST_GAIN = 0.1;

  private static final int MOST_ROUNDS = 6;

  /** In reaches: how far from an unserved point a pipe may be led towards it. */
  private static final double NEAR = 2.5;

  /** How far inside the reach of an unserved point a manhole is tried, in shares of the reach. */
  private static final double[] RANGES = {0.99, 0.93, 0.85, 0.7, 0.5, 0.25};

  private static final int DIRECTIONS = 36;

  private final RoadRoutes routes;
  private final RoadGraph graph;
  private final Conflicts conflicts;
  private final Coverage coverage;
  private final Turns turns;
  private final RunEdits edits;

  public CoverageRepair(RoadRoutes routes, Conflicts conflicts) {
    this.routes = routes;
    this.conflicts = conflicts;
    graph = routes.streets().graph();
    coverage = routes.coverage();
    turns = new Turns(routes);
    edits = new RunEdits(routes);
  }

  /** A layout that serves every curb, but for those that no change is worth it or has room for. */
  Arrangement mend(Arrangement start) {
    Arrangement layout = start;
    Arrangement before = null;
    for (int round = 0; round < MOST_ROUNDS && layout != before; round++) {
      before = layout;
      for (int road = 0; road < graph.roadCount(); road++) {
        for (Point unserved : coverage.patches(layout, road)) {
          if (!coverage.servesAbout(layout, road, unserved)) {
            layout = best(layout, road, unserved, options(layout, road, unserved));
          }
        }
      }
    }
    return layout;
  }

  /** Whether a move leaves more street out of reach. */
  public boolean isNeeded(Arrangement before, Arrangement moved) {
    return coverage.shrinks(before, moved);
  }

  /**
   * A quick remedy for a search's move, which changes only the roads that the move has. Empty
   * unless it serves as much as before the move.
   */
  public Optional<Arrangement> ease(Arrangement before, Arrangement moved) {
    Arrangement layout = moved;
    for (int road = 0; road < graph.roadCount(); road++) {
      if (before.run(road) == moved.run(road)) {
        continue;
      }
      for (Point unserved : coverage.patches(layout, road)) {
        if (!coverage.servesAbout(layout, road, unserved)) {
          List<Arrangement> options = new ArrayList<>();
          addChanges(layout, road, unserved, placesAbreast(road, unserved), options);
          layout = best(layout, road, unserved, options);
        }
      }
    }
    return coverage.shrinks(before, layout) ? Optional.empty() : Optional.of(layout);
  }

  private Arrangement best(
      Arrangement layout, int road, Point unserved, List<Arrangement> options) {
    Arrangement best = layout;
    double leastRise = 0;
    for (Arrangement option : options) {
      double growth = coverage.growth(layout, option);
      boolean cures = growth < 0 && coverage.servesAbout(option, road, unserved);
      double rise =
          routes.rise(layout, option) / routes.manholeCost()
              + WORTH_OF_AREA * growth
              - (cures ? WORTH : 0);
      if ((cures || growth < -LEAST_GAIN) && rise < leastRise) {
        // A sharp turn is eased later, at the price of a manhole or so.
        rise += Math.max(0, turns.growth(layout, option));
        if (rise < leastRise && conflicts.clashGrowth(layout, option) <= 0) {
          best = option;
          leastRise = rise;
        }
      }
    }
    return best;
  }

  private List<Arrangement> options(Arrangement layout, int road, Point unserved) {
    List<Arrangement> options = new ArrayList<>();
    for (int node : new int[] {graph.start(road), graph.end(road)}) {
      for (int candidate = 0; candidate < routes.candidates(node).size(); candidate++) {
        edits.moveJunction(layout, node, candidate, true).ifPresent(options::add);
      }
    }
    if (layout.run(road).route().isCut()) {
      edits.reroute(layout, road, 0).ifPresent(options::add);
      edits.reroute(layout, road, graph.length(road)).ifPresent(options::add);
    }
    List<Point> places = placesAbout(unserved);
    for (int other : coverage.neighbours(road)) {
      addChanges(layout, other, unserved, places, options);
    }
    return options;
  }

  private void addChanges(
      Arrangement layout, int road, Point unserved, List<Point> places, List<Arrangement> options) {
    Run run = layout.run(road);
    for (int link = 0; link < run.last() && !graph.isFixed(road); link++) {
      if (run.route().distance(link, unserved) < NEAR * coverage.reach()) {
        addChanges(layout, road, link, places, options);
      }
    }
  }

  /** Leads a link through each of some places, by moving one of its ends or by a new manhole. */
  private void addChanges(
      Arrangement layout, int road, int link, List<Point> places, List<Arrangement> options) {
    edits.centre(layout, road, link, link + 1).ifPresent(options::add);
    edits.centre(layout, road, 0, layout.run(road).last()).ifPresent(options::add);
    for (Point place : places) {
      edits.stretch(layout, road, link, place).ifPresent(options::add);
      edits.stretch(layout, road, link + 1, place).ifPresent(options::add);
      edits.insert(layout, road, link, place).ifPresent(options::add);
      if (link == layout.run(road).gap()) {
        options.addAll(edits.intoGap(layout, road, place));
      }
    }
  }

  /** The nearest place on the centreline, and the one in line with it that just serves a point. */
  private List<Point> placesAbreast(int road, Point unserved) {
    Point middle = edits.onCentreline(road, unserved);
    double share = RANGES[1] * coverage.reach() / unserved.distance(middle);
    return Double.isFinite(share)
        ? List.of(middle, unserved.toward(middle, share))
        : List.of(middle);
  }

  /** The places in the road from which a pipe would serve a point. */
  private List<Point> placesAbout(Point unserved) {
    List<Point> places = new ArrayList<>();
    for (double range : RANGES) {
      places.addAll(TurnRepair.ring(unserved, range * coverage.reach(), DIRECTIONS));
    }
    places.removeIf(place -> !routes.corridor().covers(place));
    return places;
  }
}

package org.thalweg.planning.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.thalweg.planning.Point;
import org.thalweg.planning.edges.RoadGraph;

/**
 * Eases the turns that are too sharp, which global placement cannot see because each involves two
 * roads. It moves a junction's manhole, or else one next to it, or else adds one. Thread safe.
 */
public final class TurnRepair {
  /** In manholes: what it is worth to be rid of a turn that is only just too sharp. */
  private static final double WORTH = 2;

  /** A change must do this much good, so that no manhole is spent on a hair. */
  private static final double LEAST_GAIN = 0.05;

  private static final int WALKS = 10;

  private static final double[] SHIFTS = {0.4, 1, 2, 3.5, 6};
  private static final int SHIFT_DIRECTIONS = 12;

  /** How much further than the least separation from a sharp turn a manhole is tried. */
  private static final double[] STAND_OFFS = {0.1, 1, 2.5, 5, 9, 15, 25};

  private static final int STAND_OFF_DIRECTIONS = 36;

  private final RoadRoutes routes;
  private final RoadGraph graph;
  private final Conflicts conflicts;
  private final Turns turns;
  private final RunEdits edits;
  private final TurnWalk walk;
  private final Pricing pricing;

  /** A manhole of a road, and the step, 1 or -1, to the next one on one side of it. */
  private record Side(int road, int point, int step) {}

  /** A changed layout, by how much its price and its fine rise, and how its faults grow. */
  private record Remedy(Arrangement layout, double rise, double growth) {}

  /** Prices remedies as on easy ground. */
  public TurnRepair(RoadRoutes routes, Conflicts conflicts) {
    this(routes, conflicts, new RunEdits(routes), routes::rise);
  }

  private TurnRepair(RoadRoutes routes, Conflicts conflicts, RunEdits edits, Pricing pricing) {
    this.routes = routes;
    this.conflicts = conflicts;
    graph = routes.streets().graph();
    turns = new Turns(routes);
    this.edits = edits;
    walk = new TurnWalk(routes, conflicts, edits);
    this.pricing = pricing;
  }

  /** The same repair with other prices for its remedies. It is as thread safe as they are. */
  public TurnRepair pricedBy(Pricing other) {
    return new TurnRepair(routes, conflicts, edits, other);
  }

  /** What a layout's sharp turns may cost to mend. */
  public double fine(Arrangement layout) {
    return WORTH * routes.manholeCost() * turns.faults(layout);
  }

  /** How much greater the fine of a changed copy is. */
  public double fineRise(Arrangement before, Arrangement after) {
    return WORTH * routes.manholeCost() * turns.growth(before, after);
  }

  /**
   * A layout without sharp turns, but for any that locks or a narrow road leave no room to ease.
   * Where nothing else helps, it takes room that was to be left for a later system.
   */
  public Arrangement mend(Arrangement start) {
    Arrangement layout = mendInRounds(start);
    return turns.faults(layout) > 0 && routes.corridor().surroundings().keepsRoom()
        ? new TurnRepair(routes, conflicts, RunEdits.takingRoom(routes), pricing)
            .mendInRounds(layout)
        : layout;
  }

  private Arrangement mendInRounds(Arrangement start) {
    Arrangement layout = start;
    // A remedy may leave a lesser fault next door. Each round leaves fewer in all, so they end.
    for (Arrangement before = null; layout != before && turns.faults(layout) > 0; ) {
      before = layout;
      layout = mendSingly(layout);
      layout = layout == before ? mendByWalks(layout) : layout;
    }
    return layout;
  }

  private Arrangement mendByWalks(Arrangement start) {
    Arrangement layout = start;
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int attempt = 0; attempt < WALKS && turns.atJunction(layout, node) > 0; attempt++) {
        layout = walk.atJunction(layout, node, attempt);
      }
    }
    for (int road = 0; road < graph.roadCount(); road++) {
      for (int point = 1; point < layout.run(road).last(); point++) {
        if (turns.atManhole(layout.run(road), point) > 0) {
          layout = walk.atManhole(layout, road, point);
        }
      }
    }
    return layout;
  }

  /** Takes the cheapest change that helps at each sharp turn. */
  private Arrangement mendSingly(Arrangement start) {
    Arrangement layout = start;
    for (int node = 0; node < graph.nodeCount(); node++) {
      layout = turns.atJunction(layout, node) > 0 ? mendJunction(layout, node) : layout;
    }
    for (int road = 0; road < graph.roadCount(); road++) {
      for (int point = 1; point < layout.run(road).last(); point++) {
        if (turns.atManhole(layout.run(road), point) > 0) {
          layout = mendManhole(layout, road, point);
        }
      }
    }
    return layout;
  }

  /**
   * A quick remedy for the turns that a search's move has sharpened: other candidates at those
   * junctions. Conflicts are the caller's to look for.
   */
  public Arrangement ease(Arrangement before, Arrangement moved) {
    if (!turns.areLimited()) {
      return moved;
    }
    Arrangement layout = moved;
    BitSet nodes = turns.changedJunctions(before, moved);
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      if (turns.atJunction(layout, node) > turns.atJunction(before, node)) {
        layout = nearestToOutlet(layout, node);
      }
    }
    return layout;
  }

  /** The further a junction's manhole stands along its outlet, the gentler are all its turns. */
  private Arrangement nearestToOutlet(Arrangement layout, int node) {
    int outlet = layout.outlet(node);
    Run run = layout.run(outlet);
    Point next = run.point(graph.start(outlet) == node ? 1 : run.last() - 1);
    List<Point> places = routes.candidates(node);
    int nearest = layout.candidate(node);
    for (int candidate = 0; candidate < places.size(); candidate++) {
      if (places.get(candidate).distance(next) < places.get(nearest).distance(next)) {
        nearest = candidate;
      }
    }
    return edits
        .moveJunction(layout, node, nearest, true)
        .filter(eased -> turns.growth(layout, eased) < 0)
        .orElse(layout);
  }

  private Arrangement mendJunction(Arrangement layout, int node) {
    List<Side> sides = new ArrayList<>();
    for (int road : graph.roadsAt(node)) {
      if (graph.start(road) == node) {
        sides.add(new Side(road, 0, 1));
      }
      if (graph.end(road) == node) {
        sides.add(new Side(road, layout.run(road).last(), -1));
      }
    }
    return firstCure(
        layout,
        List.of(
            () -> otherCandidates(layout, node),
            () -> nextMoved(layout, sides),
            () -> closeBy(layout, sides)));
  }

  private Arrangement mendManhole(Arrangement layout, int road, int point) {
    List<Side> sides = List.of(new Side(road, point, 1), new Side(road, point, -1));
    return firstCure(
        layout,
        List.of(
            () -> shifted(layout, road, point),
            () -> nextMoved(layout, sides),
            () -> chamfered(layout, road, point),
            () -> closeBy(layout, sides)));
  }

  /**
   * Tries each kind of change in turn, but no further once one cures a turn for next to nothing.
   */
  private Arrangement firstCure(Arrangement layout, List<Supplier<List<Arrangement>>> kinds) {
    Remedy best = new Remedy(layout, Double.POSITIVE_INFINITY, 0);
    for (Supplier<List<Arrangement>> kind : kinds) {
      for (Arrangement option : kind.get()) {
        double growth = turns.growth(layout, option);
        if (growth < -LEAST_GAIN) {
          double rise = edits.rise(pricing, layout, option) + WORTH * routes.manholeCost() * growth;
          if (rise < best.rise && !conflicts.grow(layout, option)) {
            best = new Remedy(option, rise, growth);
          }
        }
      }
      if (best.growth <= -1
          && edits.rise(pricing, layout, best.layout) < routes.manholeCost() / 4) {
        break;
      }
    }
    return best.layout;
  }

  private List<Arrangement> otherCandidates(Arrangement layout, int node) {
    List<Arrangement> options = new ArrayList<>();
    for (int candidate = 0; candidate < routes.candidates(node).size(); candidate++) {
      if (candidate != layout.candidate(node)) {
        edits.moveJunction(layout, node, candidate, true).ifPresent(options::add);
      }
    }
    return options;
  }

  /** Moves the next manhole on each side a little, or the cut of a road to its other end. */
  private List<Arrangement> nextMoved(Arrangement layout, List<Side> sides) {
    List<Arrangement> options = new ArrayList<>();
    for (Side side : sides) {
      Run run = layout.run(side.road);
      int next = side.point + side.step;
      if (next == 0 || next == run.last()) {
        int node = next == 0 ? graph.start(side.road) : graph.end(side.road);
        options.addAll(otherCandidates(layout, node));
      } else {
        options.addAll(shifted(layout, side.road, next));
      }
      if (run.route().isCut()) {
        edits
            .reroute(layout, side.road, side.step > 0 ? 0 : graph.length(side.road))
            .ifPresent(options::add);
      }
    }
    return options;
  }

  private List<Arrangement> shifted(Arrangement layout, int road, int point) {
    List<Arrangement> options = new ArrayList<>();
    for (double distance : SHIFTS) {
      for (Point place : ring(layout.run(road).point(point), distance, SHIFT_DIRECTIONS)) {
        edits.move(layout, road, point, place).ifPresent(options::add);
      }
    }
    return options;
  }

  /** Cuts a corner off with two manholes in place of one. They stay on the pipes' lines. */
  private List<Arrangement> chamfered(Arrangement layout, int road, int point) {
    Run run = layout.run(road);
    Point corner = run.point(point);
    List<Arrangement> options = new ArrayList<>();
    for (double standOff : STAND_OFFS) {
      double distance = routes.rules().minSeparation() + standOff;
      double back = distance / corner.distance(run.point(point - 1));
      double on = distance / corner.distance(run.point(point + 1));
      if (back < 1 && on < 1) {
        edits
            .insert(layout, road, point, corner.toward(run.point(point + 1), on))
            .flatMap(two -> edits.move(two, road, point, corner.toward(run.point(point - 1), back)))
            .ifPresent(options::add);
      }
    }
    return options;
  }

  /** Shares a turn with a manhole close by: the next one if it can come so far, or a new one. */
  private List<Arrangement> closeBy(Arrangement layout, List<Side> sides) {
    List<Arrangement> options = new ArrayList<>();
    for (Side side : sides) {
      Point corner = layout.run(side.road).point(side.point);
      int link = Math.min(side.point, side.point + side.step);
      for (double standOff : STAND_OFFS) {
        double distance = routes.rules().minSeparation() + standOff;
        for (Point place : ring(corner, distance, STAND_OFF_DIRECTIONS)) {
          edits.move(layout, side.road, side.point + side.step, place).ifPresent(options::add);
          edits.insert(layout, side.road, link, place).ifPresent(options::add);
        }
      }
    }
    return options;
  }

  static List<Point> ring(Point centre, double radius, int count) {
    List<Point> ring = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double angle = 2 * Math.PI * i / count;
      ring.add(
          new Point(centre.x() + radius * Math.cos(angle), centre.y() + radius * Math.sin(angle)));
    }
    return ring;
  }
}

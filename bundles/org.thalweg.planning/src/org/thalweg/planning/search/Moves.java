package org.thalweg.planning.search;

import java.util.BitSet;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.thalweg.planning.edges.MoveKind;
import org.thalweg.planning.edges.RoadGraph;
import org.thalweg.planning.layout.Arrangement;
import org.thalweg.planning.layout.RoadRoutes;
import org.thalweg.planning.layout.RunEdits;

/** Draws moves: changed copies of an arrangement that keep its locks and each road's rules. */
final class Moves {
  /** Cuts inside a road are tried at multiples of this, so that their routes can be reused. */
  private static final double CUT_STEP = 10;

  /** The chance that a swap turns one more road round before it cuts one. */
  private static final double FURTHER = 0.55;

  private static final int DRAWS = 8;

  private final RoadRoutes routes;
  private final RoadGraph graph;
  private final RunEdits edits;

  Moves(RoadRoutes routes) {
    this.routes = routes;
    graph = routes.streets().graph();
    edits = new RunEdits(routes);
  }

  Optional<Arrangement> draw(MoveKind kind, Arrangement layout, RandomGenerator random) {
    int road = random.nextInt(graph.roadCount());
    return switch (kind) {
      case SWAP_ROADS -> swap(layout, chord(layout, random), random);
      case MOVE_CUT -> moveCut(layout, chord(layout, random), random);
      case MOVE_INTERSECTION -> moveJunction(layout, random.nextInt(graph.nodeCount()), random);
      case SHIFT_MANHOLE -> edits.shift(layout, road, random);
      case ADD_MANHOLE -> edits.add(layout, road, random);
      case REMOVE_MANHOLE -> edits.remove(layout, road, random);
    };
  }

  /** A chord, unless they are so few that none was drawn. */
  private int chord(Arrangement layout, RandomGenerator random) {
    int road = random.nextInt(graph.roadCount());
    for (int draw = 0; draw < DRAWS * DRAWS && !layout.run(road).route().isCut(); draw++) {
      road = random.nextInt(graph.roadCount());
    }
    return road;
  }

  private Optional<Arrangement> swap(Arrangement layout, int chord, RandomGenerator random) {
    int first = random.nextBoolean() ? graph.start(chord) : graph.end(chord);
    BitSet newWay = wayFrom(layout, graph.across(chord, first));
    if (!layout.run(chord).route().isCut() || newWay.get(first) || !graph.canDrain(first, chord)) {
      return Optional.empty();
    }
    Arrangement turned = layout.withOutlet(first, chord);
    int top = first;
    while (random.nextDouble() < FURTHER
        && !newWay.get(layout.below(top))
        && graph.canDrain(layout.below(top), layout.outlet(top))) {
      turned = turned.withOutlet(layout.below(top), layout.outlet(top));
      top = layout.below(top);
    }
    int broken = layout.outlet(top);
    return edits
        .reroute(turned, chord, Double.NaN)
        .flatMap(joined -> cut(joined, broken, random))
        .map(swapped -> settleEnds(settleEnds(swapped, chord, random), broken, random));
  }

  private BitSet wayFrom(Arrangement layout, int first) {
    BitSet way = new BitSet(graph.nodeCount());
    int node = first;
    for (; !graph.isOutfall(node); node = layout.below(node)) {
      way.set(node);
    }
    way.set(node);
    return way;
  }

  private Optional<Arrangement> moveCut(Arrangement layout, int chord, RandomGenerator random) {
    if (!layout.run(chord).route().isCut()) {
      return Optional.empty();
    }
    return cut(layout, chord, random)
        .filter(moved -> moved.run(chord) != layout.run(chord))
        .map(moved -> settleEnds(moved, chord, random));
  }

  /** Cuts a road: mostly at an end, and otherwise at its summit or anywhere. */
  private Optional<Arrangement> cut(Arrangement layout, int road, RandomGenerator random) {
    double length = graph.length(road);
    double draw = random.nextDouble();
    double chainage;
    if (draw < 0.7) {
      chainage = draw < 0.35 ? 0 : length;
    } else {
      double anywhere = draw < 0.85 ? graph.summit(road) : random.nextDouble(length);
      chainage = Math.min(length, CUT_STEP * Math.rint(anywhere / CUT_STEP));
    }
    return edits.reroute(layout, road, chainage);
  }

  /** A road that was joined or cut often needs one manhole fewer if its ends move too. */
  private Arrangement settleEnds(Arrangement layout, int road, RandomGenerator random) {
    Arrangement settled = layout;
    int first = random.nextBoolean() ? graph.start(road) : graph.end(road);
    for (int node : new int[] {first, graph.across(road, first)}) {
      int best = settled.candidate(node);
      double toBeat = estimate(settled, node, best) - routes.manholeCost() / 2;
      for (int candidate = 0; candidate < routes.candidates(node).size(); candidate++) {
        double estimate = estimate(settled, node, candidate);
        if (estimate < toBeat) {
          best = candidate;
          toBeat = estimate;
        }
      }
      if (best != settled.candidate(node)) {
        settled = edits.moveJunction(settled, node, best, true).orElse(settled);
      }
    }
    return settled;
  }

  /** Draws a few candidates, for one that needs no more manholes than the present one. */
  private Optional<Arrangement> moveJunction(Arrangement layout, int node, RandomGenerator random) {
    int count = routes.candidates(node).size();
    if (count == 1) {
      return Optional.empty();
    }
    double tolerable = estimate(layout, node, layout.candidate(node)) + routes.manholeCost() / 2;
    int candidate = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      candidate = (layout.candidate(node) + random.nextInt(1, count)) % count;
      if (estimate(layout, node, candidate) < tolerable) {
        break;
      }
    }
    return edits.moveJunction(layout, node, candidate, random.nextBoolean());
  }

  private double estimate(Arrangement layout, int node, int candidate) {
    double sum = 0;
    for (int road : graph.roadsAt(node)) {
      int from = graph.start(road) == node ? candidate : layout.candidate(graph.start(road));
      int to = graph.end(road) == node ? candidate : layout.candidate(graph.end(road));
      // A cut anywhere needs about the manholes of one at an end, whose table is at hand.
      double cut = layout.run(road).cut();
      sum += routes.estimate(road, cut > 0 && cut < graph.length(road) ? 0 : cut, from, to);
    }
    return sum;
  }
}

package org.thalweg.planning.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.planning.edges.RoadGraph;
import org.thalweg.planning.layout.Arrangement;
import org.thalweg.planning.layout.Run;
import org.thalweg.planning.search.RoadDesigner.Delivery;

/** Prices one arrangement, from the heads down, reusing what a ledger holds where it can. */
final class Repricing {
  /** A change whose price moves by less than this share of its excess over a road has settled. */
  private static final double SETTLED = 0.1;

  private final RoadGraph graph;
  private final RoadDesigner designer;
  private final Arrangement layout;
  private final @Nullable Delivery[] deliveries;
  private final double[] outfallCosts;

  /** Nodes whose outlet must be designed again, and how many such nodes drain to each. */
  private final boolean[] stale;

  private final int[] staleAbove;

  /** Nodes not yet designed that the change has reached, and how many they are. */
  private final boolean[] reached;

  private int reachedCount;
  private int effort = 1;
  private double riseAtOutfalls;
  private double lastRise = Double.NaN;

  private Repricing(
      RoadGraph graph,
      RoadDesigner designer,
      Arrangement layout,
      @Nullable Delivery[] deliveries,
      double[] outfallCosts) {
    this.graph = graph;
    this.designer = designer;
    this.layout = layout;
    this.deliveries = deliveries;
    this.outfallCosts = outfallCosts;
    stale = new boolean[graph.nodeCount()];
    reached = new boolean[graph.nodeCount()];
    staleAbove = new int[graph.nodeCount()];
  }

  /** Designs the whole of an arrangement. */
  static Ledger whole(RoadGraph graph, RoadDesigner designer, Arrangement layout) {
    Repricing all =
        new Repricing(
            graph,
            designer,
            layout,
            new @Nullable Delivery[2 * graph.roadCount()],
            new double[graph.nodeCount()]);
    IntStream.range(0, graph.nodeCount()).forEach(all::reach);
    IntStream.range(0, graph.roadCount()).forEach(all::renew);
    return all.finish(Double.POSITIVE_INFINITY).orElseThrow();
  }

  /** Prepares to price a changed copy of a ledger's arrangement. */
  static Repricing of(RoadGraph graph, RoadDesigner designer, Ledger old, Arrangement layout) {
    Repricing some =
        new Repricing(graph, designer, layout, old.deliveries.clone(), old.outfallCosts.clone());
    for (int road = 0; road < graph.roadCount(); road++) {
      int start = graph.start(road);
      boolean turned = (old.layout.outlet(start) == road) != (layout.outlet(start) == road);
      if (turned || old.layout.run(road) != layout.run(road)) {
        some.renew(road);
      }
    }
    return some;
  }

  /** The pipes designed so far. */
  int effort() {
    return effort;
  }

  /** The new ledger; empty if the rise in cost has settled above the limit on the way down. */
  Optional<Ledger> finish(double limit) {
    Deque<Integer> ready = new ArrayDeque<>();
    for (int node = 0; node < stale.length; node++) {
      if (stale[node] && staleAbove[node] == 0) {
        ready.add(node);
      }
    }
    while (!ready.isEmpty()) {
      int node = ready.poll();
      reached[node] = false;
      reachedCount--;
      if (graph.isOutfall(node)) {
        double cost = designer.costAt(node, arrivingAt(node));
        riseAtOutfalls += cost - outfallCosts[node];
        outfallCosts[node] = cost;
        continue;
      }
      if (!drain(node, limit)) {
        return Optional.empty();
      }
      int below = layout.below(node);
      reach(below);
      if (--staleAbove[below] == 0) {
        ready.add(below);
      }
    }
    return Optional.of(new Ledger(layout, deliveries, outfallCosts));
  }

  /** Designs a node's outlet road, and says whether it is worth going on. */
  private boolean drain(int node, double limit) {
    int road = layout.outlet(node);
    Run run = layout.run(road);
    boolean forward = graph.start(road) == node;
    int place = 2 * road + (forward ? 1 : 0);
    Delivery before = deliveries[place];
    Delivery after = lay(place, forward ? 0 : run.last(), arrivingAt(node));
    if (limit == Double.POSITIVE_INFINITY) {
      return true;
    }
    // Once the change runs down one pipeline alone, that pipeline's cost tells the whole rise.
    boolean alone = before != null && reachedCount == 0;
    double rise =
        alone && before != null
            ? riseAtOutfalls + after.front().leastCost() - before.front().leastCost()
            : Double.NaN;
    boolean settledAbove = Math.abs(rise - lastRise) < SETTLED * (rise - limit);
    lastRise = rise;
    return after.front().size() > 0 && !(settledAbove && keepsLoad(before, after));
  }

  /** Load that went to another outfall makes all the rest of this way cheaper. */
  private static boolean keepsLoad(@Nullable Delivery before, Delivery after) {
    return before != null && after.load() > 0.9 * before.load();
  }

  private void renew(int road) {
    deliveries[2 * road] = null;
    deliveries[2 * road + 1] = null;
    Run run = layout.run(road);
    if (run.route().isCut()) {
      if (run.gap() > 0) {
        lay(2 * road, run.gap(), List.of());
      }
      if (run.gap() + 1 < run.last()) {
        lay(2 * road + 1, run.gap() + 1, List.of());
      }
    }
    reach(graph.start(road));
    reach(graph.end(road));
  }

  private Delivery lay(int place, int first, List<Delivery> arriving) {
    Run run = layout.run(place / 2);
    Delivery delivery = designer.lay(place / 2, run, first, place % 2 * run.last(), arriving);
    deliveries[place] = delivery;
    effort += delivery.pipes();
    return delivery;
  }

  private void reach(int first) {
    if (!reached[first]) {
      reached[first] = true;
      reachedCount++;
    }
    for (int node = first; !stale[node]; node = layout.below(node)) {
      stale[node] = true;
      if (graph.isOutfall(node)) {
        return;
      }
      staleAbove[layout.below(node)]++;
    }
  }

  private List<Delivery> arrivingAt(int node) {
    List<Delivery> arriving = new ArrayList<>(4);
    for (int road : graph.roadsAt(node)) {
      Delivery atStart = deliveries[2 * road];
      Delivery atEnd = deliveries[2 * road + 1];
      if (atStart != null && graph.start(road) == node) {
        arriving.add(atStart);
      }
      if (atEnd != null && graph.end(road) == node) {
        arriving.add(atEnd);
      }
    }
    return arriving;
  }
}

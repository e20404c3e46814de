package org.thalweg.planning.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.planning.edges.RoadGraph;
import org.thalweg.planning.layout.Arrangement;
import org.thalweg.planning.layout.Run;
import org.thalweg.planning.search.RoadDesigner.Delivery;

/** Prices one arrangement, from the heads down, reusing what a ledger holds where it can. */
final class Repricing {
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
    return all.finish();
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

  /** Designs all that is stale. */
  Ledger finish() {
    Deque<Integer> ready = heads();
    while (!ready.isEmpty()) {
      advance(ready);
    }
    return new Ledger(layout, deliveries, outfallCosts);
  }

  /**
   * The rise in cost, as far down as it must be followed to tell whether it passes a limit. Once
   * the change runs down one pipeline alone, the rise grows from road to road if that pipeline now
   * lies deeper, and shrinks if it lies higher. It is followed only while it drifts to the limit.
   */
  double estimate(double limit, double negligible) {
    Deque<Integer> ready = heads();
    double last = Double.NaN;
    while (!ready.isEmpty()) {
      double rise = advance(ready);
      double drift = rise - last;
      if (rise == Double.POSITIVE_INFINITY
          || (rise > limit ? drift >= -negligible : drift <= negligible)) {
        return rise;
      }
      last = rise;
    }
    return riseAtOutfalls;
  }

  private Deque<Integer> heads() {
    Deque<Integer> ready = new ArrayDeque<>();
    for (int node = 0; node < stale.length; node++) {
      if (stale[node] && staleAbove[node] == 0) {
        ready.add(node);
      }
    }
    return ready;
  }

  /** Designs what leaves the next node. Returns the whole rise so far, or NaN if it cannot tell. */
  private double advance(Deque<Integer> ready) {
    int node = ready.remove();
    reached[node] = false;
    reachedCount--;
    if (graph.isOutfall(node)) {
      double cost = designer.costAt(node, arrivingAt(node));
      riseAtOutfalls += cost - outfallCosts[node];
      outfallCosts[node] = cost;
      return Double.NaN;
    }
    int road = layout.outlet(node);
    boolean forward = graph.start(road) == node;
    int place = 2 * road + (forward ? 1 : 0);
    Delivery before = deliveries[place];
    Delivery after = lay(place, forward ? 0 : layout.run(road).last(), arrivingAt(node));
    boolean alone = reachedCount == 0;
    int below = layout.below(node);
    reach(below);
    if (--staleAbove[below] == 0) {
      ready.add(below);
    }
    if (after.front().size() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    // Load that changed outfalls tells all the way down.
    return alone && before != null && riseAtOutfalls == 0
        ? after.front().leastCost() - before.front().leastCost()
        : Double.NaN;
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

package org.thalweg.planning.edges;

import java.util.Arrays;

/**
 * One way to drain a road graph: a forest with an outfall at each root. Every other node has one
 * outlet road. A road that is no node's outlet is a chord, and is broken by a cut. Immutable, and
 * always valid. Compared by identity, since one that a {@link Draft} kept names its manholes too.
 */
public final class Drainage {
  private final RoadGraph graph;
  private final int[] outlets;
  private final double[] cuts;

  private Drainage(RoadGraph graph, int[] outlets, double[] cuts) {
    this.graph = graph;
    this.outlets = outlets;
    this.cuts = cuts;
  }

  /**
   * Makes a drainage.
   *
   * @param outlets for each node the road that it drains through, and {@link RoadGraph#NONE} for
   *     each outfall
   * @param cuts for each chord the chainage of its cut: 0 at the road's start, its length at its
   *     end, or anywhere between; ignored for other roads
   * @throws IllegalArgumentException unless every node drains to an outfall by roads that allow it
   */
  public static Drainage of(RoadGraph graph, int[] outlets, double[] cuts) {
    require(
        outlets.length == graph.nodeCount() && cuts.length == graph.roadCount(),
        "There must be an outlet for each node and a cut for each road");
    Drainage drainage = new Drainage(graph, outlets.clone(), cuts.clone());
    drainage.requireForest();
    for (int road = 0; road < cuts.length; road++) {
      if (!drainage.isChord(road)) {
        drainage.cuts[road] = Double.NaN;
      } else if (!(cuts[road] >= 0 && cuts[road] <= graph.length(road))) {
        throw new IllegalArgumentException("The cut of road " + road + " lies outside it");
      }
    }
    return drainage;
  }

  public RoadGraph graph() {
    return graph;
  }

  /** The road through which a node drains; {@link RoadGraph#NONE} for an outfall. */
  public int outlet(int node) {
    return outlets[node];
  }

  public boolean isChord(int road) {
    return outlets[graph.start(road)] != road && outlets[graph.end(road)] != road;
  }

  /** The chainage of a chord's cut; NaN for a road of the forest. */
  public double cut(int road) {
    return cuts[road];
  }

  /** Whether another drainage has the same outlets and cuts. */
  public boolean isSameAs(Drainage other) {
    return graph == other.graph
        && Arrays.equals(outlets, other.outlets)
        && Arrays.equals(cuts, other.cuts);
  }

  private void requireForest() {
    for (int node = 0; node < outlets.length; node++) {
      int road = outlets[node];
      boolean allowed =
          road == RoadGraph.NONE
              ? graph.isOutfall(node)
              : road >= 0 && road < cuts.length && graph.canDrain(node, road);
      if (!allowed) {
        throw new IllegalArgumentException("Node " + node + " cannot drain through road " + road);
      }
    }
    // Each walk marks its nodes, so meeting its own mark is a loop and meeting another's is safe.
    int[] walks = new int[outlets.length];
    for (int first = 0; first < outlets.length; first++) {
      int node = first;
      while (walks[node] == 0 && !graph.isOutfall(node)) {
        walks[node] = first + 1;
        node = graph.across(outlets[node], node);
      }
      require(walks[node] != first + 1, "The outlets form a loop");
    }
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}

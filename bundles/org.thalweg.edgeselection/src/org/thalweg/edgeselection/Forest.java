package org.thalweg.edgeselection;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.thalweg.planning.edges.Drainage;
import org.thalweg.planning.edges.RoadGraph;

/** A spanning forest of an expanded graph, rooted at the outfalls, that can exchange edges. */
final class Forest {
  private final ExpandedGraph graph;
  private final int[] outlets;

  /** Takes the half road through which each vertex drains; NONE for an outfall. */
  Forest(ExpandedGraph graph, int[] outlets) {
    this.graph = graph;
    this.outlets = outlets.clone();
  }

  Forest copy() {
    return new Forest(graph, outlets);
  }

  ExpandedGraph graph() {
    return graph;
  }

  boolean has(int half) {
    return outlets[graph.node(half)] == half || outlets[graph.middle(half)] == half;
  }

  /** The forest's edges on the loop that an absent one would close; outfalls count as joined. */
  List<Integer> loopOf(int half) {
    List<Integer> first = pathFrom(graph.node(half));
    List<Integer> second = pathFrom(graph.middle(half));
    while (!first.isEmpty()
        && !second.isEmpty()
        && first.get(first.size() - 1).equals(second.get(second.size() - 1))) {
      first.remove(first.size() - 1);
      second.remove(second.size() - 1);
    }
    first.addAll(second);
    return first;
  }

  /**
   * Takes one edge in and another out, turning the flow between them round. Changes nothing, and
   * returns false, if that would not leave a forest or would reverse a locked pipe.
   */
  boolean exchange(int added, int removed) {
    if (has(added) || !loopOf(added).contains(removed)) {
      return false;
    }
    int first =
        pathFrom(graph.node(added)).contains(removed) ? graph.node(added) : graph.middle(added);
    int[] changed = outlets.clone();
    int vertex = first;
    for (int half = added; half != removed; ) {
      if (!graph.canDrain(vertex, half)) {
        return false;
      }
      changed[vertex] = half;
      half = outlets[vertex];
      vertex = graph.across(half, vertex);
    }
    System.arraycopy(changed, 0, outlets, 0, outlets.length);
    return true;
  }

  /** Tries one exchange at random. */
  void mutate(RandomGenerator random) {
    List<Integer> absent = new ArrayList<>();
    for (int half = 0; half < graph.halfCount(); half++) {
      if (!has(half)) {
        absent.add(half);
      }
    }
    if (!absent.isEmpty()) {
      int added = absent.get(random.nextInt(absent.size()));
      List<Integer> loop = loopOf(added);
      exchange(added, loop.get(random.nextInt(loop.size())));
    }
  }

  Drainage toDrainage() {
    RoadGraph roads = graph.roads();
    int[] roadOutlets = new int[roads.nodeCount()];
    for (int node = 0; node < roadOutlets.length; node++) {
      roadOutlets[node] =
          roads.isOutfall(node) ? RoadGraph.NONE : ExpandedGraph.road(outlets[node]);
    }
    double[] cuts = new double[roads.roadCount()];
    for (int road = 0; road < cuts.length; road++) {
      cuts[road] = has(2 * road) ? roads.length(road) : 0;
    }
    return Drainage.of(roads, roadOutlets, cuts);
  }

  private List<Integer> pathFrom(int first) {
    List<Integer> halves = new ArrayList<>();
    for (int vertex = first; !graph.isOutfall(vertex); ) {
      halves.add(outlets[vertex]);
      vertex = graph.across(outlets[vertex], vertex);
    }
    return halves;
  }
}

package org.thalweg.edgeselection;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.planning.edges.RoadGraph;

/**
 * A road graph with a vertex in the middle of each road (thesis, section 3.3). Its spanning forests
 * rooted at the outfalls are exactly the drainages whose cuts lie at road ends: a half road that a
 * forest leaves out is where the cut lies.
 *
 * <p>Nodes keep their numbers, and the middles follow. Half {@code 2r} joins the middle of road
 * {@code r} to its start, and half {@code 2r + 1} to its end.
 */
record ExpandedGraph(RoadGraph roads) {
  int vertexCount() {
    return roads.nodeCount() + roads.roadCount();
  }

  int halfCount() {
    return 2 * roads.roadCount();
  }

  boolean isOutfall(int vertex) {
    return vertex < roads.nodeCount() && roads.isOutfall(vertex);
  }

  static int road(int half) {
    return half / 2;
  }

  int node(int half) {
    return half % 2 == 0 ? roads.start(road(half)) : roads.end(road(half));
  }

  int middle(int half) {
    return roads.nodeCount() + road(half);
  }

  int across(int half, int vertex) {
    return vertex == middle(half) ? node(half) : middle(half);
  }

  /** Whether a vertex may drain through a half road that ends at it. */
  boolean canDrain(int vertex, int half) {
    return vertex == middle(half)
        ? half % 2 == 1 || !roads.isFixed(road(half))
        : roads.canDrain(vertex, road(half));
  }

  /** The half roads through which a vertex may drain. */
  List<Integer> outlets(int vertex) {
    List<Integer> halves = new ArrayList<>();
    if (vertex < roads.nodeCount()) {
      for (int road : roads.roadsAt(vertex)) {
        halves.add(2 * road + (roads.start(road) == vertex ? 0 : 1));
      }
    } else {
      halves.add(2 * (vertex - roads.nodeCount()));
      halves.add(2 * (vertex - roads.nodeCount()) + 1);
    }
    halves.removeIf(half -> !canDrain(vertex, half));
    return halves;
  }
}

package org.thalweg.edgeselection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.shortestpath.TreeSingleSourcePathsImpl;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.thalweg.planning.edges.EdgeProblem;
import org.thalweg.planning.edges.RoadGraph;

/** Forests in which every vertex takes its shortest way to an outfall, by some weight. */
final class ShortestPaths {
  /** What a metre of climb weighs: more than any way round, so flow climbs only where it must. */
  private static final double CLIMB = 1e8;

  /** The weight of a road that drains from one node to another. */
  private interface Weight {
    double of(int road, int from, int to);
  }

  /** Points against the flow, since the search spreads from the outfalls. */
  private record Arc(int half, int upstream) {}

  private ShortestPaths() {}

  static Forest byLength(RoadGraph roads) {
    return forest(roads, (road, from, to) -> roads.length(road));
  }

  /** Follows the fall of the ground where it can, and among such ways the least by a measure. */
  static Forest downhill(EdgeProblem problem, Measure measure) {
    RoadGraph roads = problem.graph();
    return forest(
        roads,
        (road, from, to) -> {
          double fall = roads.ground(from) - roads.ground(to);
          return measure.of(roads.length(road), fall, problem) + CLIMB * Math.max(0, -fall);
        });
  }

  /** The forest by length, then one for each measure: good starts for a search. */
  static List<Forest> all(EdgeProblem problem) {
    List<Forest> forests = new ArrayList<>(List.of(byLength(problem.graph())));
    for (Measure measure : Measure.values()) {
      forests.add(downhill(problem, measure));
    }
    return forests;
  }

  private static Forest forest(RoadGraph roads, Weight weight) {
    ExpandedGraph expanded = new ExpandedGraph(roads);
    int root = expanded.vertexCount();
    Graph<Integer, Arc> graph = new DirectedWeightedPseudograph<>(null, null);
    for (int vertex = 0; vertex <= root; vertex++) {
      graph.addVertex(vertex);
    }
    for (int vertex = 0; vertex < root; vertex++) {
      if (expanded.isOutfall(vertex)) {
        link(graph, root, new Arc(RoadGraph.NONE, vertex), 0);
      }
      for (int half : expanded.outlets(vertex)) {
        int road = ExpandedGraph.road(half);
        int near = expanded.node(half);
        int far = roads.across(road, near);
        double whole = vertex == near ? weight.of(road, near, far) : weight.of(road, far, near);
        link(graph, expanded.across(half, vertex), new Arc(half, vertex), whole / 2);
      }
    }
    int[] outlets = new int[root];
    Arrays.fill(outlets, RoadGraph.NONE);
    var paths =
        (TreeSingleSourcePathsImpl<Integer, Arc>) new DijkstraShortestPath<>(graph).getPaths(root);
    paths
        .getDistanceAndPredecessorMap()
        .forEach(
            (vertex, way) -> {
              if (vertex != root) {
                outlets[vertex] = way.getSecond().half();
              }
            });
    return new Forest(expanded, outlets);
  }

  private static void link(Graph<Integer, Arc> graph, int downstream, Arc arc, double weight) {
    graph.addEdge(downstream, arc.upstream(), arc);
    graph.setEdgeWeight(arc, weight);
  }
}

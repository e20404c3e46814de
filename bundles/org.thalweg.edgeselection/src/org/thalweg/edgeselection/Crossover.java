package org.thalweg.edgeselection;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.HopcroftKarpMaximumCardinalityBipartiteMatching;
import org.jgrapht.graph.SimpleGraph;

/**
 * Smith and Walters' crossover (thesis, section 2.2.3). A child has every edge that its parents
 * share. Their other edges are matched in pairs that join the same two parts of the network, and
 * the child takes either edge of each pair, wherever it then stays a forest.
 */
final class Crossover {
  private record Pair(int own, int other) {}

  private Crossover() {}

  static Forest of(Forest first, Forest second, RandomGenerator random) {
    Set<Integer> own = new LinkedHashSet<>();
    Set<Integer> others = new LinkedHashSet<>();
    Graph<Integer, Pair> pairs = new SimpleGraph<>(null, null, false);
    for (int half = 0; half < first.graph().halfCount(); half++) {
      if (first.has(half) != second.has(half)) {
        (first.has(half) ? own : others).add(half);
        pairs.addVertex(half);
      }
    }
    for (int other : others) {
      for (int half : first.loopOf(other)) {
        if (own.contains(half)) {
          pairs.addEdge(half, other, new Pair(half, other));
        }
      }
    }
    Set<Pair> matched =
        new HopcroftKarpMaximumCardinalityBipartiteMatching<>(pairs, own, others)
            .getMatching()
            .getEdges();
    Forest child = first.copy();
    // The graph's order of edges is fixed, where the matching's is not promised.
    for (Pair pair : pairs.edgeSet()) {
      if (matched.contains(pair) && random.nextBoolean()) {
        child.exchange(pair.other(), pair.own());
      }
    }
    return child;
  }
}

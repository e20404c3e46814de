package org.thalweg.edgeselection;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.edges.Drainage;
import org.thalweg.planning.edges.EdgeProblem;
import org.thalweg.planning.edges.EdgeSelector;
import org.thalweg.planning.edges.RoadGraph;

/** Draws one spanning forest, each with the same chance, by Wilson's loop-erased walks. */
public final class RandomSelector implements EdgeSelector {
  @Override
  public Outcome<Drainage> select(EdgeProblem problem, SolveContext context) {
    ExpandedGraph graph = new ExpandedGraph(problem.graph());
    return Outcome.feasible(draw(graph, new SplittableRandom(context.seed())).toDrainage());
  }

  static Forest draw(ExpandedGraph graph, RandomGenerator random) {
    int count = graph.vertexCount();
    List<List<Integer>> choices = IntStream.range(0, count).mapToObj(graph::outlets).toList();
    int[] outlets = new int[count];
    Arrays.fill(outlets, RoadGraph.NONE);
    boolean[] joined = new boolean[count];
    for (int vertex = 0; vertex < count; vertex++) {
      joined[vertex] = graph.isOutfall(vertex);
    }
    for (int first = 0; first < count; first++) {
      // Overwriting the outlet of a vertex that the walk meets again erases the loop.
      for (int vertex = first; !joined[vertex]; vertex = graph.across(outlets[vertex], vertex)) {
        outlets[vertex] = choices.get(vertex).get(random.nextInt(choices.get(vertex).size()));
      }
      for (int vertex = first; !joined[vertex]; vertex = graph.across(outlets[vertex], vertex)) {
        joined[vertex] = true;
      }
    }
    return new Forest(graph, outlets);
  }
}

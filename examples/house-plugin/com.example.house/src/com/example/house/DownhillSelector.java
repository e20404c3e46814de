package com.example.house;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.edges.Drainage;
import org.thalweg.planning.edges.EdgeProblem;
import org.thalweg.planning.edges.EdgeSelector;
import org.thalweg.planning.edges.RoadGraph;

/** Dijkstra's tree from the outfalls, with climbs made dear. Other roads are cut at their top. */
public final class DownhillSelector implements EdgeSelector {
  private record Way(int node, int road, double cost) {}

  @Override
  public Outcome<Drainage> select(EdgeProblem problem, SolveContext context) {
    RoadGraph graph = problem.graph();
    int[] outlets = outlets(graph, context.settings().number("climb-weight"));
    double[] cuts = new double[graph.roadCount()];
    Arrays.setAll(cuts, graph::summit);
    return Outcome.feasible(Drainage.of(graph, outlets, cuts));
  }

  private static int[] outlets(RoadGraph graph, double climbWeight) {
    Queue<Way> ways = new PriorityQueue<>(Comparator.comparingDouble(Way::cost));
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (graph.isOutfall(node)) {
        ways.add(new Way(node, RoadGraph.NONE, 0));
      }
    }
    int[] outlets = new int[graph.nodeCount()];
    boolean[] drained = new boolean[graph.nodeCount()];
    while (!ways.isEmpty()) {
      Way way = ways.remove();
      if (drained[way.node()]) {
        continue;
      }
      drained[way.node()] = true;
      outlets[way.node()] = way.road();
      for (int road : graph.roadsAt(way.node())) {
        int upstream = graph.across(road, way.node());
        // Locked pipes and outlet runs may drain only one way.
        if (graph.canDrain(upstream, road)) {
          double climb = graph.groundAlong(road, graph.summit(road)) - graph.ground(upstream);
          double cost = graph.length(road) + climbWeight * Math.max(0, climb);
          ways.add(new Way(upstream, road, way.cost() + cost));
        }
      }
    }
    return outlets;
  }
}

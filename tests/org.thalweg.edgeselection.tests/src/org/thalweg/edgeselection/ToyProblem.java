package org.thalweg.edgeselection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.thalweg.planning.Point;
import org.thalweg.planning.edges.Draft;
import org.thalweg.planning.edges.Drainage;
import org.thalweg.planning.edges.EdgeProblem;
import org.thalweg.planning.edges.IterationSelector;
import org.thalweg.planning.edges.RoadGraph;

/** A graph whose price is Walters and Lohbeck's: each road's length times the root of its flow. */
record ToyProblem(RoadGraph graph) implements EdgeProblem {
  /** A connected multigraph with loops, two outfalls and one fixed road. */
  static ToyProblem random(int nodes, int extraRoads, long seed) {
    Random random = new Random(seed);
    RoadGraph.Builder builder = RoadGraph.builder();
    for (int node = 0; node < nodes; node++) {
      builder.addNode(new Point(100 * node, 0), random.nextDouble(10), node < 2);
    }
    builder.addFixedRoad(2, 0);
    for (int node = 3; node < nodes; node++) {
      builder.addRoad(node, random.nextInt(node), random.nextDouble(30, 200), 0, 0);
    }
    for (int road = 0; road < extraRoads; road++) {
      builder.addRoad(
          random.nextInt(nodes), random.nextInt(nodes), random.nextDouble(30, 200), 0, 0);
    }
    return new ToyProblem(builder.build());
  }

  static String text(Drainage drainage) {
    return IntStream.range(0, drainage.graph().nodeCount()).map(drainage::outlet).boxed().toList()
        + " "
        + IntStream.range(0, drainage.graph().roadCount()).mapToObj(drainage::cut).toList();
  }

  /** Every drainage, by trying each outlet of each node and each end of each road. */
  Map<String, Drainage> bruteForce() {
    Map<String, Drainage> found = new HashMap<>();
    extend(new int[graph.nodeCount()], 0, found);
    return found;
  }

  private void extend(int[] outlets, int node, Map<String, Drainage> found) {
    if (node < outlets.length) {
      for (int road : graph.isOutfall(node) ? List.of(RoadGraph.NONE) : graph.roadsAt(node)) {
        outlets[node] = road;
        extend(outlets, node + 1, found);
      }
      return;
    }
    double[] cuts = new double[graph.roadCount()];
    try {
      for (int ends = 0; ends < 1 << cuts.length; ends++) {
        for (int road = 0; road < cuts.length; road++) {
          cuts[road] = (ends >> road & 1) * graph.length(road);
        }
        Drainage drainage = Drainage.of(graph, outlets, cuts);
        found.put(text(drainage), drainage);
      }
    } catch (IllegalArgumentException noForest) {
      return;
    }
  }

  @Override
  public double price(Drainage drainage) {
    double[] flows = new double[graph.roadCount()];
    for (int road = 0; road < flows.length; road++) {
      boolean toEnd = drainage.cut(road) == 0 || drainage.outlet(graph.start(road)) == road;
      flows[road] += graph.length(road);
      int node = toEnd ? graph.end(road) : graph.start(road);
      for (; !graph.isOutfall(node); node = graph.across(drainage.outlet(node), node)) {
        flows[drainage.outlet(node)] += graph.length(road);
      }
    }
    return IntStream.range(0, flows.length)
        .mapToDouble(road -> graph.length(road) * Math.sqrt(flows[road]))
        .sum();
  }

  @Override
  public double quickPrice(Drainage drainage) {
    return price(drainage);
  }

  @Override
  public double leastSlope() {
    return 0.005;
  }

  @Override
  public double leastDepth() {
    return 1.65;
  }

  @Override
  public Draft draft(Drainage drainage) {
    throw new UnsupportedOperationException("A toy has no manholes");
  }

  @Override
  public IterationSelector newIterationSelector() {
    return new UniformIteration();
  }
}

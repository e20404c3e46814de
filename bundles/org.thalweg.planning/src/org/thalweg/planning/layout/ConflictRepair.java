package org.thalweg.planning.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.thalweg.planning.edges.RoadGraph;

/**
 * Parts pipelines that cross or crowd each other, which global placement cannot see because it
 * prices each road alone. Takes the cheapest small change that helps, until none does.
 */
final class ConflictRepair {
  private static final int RANDOM_TRIES = 150;

  private final RoadRoutes routes;
  private final RoadGraph graph;
  private final Conflicts conflicts;
  private final RunEdits edits;

  ConflictRepair(RoadRoutes routes, Conflicts conflicts) {
    this.routes = routes;
    this.conflicts = conflicts;
    graph = routes.streets().graph();
    edits = RunEdits.takingRoom(routes);
  }

  Arrangement mend(Arrangement start) {
    RandomGenerator random = new SplittableRandom(1);
    Arrangement layout = start;
    Arrangement before;
    do {
      before = layout;
      for (int road = 0; road < graph.roadCount(); road++) {
        if (conflicts.clashes(layout, road) > 0) {
          layout = cheapestRemedy(layout, road, random);
        }
      }
    } while (layout != before);
    return layout;
  }

  private Arrangement cheapestRemedy(Arrangement layout, int road, RandomGenerator random) {
    Arrangement best = layout;
    double leastRise = Double.POSITIVE_INFINITY;
    for (Arrangement option : options(layout, road, random)) {
      double rise = routes.rise(layout, option);
      if (rise < leastRise && conflicts.clashGrowth(layout, option) < 0) {
        best = option;
        leastRise = rise;
      }
    }
    return best;
  }

  private List<Arrangement> options(Arrangement layout, int road, RandomGenerator random) {
    List<Arrangement> options = new ArrayList<>();
    for (int node : new int[] {graph.start(road), graph.end(road)}) {
      for (int candidate = 0; candidate < routes.candidates(node).size(); candidate++) {
        edits.moveJunction(layout, node, candidate, false).ifPresent(options::add);
      }
    }
    if (layout.run(road).route().isCut()) {
      edits.reroute(layout, road, 0).ifPresent(options::add);
      edits.reroute(layout, road, graph.length(road)).ifPresent(options::add);
    }
    for (int attempt = 0; attempt < RANDOM_TRIES; attempt++) {
      edits.shift(layout, road, random).ifPresent(options::add);
      edits
          .add(layout, road, random)
          .flatMap(added -> edits.shift(added, road, random))
          .ifPresent(options::add);
    }
    return options;
  }
}

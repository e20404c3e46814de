package org.thalweg.planning.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.Point;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.Status;
import org.thalweg.planning.edges.Drainage;
import org.thalweg.planning.edges.RoadGraph;
import org.thalweg.planning.global.Choice;
import org.thalweg.planning.global.CostNetwork;
import org.thalweg.planning.global.GlobalPlacement;

/** Places every manhole for a drainage, by choosing among each junction's candidates. */
public final class Placer {
  private static final int GREEDY_PASSES = 3;

  /** A layout, and how the global placement that made it ended. */
  public record Placed(Arrangement arrangement, Outcome<Choice> outcome) {}

  private final RoadRoutes routes;
  private final RoadGraph graph;
  private final ConflictRepair repair;
  private final CoverageRepair coverage;
  private final TurnRepair turns;

  public Placer(RoadRoutes routes, Conflicts conflicts) {
    this.routes = routes;
    graph = routes.streets().graph();
    repair = new ConflictRepair(routes, conflicts);
    coverage = new CoverageRepair(routes, conflicts);
    turns = new TurnRepair(routes, conflicts);
  }

  /** The problem of global placement. Routes the roads in parallel. */
  public CostNetwork network(Drainage drainage, SolveContext context) {
    context.forEach(graph.roadCount(), road -> routes.table(road, cutOf(drainage, road)));
    CostNetwork.Builder builder = CostNetwork.builder();
    for (int node = 0; node < graph.nodeCount(); node++) {
      builder.addVariable(routes.candidates(node).size());
    }
    for (int road = 0; road < graph.roadCount(); road++) {
      builder.addTable(
          graph.start(road), graph.end(road), routes.table(road, cutOf(drainage, road)));
    }
    return builder.build();
  }

  public Placed place(Drainage drainage, GlobalPlacement solver, SolveContext context) {
    CostNetwork network = network(drainage, context);
    Outcome<Choice> outcome =
        SolverFault.guard(
            GlobalPlacement.class, () -> checked(solver.solve(network, context), network));
    if (outcome.status() == Status.INFEASIBLE) {
      // Names a road at fault, if even the centres cannot be joined.
      arrange(drainage, new int[graph.nodeCount()]);
    }
    Choice choice = NoPlan.unlessSolved(outcome);
    int[] chosen = IntStream.range(0, choice.size()).map(choice::candidate).toArray();
    return new Placed(arrange(drainage, chosen), outcome);
  }

  /** Starts from the centres, and gives each junction in turn its best candidate. */
  public Arrangement placeGreedily(Drainage drainage) {
    int[] chosen = new int[graph.nodeCount()];
    for (int step = 0; step < GREEDY_PASSES * chosen.length; step++) {
      int node = step % chosen.length;
      double[] costs = new double[routes.candidates(node).size()];
      for (int road : graph.roadsAt(node)) {
        double[][] table = routes.table(road, cutOf(drainage, road));
        for (int candidate = 0; candidate < costs.length; candidate++) {
          chosen[node] = candidate;
          costs[candidate] += table[chosen[graph.start(road)]][chosen[graph.end(road)]];
        }
      }
      for (int candidate = costs.length - 1; candidate >= 0; candidate--) {
        chosen[node] = costs[candidate] <= costs[chosen[node]] ? candidate : chosen[node];
      }
    }
    return arrange(drainage, chosen);
  }

  private static Outcome<Choice> checked(Outcome<Choice> outcome, CostNetwork network) {
    // Pricing a choice throws unless it names a candidate of each junction.
    outcome.solution().ifPresent(network::cost);
    return outcome;
  }

  private Arrangement arrange(Drainage drainage, int[] chosen) {
    List<Run> runs = new ArrayList<>();
    for (int road = 0; road < graph.roadCount(); road++) {
      Optional<Run> run =
          routes.run(
              road, cutOf(drainage, road), chosen[graph.start(road)], chosen[graph.end(road)]);
      if (run.isEmpty()) {
        throw noRoute(road);
      }
      runs.add(run.get());
    }
    int[] outlets = IntStream.range(0, chosen.length).map(drainage::outlet).toArray();
    Arrangement placed = new Arrangement(graph, outlets, chosen, runs.toArray(new Run[0]));
    return turns.mend(coverage.mend(repair.mend(placed)));
  }

  /** The cut that was asked for, or the nearest end at which the road has room for one. */
  private double cutOf(Drainage drainage, int road) {
    double asked = drainage.cut(road);
    if (Double.isNaN(asked) || Double.isFinite(routes.estimate(road, asked, 0, 0))) {
      return asked;
    }
    double length = graph.length(road);
    double nearer = asked < length / 2 ? 0 : length;
    return Double.isFinite(routes.estimate(road, nearer, 0, 0)) ? nearer : length - nearer;
  }

  private NoPlan noRoute(int road) {
    Point at = graph.at(graph.start(road));
    return new NoPlan(
        Status.INFEASIBLE,
        String.format(
            Locale.ROOT,
            "No pipeline that keeps the manhole spacing fits in road %s, from (%.1f, %.1f). Try"
                + " another local placement, or mend the curbs there.",
            routes.streets().street(road).road(),
            at.x(),
            at.y()));
  }
}

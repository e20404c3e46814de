package org.thalweg.placement.global;

import java.util.Random;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.global.Choice;
import org.thalweg.planning.global.CostNetwork;
import org.thalweg.planning.global.GlobalPlacement;

/**
 * {@link BranchAndBound} with the four aids of O'Connell's chapter 5, each a setting: domination,
 * graph reduction, a greedy start, and restarts in random order.
 *
 * <p>Restarts are timed in nodes, not seconds, so that one seed gives one answer. Each run may take
 * twice as long as the last, so the search is still certain to end with a proof.
 */
public final class BranchAndBoundPlacement implements GlobalPlacement {
  @Override
  public Outcome<Choice> solve(CostNetwork costs, SolveContext context) {
    Problem problem = new Problem(costs);
    Reduction reduction =
        Reduction.of(
            problem.network(),
            context.settings().flag("domination"),
            context.settings().flag("graph-reduction"),
            Effort.unlimited(context));
    Run run = new Run(context);
    return problem
        .outcome(reduction.solve(run::solve), context)
        .withStatistic("nodes", run.nodes.spent())
        .withStatistic("pieces", reduction.pieces().size())
        .withStatistic("restarts", run.restarts);
  }

  /** What the searches of all pieces share. */
  private static final class Run {
    private final SolveContext context;
    private final Random random;
    private final Effort nodes;
    private int restarts;

    Run(SolveContext context) {
      this.context = context;
      random = new Random(context.seed());
      double millions = context.settings().integer("node-limit");
      nodes =
          millions == 0
              ? Effort.unlimited(context)
              : new Effort(millions * 1e6, context::shouldStop);
    }

    Solution solve(Network piece) {
      int[] start =
          context.settings().flag("greedy-start") ? Greedy.choose(piece) : new int[piece.size()];
      BranchAndBound search =
          new BranchAndBound(piece, start, context.settings().flag("domination"), nodes);
      double period =
          context.settings().flag("restarts")
              ? context.settings().integer("restart-after")
              : Double.POSITIVE_INFINITY;
      int[] order = Orders.byDegree(piece);
      while (!search.search(order, period)) {
        if (nodes.isOver()) {
          return Solution.unproved(piece, search.best());
        }
        order = Orders.spreading(piece, random);
        period *= 2;
        restarts++;
      }
      return Solution.optimal(search.best());
    }
  }
}

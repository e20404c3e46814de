package org.thalweg.placement.global;

import java.util.Random;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.global.Choice;
import org.thalweg.planning.global.CostNetwork;
import org.thalweg.planning.global.GlobalPlacement;

/** Runs {@link Greedy} by descending degree, or keeps the best of several random orders. */
public final class GreedyPlacement implements GlobalPlacement {
  @Override
  public Outcome<Choice> solve(CostNetwork costs, SolveContext context) {
    Problem problem = new Problem(costs);
    Network network = problem.network();
    int[] choice =
        context.settings().text("order").equals("random")
            ? bestOfRandomOrders(network, context)
            : Greedy.choose(network);
    return problem.outcome(Solution.unproved(network, choice), context);
  }

  private static int[] bestOfRandomOrders(Network network, SolveContext context) {
    Random random = new Random(context.seed());
    int[] best = Greedy.choose(network, Orders.shuffled(network, random));
    int tries = context.settings().integer("tries");
    for (int done = 1; done < tries && !context.shouldStop(); done++) {
      best = network.cheaper(best, Greedy.choose(network, Orders.shuffled(network, random)));
    }
    return best;
  }
}

package org.thalweg.placement.global;

import java.util.Arrays;
import java.util.Random;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.global.Choice;
import org.thalweg.planning.global.CostNetwork;
import org.thalweg.planning.global.GlobalPlacement;

/** Draws each intersection's candidate by lot: the baseline that other solvers should beat. */
public final class RandomPlacement implements GlobalPlacement {
  @Override
  public Outcome<Choice> solve(CostNetwork network, SolveContext context) {
    Random random = new Random(context.seed());
    int[] choice = new int[network.size()];
    Arrays.setAll(choice, variable -> random.nextInt(network.candidates(variable)));
    Problem problem = new Problem(network);
    return problem.outcome(Solution.unproved(problem.network(), choice), context);
  }
}

package org.thalweg.placement.global;

import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.global.Choice;
import org.thalweg.planning.global.CostNetwork;
import org.thalweg.planning.global.GlobalPlacement;

/** The default solver: an {@link AutoSearch} that always ends, with a proof or with a bound. */
public final class AutoPlacement implements GlobalPlacement {
  @Override
  public Outcome<Choice> solve(CostNetwork costs, SolveContext context) {
    Problem problem = new Problem(costs);
    Effort effort =
        new Effort(
            context.settings().integer("effort") * AutoSearch.STEPS_PER_UNIT, context::shouldStop);
    Solution solution = new AutoSearch(effort).solve(problem.network());
    return problem
        .outcome(solution, context)
        .withStatistic("effort", effort.spent() / AutoSearch.STEPS_PER_UNIT);
  }
}

package org.thalweg.placement.global;

import java.util.Optional;
import org.thalweg.ortools.OrTools;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.global.Choice;
import org.thalweg.planning.global.CostNetwork;
import org.thalweg.planning.global.GlobalPlacement;

/** Gives each piece of a {@link Reduction} to OR-Tools' CP-SAT, started from the greedy choice. */
public final class CpSatPlacement implements GlobalPlacement {
  @Override
  public Outcome<Choice> solve(CostNetwork costs, SolveContext context) {
    Optional<String> failure = OrTools.load();
    if (failure.isPresent()) {
      return Outcome.unsupported(
          failure.get() + " Use the placement \"auto\", which works without it.");
    }
    Problem problem = new Problem(costs);
    Effort effort =
        new Effort(
            context.settings().integer("effort") * AutoSearch.STEPS_PER_UNIT, context::shouldStop);
    Reduction reduction = Reduction.of(problem.network(), effort);
    Solution solution =
        reduction.solve(piece -> CpSatModel.solve(piece, Greedy.choose(piece), effort, context));
    return problem
        .outcome(solution, context)
        .withStatistic("pieces", reduction.pieces().size())
        .withStatistic("effort", effort.spent() / AutoSearch.STEPS_PER_UNIT);
  }
}

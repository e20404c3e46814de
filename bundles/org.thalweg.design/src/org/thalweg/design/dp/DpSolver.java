package org.thalweg.design.dp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.thalweg.engineering.RuleSet;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.DesignSolution;
import org.thalweg.planning.design.DesignSolver;
import org.thalweg.planning.design.PipeDesigner;

/**
 * Designs by dynamic programming, from the heads to the outfalls. For each pipe it keeps the
 * designs that no other beats on cost, size and outlet level at once, and it lays each pipe as high
 * as the rules allow. Levels are continuous. Time and memory are linear in the number of designs
 * kept.
 *
 * <p>The result is optimal where the highest legal pipe is always the best. If time or the room for
 * labels runs out, the remaining pipes are laid with thinning, and the result is only feasible.
 */
public final class DpSolver implements DesignSolver {
  /** At 16 bytes each, about a quarter of a gigabyte. */
  private static final long MOST_LABELS = 16_000_000;

  /** An open force main takes the room of about so many labels. */
  private static final long LABELS_A_MAIN = 8;

  @Override
  public Outcome<DesignSolution> solve(DesignProblem problem, SolveContext context) {
    DpDesigner exact = new DpDesigner(problem.rules(), Thinning.NONE, false);
    DpDesigner designer = exact;
    List<Labels> fronts = new ArrayList<>(Collections.nCopies(problem.pipeCount(), Labels.NONE));
    long labels = 0;
    for (int pipe : problem.upstreamFirst()) {
      if (context.isCancelled()) {
        return Outcome.cancelled();
      }
      if (designer == exact && (labels > MOST_LABELS || context.shouldStop())) {
        designer = exact.quick();
      }
      Labels front =
          designer.lay(Traceback.select(fronts, problem.feeders(pipe)), problem.pipe(pipe));
      if (front.size() == 0) {
        return Outcome.infeasible(DeadEnd.explain(problem, pipe, fronts));
      }
      fronts.set(pipe, front);
      labels += front.size() + LABELS_A_MAIN * front.mains().size();
    }
    DesignSolution solution = Traceback.of(problem, exact, fronts);
    Outcome<DesignSolution> outcome =
        designer == exact && isHighestBest(problem)
            ? Outcome.optimal(solution).withBound(solution.objective())
            : Outcome.feasible(solution);
    return outcome.withStatistic("labels", labels);
  }

  @Override
  public Optional<PipeDesigner> kernel(RuleSet rules) {
    return Optional.of(new DpDesigner(rules.binding(), Thinning.NONE, true));
  }

  /**
   * In a hollow or under a line, one end can rise as the other sinks. A lower pipe may spare a drop
   * structure.
   */
  private static boolean isHighestBest(DesignProblem problem) {
    RuleSet rules = problem.rules();
    return rules.costs().neverFallsWithDepth()
        && rules.dropStructures().price() == 0
        && !problem.hasHollows()
        && !problem.hasCrossings();
  }
}

package org.thalweg.planning.design;

import java.util.Optional;
import org.thalweg.engineering.RuleSet;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;

/**
 * Gives each pipe of a fixed layout a size and two invert levels. Contributed through the extension
 * point {@code org.thalweg.planning.design}.
 *
 * <p>A plan may call it several times, as flows and spacings settle, so keep nothing between calls.
 * {@link LevelWindow} says where one pipe may lie, and {@link RuleSet#leastDrop} what a manhole
 * demands. The problem may have no legal design. The checker judges the result: an illegal design
 * is kept, and shown with its errors.
 */
public interface DesignSolver {
  /**
   * The cheapest legal design that the solver can find. It keeps every lock. A solver that cannot
   * honour a rule answers {@link Outcome#unsupported}, and never ignores the rule. Where no design
   * is possible, the message names the pipe and the rule.
   */
  Outcome<DesignSolution> solve(DesignProblem problem, SolveContext context);

  /**
   * The solver's pipe-by-pipe form, if it has one, for searches that price many layouts. Without
   * one, they price by another installed solver's, and this solver designs only the result.
   */
  default Optional<PipeDesigner> kernel(RuleSet rules) {
    return Optional.empty();
  }
}

package org.thalweg.planning.design;

import java.util.Optional;
import org.thalweg.engineering.RuleSet;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;

/** What a plug-in contributes to the extension point {@code org.thalweg.planning.design}. */
public interface DesignSolver {
  /**
   * The cheapest legal design that the solver can find. It keeps every lock. A solver that cannot
   * honour a rule answers {@link Outcome#unsupported}, and never ignores the rule. Where no design
   * is possible, the message names the pipe and the rule.
   */
  Outcome<DesignSolution> solve(DesignProblem problem, SolveContext context);

  /** The solver's pipe-by-pipe form, if it has one, for searches that price many layouts. */
  default Optional<PipeDesigner> kernel(RuleSet rules) {
    return Optional.empty();
  }
}

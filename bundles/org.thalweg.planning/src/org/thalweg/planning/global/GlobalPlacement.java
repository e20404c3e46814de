package org.thalweg.planning.global;

import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;

/**
 * Chooses one candidate position in each intersection, so that the pipelines between them cost
 * little. Contributed through the extension point {@code org.thalweg.planning.globalPlacement}.
 *
 * <p>A search may have many networks solved, several at once, so keep nothing between calls. The
 * choice of all centres need not have a finite cost, and there may be no choice that has.
 */
public interface GlobalPlacement {
  /**
   * Chooses a candidate for every variable.
   *
   * @return a choice of finite cost, or no choice and the reason. A bound is a cost in the
   *     network's own unit.
   */
  Outcome<Choice> solve(CostNetwork network, SolveContext context);
}

package org.thalweg.planning.edges;

import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;

/**
 * Chooses how the streets drain. Contributed through the extension point {@code
 * org.thalweg.planning.edgeSelection}; a new instance serves each run, from one thread.
 *
 * <p>Streets that cannot reach an outfall are already left out of the graph, so a drainage exists.
 * Not every drainage has a legal design: {@link EdgeProblem#price} tells.
 */
public interface EdgeSelector {
  /**
   * Returns a drainage of the problem's graph, in which every node can reach an outfall. The
   * manholes are then placed for it, unless a {@link Draft} kept it with its own.
   */
  Outcome<Drainage> select(EdgeProblem problem, SolveContext context);
}

package org.thalweg.planning;

/** How a solver ended. */
public enum Status {
  /** The solution is proved best. */
  OPTIMAL,
  /** The solution is legal, but a better one may exist. A time limit ends this way too. */
  FEASIBLE,
  /** The solver found no legal solution. */
  INFEASIBLE,
  /** The solver cannot honour this problem, or cannot run here. Another solver may. */
  UNSUPPORTED,
  /** The user stopped the solver. The best solution so far is kept, if there was one. */
  CANCELLED
}

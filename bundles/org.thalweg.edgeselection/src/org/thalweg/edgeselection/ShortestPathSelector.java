package org.thalweg.edgeselection;

import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.edges.Drainage;
import org.thalweg.planning.edges.EdgeProblem;
import org.thalweg.planning.edges.EdgeSelector;

/** Drains every point by its shortest way to an outfall, whatever the terrain. */
public final class ShortestPathSelector implements EdgeSelector {
  @Override
  public Outcome<Drainage> select(EdgeProblem problem, SolveContext context) {
    return Outcome.feasible(ShortestPaths.byLength(problem.graph()).toDrainage());
  }
}

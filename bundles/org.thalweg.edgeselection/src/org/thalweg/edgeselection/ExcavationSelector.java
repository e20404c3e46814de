package org.thalweg.edgeselection;

import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.edges.Drainage;
import org.thalweg.planning.edges.EdgeProblem;
import org.thalweg.planning.edges.EdgeSelector;

/** Tekeli and Belkaya's method: flow follows the ground, by the shortest ways under a measure. */
public final class ExcavationSelector implements EdgeSelector {
  @Override
  public Outcome<Drainage> select(EdgeProblem problem, SolveContext context) {
    Measure measure = Measure.named(context.settings().text("measure"));
    return Outcome.feasible(ShortestPaths.downhill(problem, measure).toDrainage());
  }
}

package org.thalweg.compare.tests;

import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.DesignSolution;
import org.thalweg.planning.design.DesignSolver;

/** A plug-in with a bug. */
public final class FailingSolver implements DesignSolver {
  @Override
  public Outcome<DesignSolution> solve(DesignProblem problem, SolveContext context) {
    throw new IllegalStateException("lost its way");
  }
}

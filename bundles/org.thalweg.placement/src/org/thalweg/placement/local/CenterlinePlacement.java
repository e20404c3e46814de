package org.thalweg.placement.local;

import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.local.LocalPlacement;
import org.thalweg.planning.local.LocalProblem;
import org.thalweg.planning.local.Sweep;

/** Lays each pipe towards the furthest point of the centreline that is in sight. */
public final class CenterlinePlacement implements LocalPlacement {
  @Override
  public Outcome<Sweep> sweep(LocalProblem problem, SolveContext context) {
    return LayeredSweep.of(problem, context, ControlPoints.centreline(problem)::greedy);
  }
}

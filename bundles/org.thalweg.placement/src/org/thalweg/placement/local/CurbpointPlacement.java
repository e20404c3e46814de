package org.thalweg.placement.local;

import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.local.LocalPlacement;
import org.thalweg.planning.local.LocalProblem;
import org.thalweg.planning.local.Sweep;

/**
 * Lays each pipe towards the furthest point of either curb that is in sight, so cutting corners.
 */
public final class CurbpointPlacement implements LocalPlacement {
  @Override
  public Outcome<Sweep> sweep(LocalProblem problem, SolveContext context) {
    return LayeredSweep.of(problem, context, ControlPoints.curbs(problem)::greedy);
  }
}

package org.thalweg.placement.local;

import java.util.function.UnaryOperator;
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
    ControlPoints points = new ControlPoints(problem, ControlPoints.CURBS);
    return LayeredSweep.of(problem, context, points::greedy, UnaryOperator.identity());
  }
}

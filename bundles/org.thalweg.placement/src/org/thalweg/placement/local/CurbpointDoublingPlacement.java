package org.thalweg.placement.local;

import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.local.LocalPlacement;
import org.thalweg.planning.local.LocalProblem;
import org.thalweg.planning.local.Sweep;

/**
 * From each manhole, tries a pipe towards the furthest point in sight of both curbs.
 *
 * <p>Left alone, the tree of trials doubles with every pipe. Here each layer keeps only the
 * furthest manhole in each of a few strips across the road, so a pipeline of m pipes past n gates
 * takes O(m n) time. The trial that {@link CurbpointPlacement} would make is always kept, so this
 * never does worse.
 */
public final class CurbpointDoublingPlacement implements LocalPlacement {
  @Override
  public Outcome<Sweep> sweep(LocalProblem problem, SolveContext context) {
    return LayeredSweep.of(problem, context, ControlPoints.curbs(problem)::doubling);
  }
}

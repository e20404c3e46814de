package org.thalweg.compare.tests;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.runtime.OperationCanceledException;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.DesignSolution;
import org.thalweg.planning.design.DesignSolver;

/** A plug-in that runs until it is cancelled. */
public final class WaitingSolver implements DesignSolver {
  static final AtomicBoolean STARTED = new AtomicBoolean();

  @Override
  public Outcome<DesignSolution> solve(DesignProblem problem, SolveContext context) {
    STARTED.set(true);
    while (!context.isCancelled()) {
      LockSupport.parkNanos(1_000_000);
    }
    throw new OperationCanceledException();
  }
}

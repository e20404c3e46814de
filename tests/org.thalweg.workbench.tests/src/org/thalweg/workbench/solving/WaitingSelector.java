package org.thalweg.workbench.solving;

import java.util.concurrent.locks.LockSupport;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.edges.Drainage;
import org.thalweg.planning.edges.EdgeProblem;
import org.thalweg.planning.edges.EdgeSelector;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.SolverCatalog;
import org.thalweg.planning.run.SolverDescriptor;
import org.thalweg.planning.run.SolverException;
import org.thalweg.planning.run.Stage;
import org.thalweg.planning.search.SearchListener;

/** A search that has its answer at once, and holds it until it is released or cancelled. */
public final class WaitingSelector implements EdgeSelector {
  static volatile boolean waiting;

  @Override
  public Outcome<Drainage> select(EdgeProblem problem, SolveContext context) {
    Drainage best = problem.draft(tree(problem, context)).keep();
    for (int step = 0; step < context.settings().integer("steps"); step++) {
      if (context.monitor() instanceof SearchListener listener) {
        listener.improved(1000 - 100 * step);
      }
    }
    waiting = true;
    while (waiting && (context.settings().flag("deaf") || !context.isCancelled())) {
      LockSupport.parkNanos(5_000_000);
    }
    waiting = false;
    return context.isCancelled() ? Outcome.cancelled(best) : Outcome.feasible(best);
  }

  private static Drainage tree(EdgeProblem problem, SolveContext context) {
    try {
      SolverDescriptor<EdgeSelector> other =
          SolverCatalog.named(Stage.EDGE_SELECTION, context.settings().text("tree"));
      SolveContext its = other.context(context, PlanSettings.standard());
      return other.create().select(problem, its).solution().orElseThrow();
    } catch (InputException | SolverException fault) {
      throw new IllegalStateException(fault);
    }
  }
}

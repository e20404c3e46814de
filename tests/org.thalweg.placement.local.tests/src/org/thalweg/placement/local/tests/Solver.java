package org.thalweg.placement.local.tests;

import org.thalweg.model.io.InputException;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.local.LocalPlacement;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.SolverCatalog;
import org.thalweg.planning.run.SolverDescriptor;
import org.thalweg.planning.run.SolverException;
import org.thalweg.planning.run.Stage;

/** A solver, and the context to run it in. */
record Solver(LocalPlacement placement, SolveContext context) {
  /** An installed solver with its default settings. */
  static Solver named(String id) {
    try {
      SolverDescriptor<LocalPlacement> found = SolverCatalog.named(Stage.LOCAL_PLACEMENT, id);
      return new Solver(
          found.create(), found.context(SolveContext.standard(), PlanSettings.standard()));
    } catch (InputException | SolverException fault) {
      throw new AssertionError(fault);
    }
  }

  static Solver frontier() {
    return named("frontier");
  }

  static Solver of(LocalPlacement placement) {
    return new Solver(placement, SolveContext.standard());
  }
}

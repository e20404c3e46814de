package org.thalweg.bench;

import java.util.HashMap;
import java.util.Map;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.SolverCatalog;
import org.thalweg.planning.run.SolverDescriptor;
import org.thalweg.planning.run.SolverException;
import org.thalweg.planning.run.Stage;

/** An installed solver with its settings, ready to be timed. */
record Contestant<T>(T solver, SolveContext context) {
  static <T> Contestant<T> of(Stage<T> stage, String id, Map<String, String> settings)
      throws InputException, SolverException {
    Map<String, String> all = new HashMap<>(Map.of(stage.option(), id));
    settings.forEach((name, value) -> all.put(stage.option() + "." + name, value));
    SolverDescriptor<T> descriptor = SolverCatalog.named(stage, id);
    return new Contestant<>(
        descriptor.create(), descriptor.context(SolveContext.standard(), PlanSettings.of(all)));
  }

  /** Checks that an outcome has a solution, since the time of a refusal would mean nothing. */
  static <S> S solution(Outcome<S> outcome) {
    return outcome.solution().orElseThrow(() -> new IllegalStateException(outcome.message()));
  }
}

package org.thalweg.placement.global.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.Status;
import org.thalweg.planning.global.Choice;
import org.thalweg.planning.global.CostNetwork;
import org.thalweg.planning.global.GlobalPlacement;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.SolverCatalog;
import org.thalweg.planning.run.SolverDescriptor;
import org.thalweg.planning.run.SolverException;
import org.thalweg.planning.run.Stage;

/** Runs installed solvers as the planner does: by id, with their declared settings. */
final class Solvers {
  private Solvers() {}

  /** Runs a solver with settings given as {@code name=value}. */
  static Outcome<Choice> solve(String id, CostNetwork network, String... settings) {
    return solve(id, network, SolveContext.standard(), settings);
  }

  static Outcome<Choice> solve(
      String id, CostNetwork network, SolveContext context, String... settings) {
    Map<String, String> values = new HashMap<>(Map.of("placement", id));
    for (String setting : settings) {
      values.put("placement." + setting.split("=")[0], setting.split("=")[1]);
    }
    try {
      SolverDescriptor<GlobalPlacement> solver = SolverCatalog.named(Stage.GLOBAL_PLACEMENT, id);
      return solver.create().solve(network, solver.context(context, PlanSettings.of(values)));
    } catch (InputException | SolverException e) {
      throw new AssertionError(e);
    }
  }

  static double cost(CostNetwork network, Outcome<Choice> outcome) {
    return network.cost(outcome.solution().orElseThrow());
  }

  /** The cost of a solver's answer, which it must have proved best. */
  static double provedCost(String id, CostNetwork network, String... settings) {
    Outcome<Choice> outcome = solve(id, network, settings);
    assertThat(outcome.status()).as(id).isEqualTo(Status.OPTIMAL);
    return cost(network, outcome);
  }

  /** A context whose user cancels once the solver has asked so many times. */
  static SolveContext cancelledAfter(int polls) {
    AtomicInteger asked = new AtomicInteger();
    return SolveContext.standard()
        .withMonitor(
            new NullProgressMonitor() {
              @Override
              public boolean isCanceled() {
                return asked.incrementAndGet() > polls;
              }
            });
  }
}

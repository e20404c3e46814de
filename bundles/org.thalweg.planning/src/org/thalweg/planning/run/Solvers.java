package org.thalweg.planning.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.io.InputException;
import org.thalweg.model.settings.Settings;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.Status;
import org.thalweg.planning.design.DesignSolver;
import org.thalweg.planning.design.PipeDesigner;
import org.thalweg.planning.edges.IterationSelector;
import org.thalweg.planning.layout.NoPlan;
import org.thalweg.planning.layout.SolverFault;

/** The solvers that one run's settings choose. */
final class Solvers {
  private final PlanSettings settings;
  private final Map<Class<?>, SolverDescriptor<?>> chosen = new HashMap<>();

  Solvers(PlanSettings settings, List<Stage<?>> stages) throws InputException {
    this.settings = settings;
    for (Stage<?> stage : stages) {
      chosen.put(stage.type(), settings.solver(stage));
    }
  }

  SolverDescriptor<?> descriptor(Stage<?> stage) {
    return Objects.requireNonNull(chosen.get(stage.type()));
  }

  /** A new instance of a stage's solver. Throws {@link SolverFault} if it cannot be loaded. */
  <T> T create(Stage<T> stage) {
    return SolverFault.guard(
        stage.type(), () -> stage.type().cast(descriptor(stage).instantiate()));
  }

  IterationSelector iterationSelector(SolveContext base) {
    IterationSelector selector = create(Stage.ITERATION_SELECTION);
    Settings own = context(Stage.ITERATION_SELECTION, base).settings();
    return SolverFault.guard(
        IterationSelector.class,
        () -> {
          selector.configure(own);
          return selector;
        });
  }

  SolveContext context(Stage<?> stage, SolveContext base) {
    return descriptor(stage).context(base, settings);
  }

  /** The pipe-by-pipe form of the chosen design solver, or else of any installed one. */
  PipeDesigner kernel(RuleSet rules) {
    List<SolverDescriptor<?>> designers = new ArrayList<>(List.of(descriptor(Stage.DESIGN)));
    designers.addAll(SolverCatalog.solvers(Stage.DESIGN));
    for (SolverDescriptor<?> designer : designers) {
      Optional<PipeDesigner> kernel =
          SolverFault.guard(
              DesignSolver.class,
              () -> DesignSolver.class.cast(designer.instantiate()).kernel(rules));
      if (kernel.isPresent()) {
        return kernel.get();
      }
    }
    throw new NoPlan(
        Status.UNSUPPORTED,
        "No installed design solver can price a search under these rules. Use the shortest-path"
            + " edge selection.");
  }

  SolverException blame(SolverFault fault) {
    return new SolverException(
        Objects.requireNonNull(chosen.get(fault.solverType())),
        Objects.requireNonNull(fault.getCause()));
  }
}

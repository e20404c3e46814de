package org.thalweg.planning.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.thalweg.model.io.InputException;

/** The solvers in the extension registry. */
public final class SolverCatalog {
  private static final String NAMESPACE = "org.thalweg.planning";

  private SolverCatalog() {}

  /** The solvers of a stage: the default first, then as their bundles declare them. */
  public static <T> List<SolverDescriptor<T>> solvers(Stage<T> stage) {
    return read(stage, new ArrayList<>());
  }

  /** The solver that a stage uses unless the user chooses another. */
  public static <T> SolverDescriptor<T> standard(Stage<T> stage) throws InputException {
    List<SolverDescriptor<T>> solvers = solvers(stage);
    if (solvers.isEmpty()) {
      throw new InputException(
          "No " + stage.option() + " solver is installed. Add a plug-in that has one.");
    }
    return solvers.get(0);
  }

  public static <T> SolverDescriptor<T> named(Stage<T> stage, String id) throws InputException {
    List<SolverDescriptor<T>> solvers = solvers(stage);
    for (SolverDescriptor<T> solver : solvers) {
      if (solver.id().equals(id)) {
        return solver;
      }
    }
    throw new InputException(
        "No %s solver named \"%s\" is installed. Choose one of: %s."
            .formatted(
                stage.option(),
                id,
                solvers.stream().map(SolverDescriptor::id).collect(Collectors.joining(", "))));
  }

  /** A sentence for each extension that is left out, because it is malformed or its id is taken. */
  public static List<String> problems() {
    List<String> problems = new ArrayList<>();
    Stage.ALL.forEach(stage -> read(stage, problems));
    return problems;
  }

  private static <T> List<SolverDescriptor<T>> read(Stage<T> stage, List<String> problems) {
    List<IConfigurationElement> elements =
        new ArrayList<>(
            List.of(
                Platform.getExtensionRegistry()
                    .getConfigurationElementsFor(NAMESPACE, stage.extensionPoint())));
    // The registry's order depends on when bundles were installed.
    elements.sort(Comparator.comparing(element -> element.getContributor().getName()));
    List<SolverDescriptor<T>> solvers = new ArrayList<>();
    for (IConfigurationElement element : elements) {
      try {
        SolverDescriptor<T> solver = new SolverDescriptor<>(stage, element);
        if (solvers.stream().anyMatch(other -> other.id().equals(solver.id()))) {
          throw new IllegalArgumentException("another solver has the id " + solver.id());
        }
        solvers.add(solver);
      } catch (IllegalArgumentException fault) {
        problems.add(
            "A %s solver of %s is left out: %s."
                .formatted(stage.option(), element.getContributor().getName(), fault.getMessage()));
      }
    }
    solvers.sort((first, second) -> Integer.compare(second.priority(), first.priority()));
    return solvers;
  }
}

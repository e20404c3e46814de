package org.thalweg.planning.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.thalweg.model.extensions.Declared;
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
    return Declared.all(
            NAMESPACE + "." + stage.extensionPoint(),
            stage.type(),
            stage.option() + " solver",
            problems::add)
        .stream()
        .map(declared -> new SolverDescriptor<T>(stage, declared))
        .toList();
  }
}

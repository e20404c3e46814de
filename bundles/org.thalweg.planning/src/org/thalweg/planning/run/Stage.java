package org.thalweg.planning.run;

import java.util.List;
import org.thalweg.planning.design.DesignSolver;
import org.thalweg.planning.edges.EdgeSelector;
import org.thalweg.planning.edges.IterationSelector;
import org.thalweg.planning.global.GlobalPlacement;
import org.thalweg.planning.local.LocalPlacement;

/**
 * A step of planning that solvers can be contributed to.
 *
 * @param <T> the interface of its solvers
 * @param option the name of the setting, and of the command line option, that chooses the solver
 * @param extensionPoint the simple id of its extension point
 */
public record Stage<T>(String option, String title, String extensionPoint, Class<T> type) {
  public static final Stage<LocalPlacement> LOCAL_PLACEMENT =
      new Stage<>("local-placement", "Local placement", "localPlacement", LocalPlacement.class);
  public static final Stage<GlobalPlacement> GLOBAL_PLACEMENT =
      new Stage<>("placement", "Global placement", "globalPlacement", GlobalPlacement.class);
  public static final Stage<EdgeSelector> EDGE_SELECTION =
      new Stage<>("edge-selection", "Edge selection", "edgeSelection", EdgeSelector.class);
  public static final Stage<IterationSelector> ITERATION_SELECTION =
      new Stage<>(
          "iteration-selection",
          "Iteration selection",
          "iterationSelection",
          IterationSelector.class);
  public static final Stage<DesignSolver> DESIGN =
      new Stage<>("design", "Design", "design", DesignSolver.class);

  public static final List<Stage<?>> ALL =
      List.of(LOCAL_PLACEMENT, GLOBAL_PLACEMENT, EDGE_SELECTION, ITERATION_SELECTION, DESIGN);

  /** Whether a key of the settings names its solver, or a setting of that. */
  boolean owns(String key) {
    return (key + ".").startsWith(option + ".");
  }
}

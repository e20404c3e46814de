package org.thalweg.workbench.views;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.IAction;

/** What a view shows of one document. It is told of changes only while it can be seen. */
public interface Page {
  /** Reads the plan and the selection again. */
  default void showPlan() {}

  /** Follows a new selection in a plan that has not changed. */
  default void showSelection() {
    showPlan();
  }

  /** A sentence to show in place of the page, while it has nothing to show. */
  default Optional<String> emptiness() {
    return Optional.empty();
  }

  /** The buttons of the view's toolbar. */
  default List<IAction> tools() {
    return List.of();
  }

  /** What the page does for workbench commands such as Copy, by their ids. */
  default Map<String, Runnable> commands() {
    return Map.of();
  }
}

package org.thalweg.workbench.solving;

import java.util.List;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;

/**
 * How each solver ended: what it proved, its bound and its statistics. The notes hang on the design
 * that the run made, so they come and go with it through edits, undo and redo. They are not saved.
 */
public final class RunNotes extends AdapterImpl {
  private final List<String> lines;

  private RunNotes(List<String> lines) {
    this.lines = List.copyOf(lines);
  }

  /** Empty unless the alternative is as a run left it. */
  public static List<String> of(Alternative alternative) {
    Design design = alternative.getDesign();
    return design == null || design.isStale()
        ? List.of()
        : design.eAdapters().stream()
            .filter(RunNotes.class::isInstance)
            .flatMap(notes -> ((RunNotes) notes).lines.stream())
            .toList();
  }

  static void attach(Alternative alternative, List<String> lines) {
    Design design = alternative.getDesign();
    if (design != null) {
      design.eAdapters().add(new RunNotes(lines));
    }
  }
}

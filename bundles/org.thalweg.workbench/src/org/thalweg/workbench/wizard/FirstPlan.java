package org.thalweg.workbench.wizard;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.widgets.Display;
import org.thalweg.editor.document.PlanListener;
import org.thalweg.editor.figures.Layer;
import org.thalweg.workbench.plans.PlanEditor;
import org.thalweg.workbench.solving.PlanJob;

/** Waits for a new project's first plan to enter its editor, and saves it. */
record FirstPlan(PlanEditor editor, PlanJob job) implements PlanListener {
  @Override
  public void planChanged() {
    if (PlanJob.of(editor.document()).filter(job::equals).isPresent()) {
      return;
    }
    editor.document().removeListener(this);
    // A job that has reported already ended without a plan, so this change is the user's.
    if (job.report().isEmpty()) {
      editor.canvas().scene().setShown(Layer.INTERSECTIONS, false);
      Display.getCurrent().asyncExec(this::save);
    }
  }

  private void save() {
    if (!editor.canvas().control().isDisposed()) {
      editor.doSave(new NullProgressMonitor());
      // One Ctrl+Z too many must not take the whole plan away.
      editor.document().forgetSavedHistory();
    }
  }
}

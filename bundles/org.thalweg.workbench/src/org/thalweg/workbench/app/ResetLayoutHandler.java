package org.thalweg.workbench.app;

import org.eclipse.ui.IWorkbenchWindow;
import org.thalweg.workbench.ui.WindowHandler;

/** Puts the views back where they were at the first start. */
public final class ResetLayoutHandler extends WindowHandler {
  @Override
  protected void run(IWorkbenchWindow window) {
    window.getActivePage().resetPerspective();
  }
}

package org.thalweg.workbench.files;

import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.thalweg.workbench.ui.WindowHandler;

/** Closes the file in front. The platform's handler does so only while no view has the focus. */
public final class CloseHandler extends WindowHandler {
  @Override
  protected void run(IWorkbenchWindow window) {
    IWorkbenchPage page = window.getActivePage();
    page.closeEditor(page.getActiveEditor(), true);
  }
}

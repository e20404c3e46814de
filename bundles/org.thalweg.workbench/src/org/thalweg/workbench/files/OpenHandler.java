package org.thalweg.workbench.files;

import java.util.List;
import org.eclipse.ui.IWorkbenchWindow;
import org.thalweg.workbench.ui.FileChooser;
import org.thalweg.workbench.ui.WindowHandler;

/** Opens a plan from anywhere on the computer. */
public final class OpenHandler extends WindowHandler {
  @Override
  protected void run(IWorkbenchWindow window) {
    FileChooser.open(window.getShell(), "Open Plan", "Sewer plans", List.of("sewer"))
        .ifPresent(file -> Editors.open(window.getActivePage(), file));
  }
}

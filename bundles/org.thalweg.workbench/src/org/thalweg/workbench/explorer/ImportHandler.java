package org.thalweg.workbench.explorer;

import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.thalweg.workbench.ui.FileChooser;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.ui.WindowHandler;

/** Copies files into the project or folder that is selected in the explorer. */
public final class ImportHandler extends WindowHandler {
  @Override
  protected void run(IWorkbenchWindow window) {
    IWorkbenchPage page = window.getActivePage();
    Shell shell = window.getShell();
    Optional<IContainer> target =
        page.findView(ProjectExplorer.ID) instanceof ProjectExplorer explorer
            ? explorer.container()
            : Optional.empty();
    if (target.isEmpty()) {
      Prompts.inform(shell, "Import Files", "First select a project in the Projects view.");
      return;
    }
    String title = "Import Files into " + target.get().getName();
    new ResourceActions(page).importFiles(target.get(), FileChooser.openSeveral(shell, title));
  }
}

package org.thalweg.workbench.rules;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.thalweg.workbench.explorer.ProjectExplorer;
import org.thalweg.workbench.files.Projects;
import org.thalweg.workbench.ui.WindowHandler;

/** Starts a rule file in the selected project or folder, or else in that of the open plan. */
public final class NewRuleFileHandler extends WindowHandler {
  @Override
  protected void run(IWorkbenchWindow window) {
    IWorkbenchPage page = window.getActivePage();
    Optional<IContainer> selected =
        page.findView(ProjectExplorer.ID) instanceof ProjectExplorer explorer
            ? explorer.container()
            : Optional.empty();
    new NewRuleFileDialog(page, selected.or(NewRuleFileHandler::activeProject)).open();
  }

  private static Optional<IContainer> activeProject() {
    return ProjectRules.activeFolder()
        .flatMap(
            folder ->
                Arrays.<IContainer>stream(Projects.root().getProjects())
                    .filter(project -> folder.startsWith(Projects.path(project)))
                    .findFirst());
  }
}

package org.thalweg.workbench.compare;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.thalweg.model.Alternative;
import org.thalweg.workbench.explorer.ProjectExplorer;
import org.thalweg.workbench.files.Editors;
import org.thalweg.workbench.files.Projects;
import org.thalweg.workbench.plans.PlanEditor;
import org.thalweg.workbench.ui.WindowHandler;

/** Compares alternatives of the files selected in the explorer, or else of the active plan. */
public final class CompareHandler extends WindowHandler {
  @Override
  protected void run(IWorkbenchWindow window) {
    IWorkbenchPage page = window.getActivePage();
    List<Path> files = new ArrayList<>();
    if (page.getActivePart() instanceof ProjectExplorer
        && page.getSelection() instanceof IStructuredSelection selection) {
      for (Object selected : selection) {
        if (selected instanceof IResource resource) {
          files.addAll(plansOf(resource));
        }
      }
    }
    if (files.isEmpty() && page.getActiveEditor() instanceof PlanEditor editor) {
      files.add(editor.file());
    }
    PickDialog.ask(page, files, List.of()).ifPresent(picks -> ComparisonEditor.open(page, picks));
  }

  /** Compares some alternatives of a file at once, or asks which if they are too few or many. */
  public static void compare(IWorkbenchPage page, Path file, List<Alternative> alternatives) {
    List<Pick> picks = alternatives.stream().map(each -> new Pick(file, each.getId())).toList();
    Optional.of(picks)
        .filter(Pick::canBeCompared)
        .or(() -> PickDialog.ask(page, List.of(file), List.of()))
        .ifPresent(chosen -> ComparisonEditor.open(page, chosen));
  }

  /** The plan itself, or the plans in a project or folder. */
  private static List<Path> plansOf(IResource resource) {
    Path path = Projects.path(resource);
    File[] members = path.toFile().listFiles(File::isFile);
    Stream<Path> files = members == null ? Stream.of(path) : Stream.of(members).map(File::toPath);
    return files.filter(Editors::isPlan).sorted().toList();
  }
}

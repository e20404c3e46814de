package org.thalweg.workbench.rules;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.workbench.files.Editors;
import org.thalweg.workbench.files.FileEditor;
import org.thalweg.workbench.files.Projects;

/** Finds the rule files that the user has at hand. For the UI thread. */
public final class ProjectRules {
  private ProjectRules() {}

  /** Each file with its label: those beside the file being edited, then those of all projects. */
  public static Map<Path, String> all() {
    Map<Path, String> found = new LinkedHashMap<>();
    File[] beside = activeFolder().map(folder -> folder.toFile().listFiles()).orElse(new File[0]);
    Arrays.stream(beside)
        .map(File::toPath)
        .filter(RuleSource::isRuleFile)
        .sorted()
        .forEach(file -> found.put(file, String.valueOf(file.getFileName())));
    try {
      Projects.root()
          .accept(
              resource -> {
                if (resource.getType() == IResource.FILE
                    && RuleSource.isRuleFile(Projects.path(resource))) {
                  found.put(
                      Projects.path(resource), resource.getFullPath().makeRelative().toString());
                }
                return true;
              });
    } catch (CoreException fault) {
      ILog.get().warn("The projects could not be searched for rule files.", fault);
    }
    return found;
  }

  /** The folder of the file being edited. */
  static Optional<Path> activeFolder() {
    return page()
        .map(IWorkbenchPage::getActiveEditor)
        .filter(FileEditor.class::isInstance)
        .map(editor -> ((FileEditor) editor).file().getParent());
  }

  static boolean hasUnsavedChanges(Path file) {
    return page().stream()
        .flatMap(page -> Editors.all(page).stream())
        .anyMatch(editor -> editor.file().equals(file) && editor.isDirty());
  }

  private static Optional<IWorkbenchPage> page() {
    return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
        .findFirst()
        .map(IWorkbenchWindow::getActivePage);
  }
}

package org.thalweg.workbench.explorer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.thalweg.model.io.InputException;
import org.thalweg.workbench.files.Editors;
import org.thalweg.workbench.files.FileEditor;
import org.thalweg.workbench.files.Projects;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.ui.Waiting;

/** What the user can do to projects, folders and files. Open editors follow. */
public final class ResourceActions {
  private static final String DELETE = "Delete";
  private static final String REPLACE = "Replace";

  private final IWorkbenchPage page;

  public ResourceActions(IWorkbenchPage page) {
    this.page = page;
  }

  /** Copies files into a project or folder, and asks before it replaces one. */
  public void importFiles(IContainer target, List<Path> files) {
    for (Path file : files) {
      String name = String.valueOf(file.getFileName());
      Path copy = Projects.path(target).resolve(name);
      if (Files.isDirectory(file)) {
        Prompts.error(shell(), "Not Imported", file + " is a folder. Import the files in it.");
      } else if (!Files.exists(copy) || mayReplace(target, name)) {
        attempt(
            "Not Imported", name + " could not be copied", monitor -> Projects.copy(file, target));
      }
    }
  }

  void newFolder(IContainer parent) {
    askName("New Folder", parent, "")
        .map(name -> parent.getFolder(IPath.forPosix(name)))
        .ifPresent(
            folder ->
                attempt(
                    "New Folder",
                    "It could not be made",
                    monitor -> folder.create(true, true, monitor)));
  }

  void newFile(IContainer parent) {
    Optional<IFile> named =
        askName("New Text File", parent, "").map(name -> parent.getFile(IPath.forPosix(name)));
    if (named.isEmpty()) {
      return;
    }
    IFile file = named.get();
    if (Editors.isPlan(Projects.path(file))) {
      Prompts.inform(shell(), "New Text File", "A plan starts from a drawing: use New Project.");
    } else if (attempt(
        "New Text File",
        "It could not be made",
        monitor -> file.create(new byte[0], true, false, monitor))) {
      Editors.open(page, Projects.path(file));
    }
  }

  void rename(IResource resource) {
    askName("Rename", resource.getParent(), resource.getName())
        .ifPresent(name -> rename(resource, name));
  }

  void delete(List<IResource> resources) {
    List<FileEditor> editors =
        resources.stream()
            .flatMap(each -> editorsUnder(Projects.path(each)).stream())
            .distinct()
            .toList();
    String what =
        resources.size() == 1 ? describe(resources.get(0)) : "these " + resources.size() + " items";
    String question =
        "Delete %s from the disk? This cannot be undone.%s"
            .formatted(
                what,
                editors.stream().anyMatch(FileEditor::isDirty)
                    ? " Unsaved changes are lost too."
                    : "");
    if (Prompts.ask(shell(), DELETE, question, "Cancel", DELETE).equals(DELETE)) {
      int flags = IResource.FORCE | IResource.ALWAYS_DELETE_PROJECT_CONTENT;
      attempt(
          "Not Deleted",
          "Not all could be deleted",
          monitor ->
              Projects.root()
                  .getWorkspace()
                  .delete(resources.toArray(IResource[]::new), flags, monitor));
      editors.stream()
          .filter(editor -> !Files.exists(editor.file()))
          .forEach(editor -> page.closeEditor(editor, false));
    }
  }

  private void rename(IResource resource, String name) {
    Path old = Projects.path(resource);
    boolean plan = resource instanceof IFile && Editors.isPlan(old);
    String whole = plan && !Editors.isPlan(Path.of(name)) ? name + ".sewer" : name;
    IPath target = resource.getFullPath().removeLastSegments(1).append(whole);
    if (attempt(
        "Not Renamed",
        resource.getName() + " could not be renamed",
        monitor -> resource.move(target, true, monitor))) {
      editorsUnder(old)
          .forEach(
              editor ->
                  editor.movedTo(old.resolveSibling(whole).resolve(old.relativize(editor.file()))));
    }
  }

  private static String describe(IResource resource) {
    if (resource instanceof IContainer) {
      return "the %s %s and all that it holds"
          .formatted(resource instanceof IProject ? "project" : "folder", resource.getName());
    }
    return resource.getName();
  }

  private boolean mayReplace(IContainer target, String name) {
    String question = "%s already holds %s. Replace it?".formatted(target.getName(), name);
    return Prompts.ask(shell(), "Import Files", question, "Skip", REPLACE).equals(REPLACE);
  }

  private Optional<String> askName(String title, IContainer parent, String initial) {
    InputDialog dialog =
        new InputDialog(
            shell(),
            title,
            "Name:",
            initial,
            name -> {
              Optional<String> objection = Projects.objection(parent, name);
              return objection.isPresent() ? Prompts.literal(objection.get()) : null;
            });
    boolean changed = dialog.open() == Window.OK && !dialog.getValue().equals(initial);
    return changed ? Optional.of(dialog.getValue()) : Optional.empty();
  }

  private List<FileEditor> editorsUnder(Path path) {
    return Editors.all(page).stream().filter(editor -> editor.file().startsWith(path)).toList();
  }

  private boolean attempt(String title, String failure, Waiting.Task task) {
    try {
      Waiting.run("Changing the project", task);
      return true;
    } catch (InputException fault) {
      Prompts.error(shell(), title, failure + ": " + fault.getMessage());
      return false;
    }
  }

  private Shell shell() {
    return page.getWorkbenchWindow().getShell();
  }
}

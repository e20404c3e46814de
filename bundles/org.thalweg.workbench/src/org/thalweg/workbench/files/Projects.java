package org.thalweg.workbench.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.thalweg.model.io.AtomicFile;

/** The projects of the workspace. */
public final class Projects {
  private Projects() {}

  public static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  public static Path path(IResource resource) {
    return resource.getLocation().toPath();
  }

  /** Opens the project of that name, and creates it first if need be. */
  public static IProject ensure(String name) throws CoreException {
    IProject project = root().getProject(name);
    ICoreRunnable opening =
        monitor -> {
          if (!project.exists()) {
            project.create(null);
          }
          project.open(null);
        };
    root().getWorkspace().run(opening, null);
    return project;
  }

  /** Copies a file into a project or folder, in place of any of the same name. */
  public static void copy(Path file, IContainer target) throws IOException, CoreException {
    Path copy = path(target).resolve(file.getFileName().toString());
    AtomicFile.write(copy, out -> Files.copy(file, out));
    target.refreshLocal(IResource.DEPTH_ONE, null);
  }

  /** Why a new project, folder or file cannot have this name in that parent. */
  public static Optional<String> objection(IContainer parent, String name) {
    if (name.isBlank()) {
      return Optional.of("Enter a name.");
    }
    // The strictest system's rules hold everywhere, since projects are passed around.
    if (name.matches("(?s).*[\\\\/:*?\"<>|\\p{Cntrl}].*")) {
      return Optional.of("A name cannot hold any of \\ / : * ? \" < > |");
    }
    if (name.startsWith(".") || name.endsWith(".") || !name.equals(name.strip())) {
      return Optional.of("A name cannot begin or end with a dot or a space.");
    }
    var status = parent.getWorkspace().validateName(name, IResource.FILE);
    if (!status.isOK()) {
      return Optional.of(status.getMessage());
    }
    boolean taken =
        parent.findMember(name) != null
            || Files.exists(path(parent).resolve(name), LinkOption.NOFOLLOW_LINKS);
    return taken ? Optional.of("The name " + name + " is taken.") : Optional.empty();
  }

  /** Brings the projects into line with the disk, in the background. */
  public static void refreshLater() {
    Job job = Job.createSystem("Refreshing the projects", Projects::refresh);
    job.setRule(root());
    job.schedule();
  }

  private static void refresh(IProgressMonitor monitor) throws CoreException {
    for (IProject project : root().getProjects()) {
      if (Files.notExists(path(project))) {
        project.delete(IResource.NEVER_DELETE_PROJECT_CONTENT | IResource.FORCE, null);
      }
    }
    File[] folders = path(root()).toFile().listFiles(File::isDirectory);
    for (File folder : folders == null ? new File[0] : folders) {
      if (looksLikeProject(folder)) {
        ensure(folder.getName());
      }
    }
    root().refreshLocal(IResource.DEPTH_INFINITE, monitor);
  }

  /** The workspace may be a folder that holds other things too, which are left alone. */
  private static boolean looksLikeProject(File folder) {
    String name = folder.getName();
    File[] plans = folder.listFiles(file -> Editors.isPlan(file.toPath()));
    return plans != null
        && plans.length > 0
        && !name.startsWith(".")
        && root().getWorkspace().validateName(name, IResource.PROJECT).isOK();
  }
}

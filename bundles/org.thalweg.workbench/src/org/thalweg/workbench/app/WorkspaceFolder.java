package org.thalweg.workbench.app;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.thalweg.model.files.FileFaults;
import org.thalweg.workbench.ui.Prompts;

/** Chooses the folder that holds the user's projects, and locks it against a second Thalweg. */
final class WorkspaceFolder {
  private static final String RETRY = "Try Again";
  private static final String OTHER = "Use Another Folder…";
  private static final String EXIT = "Exit";

  enum Claim {
    HELD,
    HANDED_OVER,
    GIVEN_UP
  }

  private WorkspaceFolder() {}

  /** If another Thalweg holds the folder, it is asked to open the plans. */
  static Claim claim(Location location, List<Path> plans) {
    boolean given = location.isSet();
    Path folder =
        given
            ? new File(location.getURL().getFile()).toPath()
            : Path.of(System.getProperty("user.home"), "ThalwegProjects");
    while (true) {
      Optional<String> refusal = lock(location, folder);
      if (refusal.isEmpty()) {
        return Claim.HELD;
      }
      if (!plans.isEmpty() && new Inbox(folder).deliver(plans)) {
        System.err.println("thalweg: handed over to the workbench that is already running.");
        return Claim.HANDED_OVER;
      }
      System.err.println("thalweg: " + refusal.get());
      String[] answers = given ? new String[] {RETRY, EXIT} : new String[] {RETRY, OTHER, EXIT};
      String answer = Prompts.ask(null, "Thalweg", refusal.get(), answers);
      if (answer.equals(OTHER)) {
        folder = chooseFolder().orElse(folder);
      } else if (!answer.equals(RETRY)) {
        return Claim.GIVEN_UP;
      }
    }
  }

  /** Returns the reason, if it fails. */
  private static Optional<String> lock(Location location, Path folder) {
    try {
      Files.createDirectories(folder);
      if (!Files.isWritable(folder)) {
        throw new AccessDeniedException(folder.toString());
      }
      // Equinox reads the path of this URL as it stands, without decoding it.
      URL url = new URL("file", "", folder.toUri().getPath());
      if (location.isSet() ? location.lock() : location.set(url, true)) {
        return Optional.empty();
      }
      return Optional.of(
          "The workspace %s is in use by another Thalweg. Go on in that window, or close it and try again."
              .formatted(folder));
    } catch (IOException fault) {
      return Optional.of(
          "The workspace %s cannot be used: %s.".formatted(folder, FileFaults.describe(fault)));
    }
  }

  private static Optional<Path> chooseFolder() {
    Shell parent = new Shell();
    try {
      DirectoryDialog dialog = new DirectoryDialog(parent);
      dialog.setText("Folder for Thalweg's Projects");
      return Optional.ofNullable(dialog.open()).map(Path::of);
    } finally {
      parent.dispose();
    }
  }
}

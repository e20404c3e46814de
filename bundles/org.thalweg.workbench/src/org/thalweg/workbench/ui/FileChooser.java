package org.thalweg.workbench.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** The system's file dialogs. Those that open start in the folder that was last used. */
public final class FileChooser {
  private static final String LAST_FOLDER = "lastFolder";

  private FileChooser() {}

  /** One file. The extensions, without dots, are offered first. */
  public static Optional<Path> open(
      Shell parent, String title, String kind, List<String> extensions) {
    FileDialog dialog = new FileDialog(parent, SWT.OPEN | SWT.SHEET);
    String patterns =
        extensions.stream()
            .map(extension -> "*." + extension + ";*." + extension.toUpperCase(Locale.ROOT))
            .collect(Collectors.joining(";"));
    dialog.setFilterNames(new String[] {kind, "All files"});
    dialog.setFilterExtensions(new String[] {patterns, "*"});
    return choose(dialog, title).stream().findFirst();
  }

  public static List<Path> openSeveral(Shell parent, String title) {
    return choose(new FileDialog(parent, SWT.OPEN | SWT.MULTI | SWT.SHEET), title);
  }

  /** A file to write. The user has agreed to replace it, if it exists. */
  public static Optional<Path> save(Shell parent, String title, Path proposal) {
    FileDialog dialog = new FileDialog(parent, SWT.SAVE | SWT.SHEET);
    dialog.setText(title);
    dialog.setOverwrite(true);
    dialog.setFilterPath(String.valueOf(proposal.getParent()));
    dialog.setFileName(proposal.getFileName().toString());
    String chosen = dialog.open();
    if (chosen == null) {
      return Optional.empty();
    }
    Path file = Path.of(chosen);
    String extension = extension(proposal);
    if (extension.isEmpty() || extension(file).equals(extension)) {
      return Optional.of(file);
    }
    // The dialog has not asked about the name with its extension.
    Path completed = Path.of(chosen + "." + extension);
    return completed.toFile().exists() ? save(parent, title, completed) : Optional.of(completed);
  }

  /** In lower case and without the dot; empty if there is none. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The file's name without its extension. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  private static List<Path> choose(FileDialog dialog, String title) {
    dialog.setText(title);
    dialog.setFilterPath(Preferences.get(LAST_FOLDER, System.getProperty("user.home")));
    String first = dialog.open();
    if (first == null) {
      return List.of();
    }
    Preferences.put(LAST_FOLDER, String.valueOf(Path.of(first).getParent()));
    return Arrays.stream(dialog.getFileNames()).map(Path.of(first)::resolveSibling).toList();
  }
}

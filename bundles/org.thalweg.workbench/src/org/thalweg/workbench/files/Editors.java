package org.thalweg.workbench.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.workbench.ui.FileChooser;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.ui.Waiting;

/** Opens files in their editors, one editor to a file, and finds the editors that are open. */
public final class Editors {
  private static final String PLAN_EDITOR = "org.thalweg.workbench.planEditor";
  private static final String RULE_EDITOR = "org.thalweg.workbench.ruleEditor";

  private Editors() {}

  public static boolean isPlan(Path file) {
    return FileChooser.extension(file).equals("sewer");
  }

  /**
   * Opens a plan or a text file. If the file is refused, tells the user why and returns nothing.
   */
  public static Optional<FileEditor> open(IWorkbenchPage page, Path file) {
    Optional<FileEditor> open = find(page, file);
    if (open.isPresent()) {
      page.activate(open.get());
      return open;
    }
    return read(page, file.toAbsolutePath().normalize(), null).map(input -> show(page, input));
  }

  /** Hands a file or folder to the program that the system has for it. */
  public static void openWithSystem(Shell shell, Path file) {
    if (!Program.launch(file.toString())) {
      Prompts.error(shell, "Cannot Open", "This computer has no program set to open " + file + ".");
    }
  }

  public static List<FileEditor> all(IWorkbenchPage page) {
    return Arrays.stream(page.getEditorReferences())
        .map(reference -> reference.getEditor(false))
        .filter(FileEditor.class::isInstance)
        .map(FileEditor.class::cast)
        .toList();
  }

  public static Optional<FileEditor> find(IWorkbenchPage page, Path file) {
    return all(page).stream().filter(editor -> isSame(editor.file(), file)).findFirst();
  }

  /** Reads the file, or else the recovery copy that stands for it. */
  static Optional<FileInput> read(IWorkbenchPage page, Path file, @Nullable RecoveryCopy copy) {
    try {
      return Optional.of(
          Waiting.get(
              "Opening " + file.getFileName(),
              monitor -> {
                Stamp stamp = copy == null ? Stamp.of(file) : copy.originStamp();
                Path source = copy == null ? file : copy.content();
                Object content = isPlan(file) ? SewerFile.load(source) : text(file, source);
                return new FileInput(file, content, stamp, copy);
              }));
    } catch (InputException refusal) {
      Prompts.error(page.getWorkbenchWindow().getShell(), "Cannot Open", refusal.getMessage());
      return Optional.empty();
    }
  }

  static FileEditor show(IWorkbenchPage page, FileInput input) {
    try {
      String forText = RuleSource.isRuleFile(input.file) ? RULE_EDITOR : TextEditor.ID;
      return (FileEditor) page.openEditor(input, isPlan(input.file) ? PLAN_EDITOR : forText);
    } catch (PartInitException fault) {
      throw new IllegalStateException(fault);
    }
  }

  /** A rule file is read as a plan would read it, and saved in UTF-8. */
  private static PlainText text(Path file, Path source) throws InputException {
    return RuleSource.isRuleFile(file)
        ? new PlainText(RuleSource.textOf(source), StandardCharsets.UTF_8)
        : PlainText.read(source);
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException missing) {
      return false;
    }
  }
}

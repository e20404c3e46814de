package org.thalweg.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.workbench.files.Editors;
import org.thalweg.workbench.files.Recovery;
import org.thalweg.workbench.plans.PlanEditor;

class RecoveryTest extends PlanCase {
  private final Path copies =
      Platform.getStateLocation(Platform.getBundle("org.thalweg.workbench"))
          .toPath()
          .resolve("recovery");

  /** The whole recovery copies in a folder. */
  static int count(Path folder) {
    String[] notes = folder.toFile().list((parent, name) -> name.endsWith(".origin"));
    return notes == null ? 0 : notes.length;
  }

  @Test
  void savingRemovesTheCopy() {
    editUntilCopied();
    run(IWorkbenchCommandConstants.FILE_SAVE);
    Recovery.finishWriting();
    assertThat(copies).isEmptyDirectory();
  }

  @Test
  void recoveredWorkIsUnsavedAndKeepsItsCopy() throws IOException, InputException {
    leaveACopy();
    dialogs.expect("Recover Unsaved Work", "Recover");
    Recovery.offer(page());
    PlanEditor recovered = (PlanEditor) page().getActiveEditor();
    assertThat(middleX(recovered)).isEqualTo(60);
    assertThat(recovered.isDirty()).isTrue();
    assertThat(middle(SewerFile.load(recovered.file())).getX()).isEqualTo(FIRST_X);
    assertThat(count(copies)).isOne();
  }

  @Test
  void aCopyStaysUntilItIsDiscarded() throws IOException {
    leaveACopy();
    dialogs.expect("Recover Unsaved Work", "Ask Next Time");
    Recovery.offer(page());
    page().closeEditor(open(folder.resolve("plan.sewer")), false);
    Recovery.finishWriting();
    assertThat(count(copies)).isOne();

    dialogs.expect("Recover Unsaved Work", "Discard");
    Recovery.offer(page());
    assertThat(copies).isEmptyDirectory();
    assertThat(Editors.all(page())).isEmpty();
  }

  private PlanEditor editUntilCopied() {
    Recovery.finishWriting();
    PlanEditor editor = open(Sites.street());
    move(editor, 60);
    waitForJobs();
    Ui.waitUntil("the copy is written", () -> count(copies) == 1);
    Recovery.finishWriting();
    return editor;
  }

  /** Puts back what closing the editor removes, as a crash would have left it. */
  private void leaveACopy() throws IOException {
    PlanEditor editor = editUntilCopied();
    Map<Path, byte[]> left = new HashMap<>();
    try (Stream<Path> files = Files.list(copies)) {
      for (Path file : files.toList()) {
        left.put(file, Files.readAllBytes(file));
      }
    }
    page().closeEditor(editor, false);
    Recovery.finishWriting();
    assertThat(copies).isEmptyDirectory();
    for (Path file : left.keySet()) {
      Files.write(file, left.get(file));
    }
  }
}

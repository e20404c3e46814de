package org.thalweg.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.workbench.files.Editors;
import org.thalweg.workbench.plans.PlanEditor;

class DiskChangeTest extends PlanCase {
  private static final double THEIR_X = 44.25;

  @Test
  void reloadsAChangedFile() throws IOException {
    PlanEditor editor = open(Sites.street());
    var prompt = dialogs.expect("File Changed", "Reload");
    changeOnDisk(editor);
    assertThat(prompt.text()).contains("plan.sewer has changed on disk");
    Ui.waitUntil("it is reloaded", () -> !Editors.all(page()).contains(editor));
    PlanEditor reloaded = (PlanEditor) page().getActiveEditor();
    assertThat(middleX(reloaded)).isEqualTo(THEIR_X);
    assertThat(reloaded.isDirty()).isFalse();
  }

  @Test
  void keepsUnsavedWorkAndAsksBeforeReplacingTheirs() throws IOException, InputException {
    PlanEditor editor = open(Sites.street());
    move(editor, 60);
    var prompt = dialogs.expect("File Changed", "Keep My Version");
    changeOnDisk(editor);
    assertThat(prompt.text()).contains("unsaved changes would be lost");

    dialogs.expect("File Changed", "Cancel");
    run(IWorkbenchCommandConstants.FILE_SAVE);
    assertThat(middle(SewerFile.load(editor.file())).getX()).isEqualTo(THEIR_X);
    dialogs.expect("File Changed", "Replace");
    run(IWorkbenchCommandConstants.FILE_SAVE);
    assertThat(middle(SewerFile.load(editor.file())).getX()).isEqualTo(60);
  }

  @Test
  void keepsThePlanIfTheNewFileIsDamaged() throws IOException {
    PlanEditor editor = open(Sites.street());
    dialogs.expect("File Changed", "Reload");
    var refusal = dialogs.expect("Cannot Open", "OK");
    Files.writeString(editor.file(), "torn");
    assertThat(refusal.text()).contains("damaged");
    assertThat(Editors.all(page())).containsExactly(editor);
    assertThat(editor.isDirty()).isTrue();
  }

  @Test
  void aDeletedFileCanBeSavedAgain() throws IOException, InputException {
    PlanEditor editor = open(Sites.street());
    var prompt = dialogs.expect("File Missing", "Keep My Version");
    Files.delete(editor.file());
    assertThat(prompt.text()).contains("deleted or moved");
    run(IWorkbenchCommandConstants.FILE_SAVE);
    assertThat(middle(SewerFile.load(editor.file())).getX()).isEqualTo(FIRST_X);
  }

  private static void changeOnDisk(PlanEditor editor) throws IOException {
    Site theirs = Sites.street();
    middle(theirs).setX(THEIR_X);
    SewerFile.save(theirs, editor.file());
  }
}

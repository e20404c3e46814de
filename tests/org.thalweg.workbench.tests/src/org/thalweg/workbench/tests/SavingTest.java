package org.thalweg.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.workbench.files.Editors;
import org.thalweg.workbench.plans.PlanEditor;

class SavingTest extends PlanCase {
  @Test
  void aFileOpensOnTheAlternativeThatItLastShowed() {
    PlanEditor editor = open(Sites.street());
    PlanDocument document = editor.document();
    document.execute(
        document.edits().addAlternative(EcoreUtil.copy(document.alternative().orElseThrow())));
    editor.saveTo(editor.file());
    closeEditors();
    PlanEditor again = open(editor.file());
    assertThat(again.document().alternative().orElseThrow().getId()).isEqualTo("A2");
    assertThat(again.isDirty()).isFalse();
    closeEditors();
    assertThat(open(Sites.street()).document().alternative().orElseThrow().getId())
        .as("A2 has gone")
        .isEqualTo("A1");
  }

  @Test
  void whatIsSavedOpensAgain() {
    PlanEditor editor = open(Sites.street());
    assertThat(isEnabled(IWorkbenchCommandConstants.FILE_SAVE)).isFalse();
    move(editor, 60);
    waitForJobs();
    assertThat(editor.isDirty()).isTrue();
    run(IWorkbenchCommandConstants.FILE_SAVE);
    assertThat(editor.isDirty()).isFalse();
    run(IWorkbenchCommandConstants.FILE_CLOSE);

    Site again = open(editor.file()).document().site();
    assertThat(middle(again).getX()).isEqualTo(60);
    assertThat(
            EcoreUtil.equals(
                again.getAlternatives().get(0), editor.document().site().getAlternatives().get(0)))
        .isTrue();
  }

  @Test
  void aFileHasOneEditor() {
    PlanEditor editor = open(Sites.street());
    assertThat(open(folder.resolve("./plan.sewer"))).isSameAs(editor);
  }

  @Test
  void saveAsLeavesTheFirstFile() throws InputException {
    PlanEditor editor = open(Sites.street());
    Path first = editor.file();
    move(editor, 60);
    waitForJobs();
    assertThat(editor.saveTo(folder.resolve("other.sewer"))).isTrue();
    assertThat(editor.getTitle()).isEqualTo("other.sewer");
    assertThat(editor.isDirty()).isFalse();
    assertThat(middle(SewerFile.load(editor.file())).getX()).isEqualTo(60);
    assertThat(middle(SewerFile.load(first)).getX()).isEqualTo(FIRST_X);
  }

  @Test
  void closingAsksFirst() throws InputException {
    PlanEditor editor = open(Sites.street());
    move(editor, 60);
    dialogs.expect("Unsaved Changes", "Cancel");
    run(IWorkbenchCommandConstants.FILE_CLOSE);
    assertThat(Editors.all(page())).containsExactly(editor);
    dialogs.expect("Unsaved Changes", "Save");
    run(IWorkbenchCommandConstants.FILE_CLOSE);
    assertThat(Editors.all(page())).isEmpty();
    assertThat(middle(SewerFile.load(editor.file())).getX()).isEqualTo(60);
  }

  @Test
  void closingWithoutSavingLeavesTheFile() throws InputException {
    PlanEditor editor = open(Sites.street());
    move(editor, 60);
    dialogs.expect("Unsaved Changes", "Don't Save");
    run(IWorkbenchCommandConstants.FILE_CLOSE);
    assertThat(Editors.all(page())).isEmpty();
    assertThat(middle(SewerFile.load(editor.file())).getX()).isEqualTo(FIRST_X);
  }

  @Test
  void exitAsksFirst() {
    PlanEditor editor = open(Sites.street());
    move(editor, 60);
    dialogs.expect("Unsaved Changes", "Cancel");
    run(IWorkbenchCommandConstants.FILE_EXIT);
    assertThat(Editors.all(page())).containsExactly(editor);
  }

  @Test
  void aSaveThatFailsHalfWayKeepsTheFileAndTheEditor() throws IOException {
    PlanEditor editor = open(Sites.street());
    byte[] before = Files.readAllBytes(editor.file());
    move(editor, 60);
    // XML cannot hold this character, so the writer fails after it has begun.
    editor.document().site().getAlternatives().get(0).setNotes("\u0001");
    dialogs.expect("Unsaved Changes", "Save");
    var failure =
        dialogs.expect(
            "Not Saved",
            shell -> {
              assertThat(Ui.button(shell, "Save As…").isEnabled()).isTrue();
              Ui.press(shell, "Cancel");
            });
    run(IWorkbenchCommandConstants.FILE_CLOSE);

    assertThat(failure.text()).contains("plan.sewer could not be saved");
    assertThat(Editors.all(page())).containsExactly(editor);
    assertThat(editor.isDirty()).isTrue();
    assertThat(editor.file()).hasBinaryContent(before);
    assertThat(folder.toFile().list()).containsExactly("plan.sewer");
  }

  @Test
  void aReadOnlyFolderIsNamedAsTheReason() {
    PlanEditor editor = open(Sites.street());
    move(editor, 60);
    folder.toFile().setWritable(false);
    try {
      assumeFalse(Files.isWritable(folder), "this user may write anywhere");
      var failure = dialogs.expect("Not Saved", "Cancel");
      run(IWorkbenchCommandConstants.FILE_SAVE);
      assertThat(failure.text()).contains("permission is denied");
      assertThat(editor.isDirty()).isTrue();
    } finally {
      folder.toFile().setWritable(true);
    }
  }

  @Test
  void aMissingFolderIsNamedAsTheReason() {
    PlanEditor editor = open(Sites.street());
    var failure = dialogs.expect("Not Saved", "Cancel");
    assertThat(editor.saveTo(folder.resolve("R&D/plan.sewer"))).isFalse();
    assertThat(failure.text()).contains("R&&D", "no such file or folder");
    assertThat(editor.file()).isEqualTo(folder.resolve("plan.sewer"));
  }

  @Test
  void aNewerFileIsRefusedWithItsReason() throws IOException {
    Path file = folder.resolve("newer.sewer");
    SewerFile.save(Sites.street(), file);
    Files.writeString(
        file,
        Files.readString(file).replaceFirst("formatVersion=\"\\d+\"", "formatVersion=\"999\""));
    var refusal = dialogs.expect("Cannot Open", "OK");
    assertThat(Editors.open(page(), file)).isEmpty();
    assertThat(refusal.text()).contains("newer.sewer", "newer Thalweg");
  }

  @Test
  void aDamagedFileIsRefusedWithItsReason() throws IOException {
    Path file = Files.writeString(folder.resolve("torn.sewer"), "<?xml version=\"1.0\"?><sewer:Si");
    var refusal = dialogs.expect("Cannot Open", "OK");
    assertThat(Editors.open(page(), file)).isEmpty();
    assertThat(refusal.text()).contains("torn.sewer", "damaged");
  }
}

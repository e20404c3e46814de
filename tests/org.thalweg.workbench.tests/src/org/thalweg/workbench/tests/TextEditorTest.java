package org.thalweg.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.thalweg.workbench.files.Editors;
import org.thalweg.workbench.files.FileEditor;

class TextEditorTest extends WorkbenchCase {
  @Test
  void editsUndoesAndSaves() throws IOException {
    Path file = Files.writeString(folder.resolve("town.txt"), "spacing = 70\n");
    FileEditor editor = Editors.open(page(), file).orElseThrow();
    text().append("depth = 8\n");
    assertThat(editor.isDirty()).isTrue();
    run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertThat(editor.isDirty()).isFalse();
    run(IWorkbenchCommandConstants.EDIT_REDO);
    run(IWorkbenchCommandConstants.FILE_SAVE);
    assertThat(editor.isDirty()).isFalse();
    assertThat(file).hasContent("spacing = 70\ndepth = 8\n");
  }

  @Test
  void keepsTheBytesOfAnotherEncoding() throws IOException {
    Path file = folder.resolve("notes.txt");
    Files.writeString(file, "Bachstraße\r\n", StandardCharsets.ISO_8859_1);
    Editors.open(page(), file);
    text().append("1");
    run(IWorkbenchCommandConstants.FILE_SAVE);
    assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).isEqualTo("Bachstraße\r\n1");
  }

  @Test
  void refusesWhatIsNotText() throws IOException {
    Path file = Files.write(folder.resolve("terrain.tif"), new byte[] {'I', 'I', 42, 0});
    var refusal = dialogs.expect("Cannot Open", "OK");
    assertThat(Editors.open(page(), file)).isEmpty();
    assertThat(refusal.text()).contains("terrain.tif", "neither a plan nor text");
  }

  private static StyledText text() {
    return Ui.all(page().getWorkbenchWindow().getShell(), StyledText.class).stream()
        .filter(StyledText::getEditable)
        .findFirst()
        .orElseThrow();
  }
}

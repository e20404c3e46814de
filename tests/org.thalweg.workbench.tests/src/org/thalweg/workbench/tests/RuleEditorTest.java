package org.thalweg.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.model.io.InputException;
import org.thalweg.workbench.files.Editors;
import org.thalweg.workbench.files.FileEditor;
import org.thalweg.workbench.rules.RulePicker;

class RuleEditorTest extends WorkbenchCase {
  private static final String TOWN =
      "# Été\r\nbased-on = ten-states\r\n[depth]\r\nmin-cover = 2 m      # frost\r\n";

  @Test
  void aFormEditKeepsCommentsAndIsOneStepOfUndo() throws IOException {
    Path file = Files.writeString(folder.resolve("town.rules"), TOWN, StandardCharsets.UTF_16);
    FileEditor editor = Editors.open(page(), file).orElseThrow();
    List<Text> fields = Ui.all(show("Depth"), Text.class);
    assertThat(fields).extracting(Text::getMessage).contains("8 m");
    List.of("", "8", "8 kg").forEach(fields.get(0)::setText);
    assertThat(Ui.all(fields.get(0).getParent(), Label.class))
        .anyMatch(label -> label.getText().startsWith("'kg' is not its unit"));
    run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertThat(fields.get(0).getText()).isEqualTo("2 m");
    assertThat(editor.isDirty()).isFalse();

    List.of("", "8 ft").forEach(fields.get(0)::setText);
    assertThat(editor.isDirty()).isTrue();
    run(IWorkbenchCommandConstants.FILE_SAVE);
    assertThat(Files.readString(file)).isEqualTo(TOWN.replace("2 m ", "8 ft"));
  }

  @Test
  void editingAnInheritedTableCopiesIt() throws IOException, InputException {
    Path file = Files.writeString(folder.resolve("town.rules"), TOWN);
    FileEditor editor = Editors.open(page(), file).orElseThrow();
    Table pipes = Ui.all(show("Pipes and flow"), Table.class).get(1);
    select(pipes, 0);
    Ui.press(pipes.getParent(), "Remove Row");
    run(IWorkbenchCommandConstants.FILE_SAVE);
    assertThat(RuleSource.read(file).rules().diameters()).hasSize(11).startsWith(0.25);
    Ui.press(pipes.getParent(), "Revert Table");
    assertThat(pipes.getItemCount()).isEqualTo(12);
    assertThat(editor.isDirty()).isTrue();
    run(IWorkbenchCommandConstants.FILE_SAVE);
  }

  @Test
  void aPlansOwnRulesStayChosenUntilTheChangedFileIsPicked() throws IOException, InputException {
    Path file = Files.writeString(folder.resolve("town.rules"), TOWN);
    RuleSource kept = RuleSource.read(file);
    Files.writeString(file, TOWN.replace("2 m", "3 m"));
    Editors.open(page(), file);
    Shell shell = new Shell(shell());
    RulePicker picker = new RulePicker(shell, kept, () -> {});
    assertThat(picker.source()).isEqualTo(kept);
    assertThat(picker.warning().orElseThrow()).contains("differ from town.rules");
    picker.control().select(picker.control().indexOf("town.rules"));
    picker.control().notifyListeners(SWT.Selection, new Event());
    assertThat(picker.rules().orElseThrow().minCover()).isEqualTo(3);
    assertThat(picker.warning()).isEmpty();
    shell.dispose();
  }

  private static Shell shell() {
    return page().getWorkbenchWindow().getShell();
  }

  /** Returns the form. */
  private static Composite show(String section) {
    for (Table table : Ui.all(shell(), Table.class)) {
      for (int row = 0; row < table.getItemCount(); row++) {
        if (table.getItem(row).getText().equals(section)) {
          select(table, row);
          return table.getParent();
        }
      }
    }
    throw new AssertionError("There is no section " + section);
  }

  private static void select(Table table, int row) {
    table.setSelection(row);
    Event event = new Event();
    event.item = table.getItem(row);
    table.notifyListeners(SWT.Selection, event);
  }
}

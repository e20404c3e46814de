package org.thalweg.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.editor.tools.PlanTool;
import org.thalweg.formats.save.Exporters;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.workbench.plans.ExportAction;
import org.thalweg.workbench.plans.PlanEditor;
import org.thalweg.workbench.solving.AutoDesign;

/** Edits through the window's menus and commands. */
class EditingTest extends PlanCase {
  @AfterEach
  void designAfterEachEditAgain() {
    AutoDesign.setOn(true);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Delete         | M1 |                      |
          Move To        | M2 | Move M2              | 60;6
          Move By        | M2 | Move By              | 3;1
          Connect To     | M5 | Connect M5           | M1
          Make Outfall   | M2 |                      |
          Insert Manhole | P1 | Insert Manhole in P1 | 20
          Reconnect      | P1 | Reconnect P1         | M5;M2
          Reverse        | P3 |                      |
          Move Cut Here  | P1 | Move Cut to P1       | 25
          Add Manhole    |    | Add Manhole          | 30;8
          Add Outfall    |    | Add Outfall          | 30;8
          Lock Position  | M2 |                      |
          Lock Diameter  | P1 |                      |
          Lock Levels    | P1 |                      |
          Existing       | P1 |                      |
          """)
  void eachEditIsOneStepOfUndo(String item, String selected, String dialog, String answers) {
    PlanEditor editor = open(Sites.cutStreet());
    PlanDocument document = editor.document();
    Site before = EcoreUtil.copy(document.site());
    if (selected != null) {
      document.select(List.of(document.find(selected).orElseThrow()));
    }
    if (dialog != null) {
      answer(dialog, answers.split(";"));
    }
    MenuBar.click("Edit", item);
    waitForJobs();
    Site after = EcoreUtil.copy(document.site());
    assertThat(EcoreUtil.equals(before, after)).as("unchanged").isFalse();
    assertThat(editor.isDirty()).isTrue();

    run(IWorkbenchCommandConstants.EDIT_UNDO);
    waitForJobs();
    assertThat(EcoreUtil.equals(before, document.site())).as("undone").isTrue();
    assertThat(editor.isDirty()).isFalse();
    assertThat(isEnabled(IWorkbenchCommandConstants.EDIT_UNDO)).isFalse();

    run(IWorkbenchCommandConstants.EDIT_REDO);
    waitForJobs();
    assertThat(EcoreUtil.equals(after, document.site())).as("redone").isTrue();
  }

  @Test
  void anExportAsksBeforeItReplacesItsSideFiles() throws InputException, IOException {
    ExportAction export =
        new ExportAction(Exporters.named("csv"), Optional.of(open(Sites.street())));
    Path out = folder.resolve("plan.csv");
    Path side = Files.writeString(folder.resolve("plan-manholes.csv"), "My survey");

    var question = dialogs.expect("Replace Files", "Cancel");
    export.exportTo(out, Map.of());
    waitForJobs();
    assertThat(question.text()).contains("plan-manholes.csv").doesNotContain("intersections");
    assertThat(side).hasContent("My survey");
    assertThat(out).doesNotExist();

    dialogs.expect("Replace Files", "Replace");
    export.exportTo(out, Map.of());
    waitForJobs();
    assertThat(side).content().contains("55.0000");
  }

  @Test
  void undoIsNamedAndGoesToTheActivePlanFromAView() throws PartInitException {
    PlanEditor first = open(Sites.street());
    move(first, 60);
    first.saveTo(folder.resolve("first.sewer"));
    PlanEditor second = open(Sites.street());
    move(second, 50);
    page().showView("org.thalweg.workbench.explorer");
    MenuBar.click("Edit", "Undo Move M2");
    assertThat(middleX(second)).isEqualTo(FIRST_X);
    assertThat(middleX(first)).isEqualTo(60);
  }

  @Test
  void theStatusLineMarksAStaleCostAndThenShowsItsChange() throws PartInitException {
    PlanEditor editor = open(Sites.street());
    assertThat(statusLine()).contains("Cost 40,000");
    MenuBar.click("Plan", "Design After Each Edit");
    move(editor, 60);
    waitForJobs();
    assertThat(statusLine()).contains("Cost 40,000 (⚠ stale)");

    page().showView("org.thalweg.workbench.explorer");
    MenuBar.click("Plan", "Design Now");
    waitForJobs();
    long cost = Math.round(editor.document().alternative().orElseThrow().getDesign().getCost());
    assertThat(statusLine())
        .contains(
            String.format(Locale.ROOT, "Cost %,d (%+,d)", cost, cost - 40_000).replace('-', '−'));
  }

  @Test
  void alternativesAreDuplicatedChosenAndDeleted() {
    PlanEditor editor = open(Sites.street());
    Combo chooser = Ui.all(editor.canvas().control().getParent(), Combo.class).get(0);
    MenuBar.click("Plan", "Duplicate Alternative");
    assertThat(chooser.getItems()).containsExactly("A1", "A2 Copy of A1");
    assertThat(chooser.getSelectionIndex()).isEqualTo(1);
    chooser.select(0);
    chooser.notifyListeners(SWT.Selection, new Event());
    MenuBar.click("Plan", "Delete Alternative");
    assertThat(chooser.getItems()).containsExactly("A2 Copy of A1");
    assertThat(isEnabled("org.thalweg.workbench.deleteAlternative")).isFalse();
  }

  @Test
  void theMenusShowTheKeysOfTheCanvas() {
    PlanEditor editor = open(Sites.street());
    assertThat(MenuBar.key("Tools", "Draw Pipe")).isEqualTo("P");
    assertThat(MenuBar.key("View", "Zoom to Fit")).isEqualTo("Home");
    MenuBar.click("Tools", "Draw Pipe");
    assertThat(editor.canvas().tool()).isEqualTo(PlanTool.PIPE);
  }

  @Test
  void exportsWhatIsOnScreenThoughItIsUnsaved() throws InputException {
    PlanEditor editor = open(Sites.street());
    move(editor, 61.25);
    waitForJobs();
    Path out = folder.resolve("plan.csv");
    new ExportAction(Exporters.named("csv"), Optional.of(editor)).exportTo(out, Map.of());
    waitForJobs();
    assertThat(folder.resolve("plan-manholes.csv")).content().contains("61.2500");
  }

  @Test
  void anExporterIsAskedItsDeclaredSettings() throws InputException {
    PlanEditor editor = open(Sites.street());
    var asked =
        dialogs.expect(
            "Export PDF sheets",
            shell -> {
              Button export = shell.getDefaultButton();
              Text scale = Ui.all(shell, Text.class).get(0);
              scale.setText("7");
              assertThat(export.isEnabled()).isFalse();
              scale.setText("500");
              assertThat(export.isEnabled()).isTrue();
              Ui.press(shell, "Cancel");
            });
    new ExportAction(Exporters.named("pdf"), Optional.of(editor)).run();
    assertThat(asked.text()).contains("Paper", "Drawing number");
  }

  @Test
  void anExportersWarningsAreShown() throws InputException {
    Site site = Sites.street();
    middle(site).setId("M 2");
    PlanEditor editor = open(site);
    Path out = folder.resolve("plan.inp");
    var told = dialogs.expect("Exported With Warnings", "OK");
    new ExportAction(Exporters.named("swmm"), Optional.of(editor)).exportTo(out, Map.of());
    waitForJobs();
    assertThat(told.text()).contains("plan.inp", "not legal in SWMM");
    assertThat(out).isNotEmptyFile();
  }

  @Test
  void aStaleDesignIsNotExportedUnawares() throws InputException {
    AutoDesign.setOn(false);
    PlanEditor editor = open(Sites.street());
    move(editor, 60);
    var warning = dialogs.expect("Stale Design", "Cancel");
    new ExportAction(Exporters.named("svg"), Optional.of(editor)).run();
    assertThat(warning.text()).contains("stale or missing");
  }

  private void answer(String title, String... answers) {
    dialogs.expect(
        title,
        shell -> {
          Text first = Ui.all(shell, Text.class).get(0);
          assertThat(first.getSelectionText())
              .as("what typing replaces")
              .isEqualTo(first.getText());
          for (int i = 0; i < answers.length; i++) {
            Ui.all(shell, Text.class).get(i).setText(answers[i]);
          }
          Ui.press(shell, "OK");
        });
  }

  private static List<String> statusLine() {
    return Ui.all(page().getWorkbenchWindow().getShell(), CLabel.class).stream()
        .map(CLabel::getText)
        .toList();
  }
}

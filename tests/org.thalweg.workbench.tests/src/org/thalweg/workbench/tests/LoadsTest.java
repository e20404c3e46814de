package org.thalweg.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.workbench.loads.LoadDialog;
import org.thalweg.workbench.plans.PlanEditor;

/** Loads imported in the workbench, and the flows that follow them. */
class LoadsTest extends PlanCase {
  private static final String RULES =
      """
      based-on = ten-states
      [loads]
      flow-per-person = 432 L/d
      peaking = none
      infiltration = none
      """;

  @Test
  void flowsFollowAnImportAnEditAndUndo() throws IOException, InputException {
    PlanEditor editor = openStreet();
    load(editor, "People", "x,y,amount\n90,20,200\n60,20,400\n");
    // A person gives 0.005 L/s.
    assertThat(litres(editor)).containsExactly(new double[] {3, 3}, within(1e-9));
    move(editor, 70);
    waitForJobs();
    assertThat(litres(editor)).containsExactly(new double[] {1, 3}, within(1e-9));
    load(editor, "Steady inflow to sanitary sewers", "x,y,amount\n20,8,12\n");
    assertThat(litres(editor)).containsExactly(new double[] {1, 15}, within(1e-9));
    run(IWorkbenchCommandConstants.EDIT_UNDO);
    waitForJobs();
    assertThat(litres(editor)).containsExactly(new double[] {1, 3}, within(1e-9));
  }

  @Test
  void saysWhenLoadsAreForTheOtherSystem() throws IOException, InputException {
    PlanEditor editor = openStreet();
    Path file = Files.writeString(folder.resolve("creek.csv"), "x,y,amount\n20,8,12\n");
    answer("Steady inflow to storm sewers");
    Dialogs.Expected notice = dialogs.expect("Import Loads", "OK");
    LoadDialog.importFrom(editor.getSite().getShell(), editor.document(), file);
    assertThat(notice.text()).contains("only in plans of storm sewers");
    waitForJobs();
  }

  @Test
  void aLayerOfPointsCanBeChosen() throws IOException, InputException {
    PlanEditor editor = openStreet();
    String drawing =
        "0 SECTION 2 ENTITIES 0 POINT 8 houses 10 90 20 20 0 POINT 8 trees 10 60 20 20 0 ENDSEC 0 EOF ";
    Path file = Files.writeString(folder.resolve("town.dxf"), drawing.replace(' ', '\n'));
    answer("houses");
    dialogs.expect("Import Loads", "OK");
    LoadDialog.importFrom(editor.getSite().getShell(), editor.document(), file);
    waitForJobs();
    assertThat(editor.document().site().getLoads())
        .singleElement()
        .satisfies(
            loads ->
                assertThat(loads.getPlaces().toText())
                    .isEqualTo("GEOMETRYCOLLECTION (POINT (90 20))"));
  }

  private PlanEditor openStreet() throws InputException {
    Site site = Sites.street();
    RuleSource.ofText("town.rules", RULES).applyTo(site.getAlternatives().get(0));
    return open(site);
  }

  private void load(PlanEditor editor, String meaning, String table) throws IOException {
    Path file = Files.writeString(folder.resolve(meaning + ".csv"), table);
    answer(meaning);
    LoadDialog.importFrom(editor.getSite().getShell(), editor.document(), file);
    waitForJobs();
  }

  private void answer(String choice) {
    dialogs.expect(
        "Import Loads",
        shell -> {
          for (Combo combo : Ui.all(shell, Combo.class)) {
            int item = Math.max(combo.indexOf(choice), combo.indexOf("amount"));
            if (item >= 0) {
              combo.select(item);
              combo.notifyListeners(SWT.Selection, new Event());
            }
          }
          Ui.press(shell, "OK");
        });
  }

  private static double[] litres(PlanEditor editor) {
    return editor.document().alternative().orElseThrow().getDesign().getPipes().stream()
        .mapToDouble(PipeDesign::getFlow)
        .map(flow -> 1000 * flow)
        .toArray();
  }
}

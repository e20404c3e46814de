package org.thalweg.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.model.query.Network;
import org.thalweg.testing.TestFiles;
import org.thalweg.workbench.files.Projects;
import org.thalweg.workbench.plans.PlanEditor;
import org.thalweg.workbench.start.Example;
import org.thalweg.workbench.ui.Commands;
import org.thalweg.workbench.ui.Preferences;

class WizardTest extends WorkbenchCase {
  private static final String NAME = "Mill & Weir";

  /** A road 200 m long and 10 m wide on one layer, and a fence on another. */
  private static final String DRAWING =
      "0\nSECTION\n2\nENTITIES\n"
          + line("EDGE", 0, 0, 200, 0)
          + line("EDGE", 0, 10, 200, 10)
          + line("FENCE", 0, 80, 200, 80)
          + "0\nENDSEC\n0\nEOF\n";

  private Shell wizard;

  @AfterEach
  void deleteTheProject() throws CoreException {
    closeEditors();
    Preferences.put("usualUnits", "");
    Projects.root().getProject(NAME).delete(true, true, null);
  }

  @Test
  void makesAProjectAndPlansIt() throws InputException {
    drive(
        () -> {
          chooseFile(TestFiles.project("examples/riverside/curbs.dxf"));
          next();
          chooseFile(TestFiles.project("examples/riverside/terrain.asc"));
          next();
          Ui.waitUntil("the lowest is known", Ui.button(wizard, "Use the Lowest")::isEnabled);
          Ui.press(wizard, "Use the Lowest");
          assertThat(field(0).getText()).matches("10[23]\\d\\.\\d+, 206\\d\\.\\d+");
          field(0).setText("1028, 2061");
          Ui.waitUntil("the survey is done", current()::isPageComplete);
          assertThat(field(1).getText())
              .containsPattern("\\d+ roads")
              .containsPattern("lowest .* is at 10[23]\\d\\.\\d+, 206\\d\\.");
          next();
          field(0).setText(NAME);
          field(1).setText("55");
          Ui.press(wizard, "Plan");
        });

    PlanEditor editor = plannedEditor();
    assertThat(editor.document().findings()).noneMatch(finding -> finding.isError());
    Site saved = SewerFile.load(editor.file());
    Alternative plan = saved.getAlternatives().get(0);
    assertThat(plan.getDesign().getCost()).isPositive();
    assertThat(plan.getLayout().getPipes())
        .isNotEmpty()
        .allMatch(pipe -> Network.length(pipe) <= 55.001);
    assertThat(List.of("curbs.dxf", "terrain.asc", NAME + ".sewer"))
        .allMatch(file -> Projects.root().getProject(NAME).getFile(file).exists());
  }

  @Test
  void aProjectInUsUnitsSetsThoseOfTheNextWizard() throws IOException {
    Path roads =
        Files.writeString(
            folder.resolve("centrelines.geojson"),
            collection(feature("{}", "LineString", "[[1000,1000],[1200,1000]]")));
    drive(
        () -> {
          chooseFile(roads);
          next();
          next();
          waitForJobs();
          field(0).setText("1000, 1000");
          next();
          field(0).setText(NAME);
          choose(1, "US customary");
          field(1).setText("200");
          Ui.press(wizard, "Plan");
        });
    PlanDocument document = plannedEditor().document();
    assertThat(document.units()).isEqualTo(Units.US);
    assertThat(document.rules().orElseThrow().maxSpacing()).isCloseTo(60.96, within(1e-6));
    assertThat(isEnabled(IWorkbenchCommandConstants.EDIT_UNDO))
        .as("the first plan can be undone")
        .isFalse();

    drive(
        () -> {
          chooseFile(roads);
          assertThat(field(1).getMessage())
              .isEqualTo("In feet, for centrelines; 26.2 if left empty");
          next();
          next();
          waitForJobs();
          assertThat(field(1).getText()).contains("0.12 mi");
          Ui.press(wizard, "Cancel");
        });
  }

  @Test
  void aClickOnTheMapPlacesTheOutfallInTheFilesOwnUnits() throws IOException {
    Path file = Files.writeString(folder.resolve("road.dxf"), DRAWING);
    drive(
        () -> {
          chooseRoad(file);
          choose(2, "feet");
          next();
          next();
          Ui.waitUntil("the survey is done", () -> field(1).getText().startsWith("1 road"));
          assertThat(current().isPageComplete()).isFalse();
          clickTheMiddleOfTheMap();
          String[] typed = field(0).getText().split(", ");
          assertThat(Double.parseDouble(typed[0])).isCloseTo(100, within(1.0));
          assertThat(Double.parseDouble(typed[1])).isCloseTo(5, within(1.0));
          next();
          assertThat(field(0).getText()).isEqualTo("road");
          field(0).setText(NAME);
          Ui.press(wizard, "Plan");
        });

    Manhole outfall =
        plannedEditor().document().alternative().orElseThrow().getLayout().getManholes().stream()
            .filter(manhole -> manhole.getKind() == ManholeKind.OUTFALL)
            .findFirst()
            .orElseThrow();
    assertThat(
            new Coordinate(outfall.getX(), outfall.getY()).distance(new Coordinate(30.48, 1.524)))
        .isLessThan(0.5);
  }

  @Test
  void saysInThePageWhatIsWrong() throws IOException {
    Path empty = Files.writeString(folder.resolve("empty.dxf"), "");
    Path road = Files.writeString(folder.resolve("road.dxf"), DRAWING);
    drive(
        () -> {
          refuses(() -> chooseFile(folder.resolve("absent.dxf")), "absent.dxf: cannot be read");
          refuses(() -> chooseFile(empty), "empty.dxf: is empty");
          refuses(
              () -> chooseFile(TestFiles.project("examples/riverside/terrain.asc")),
              "holds no streets");
          refuses(() -> chooseFile(road), "Tick the layers");
          chooseRoad(road);
          next();
          chooseFile(TestFiles.project("examples/riverside/terrain.asc"));
          refuses(this::next, "terrain.asc");
          Ui.press(wizard, "< Back");
          field(0).setText("");
          next();
          waitForJobs();
          refuses(() -> field(0).setText("by the mill"), "is not a place");
          refuses(() -> field(0).setText("9000, 5"), "from the nearest road");
          field(0).setText("5, 5");
          next();
          refuses(() -> field(0).setText(Example.PROJECT), "is taken");
          refuses(() -> field(0).setText("a/b"), "cannot hold");
          field(0).setText(NAME);
          refuses(() -> field(1).setText("far"), "not a number");
          Ui.press(wizard, "Cancel");
        });
    assertThat(Projects.root().getProject(NAME).exists()).isFalse();
  }

  @Test
  void readsRoadAreasInDegreesWithHeightsInAField() throws IOException {
    Path areas =
        Files.writeString(
            folder.resolve("areas.geojson"),
            collection(
                feature(
                    "{}", "Polygon", "[[[7,47],[7.002,47],[7.002,47.0001],[7,47.0001],[7,47]]]")));
    Path spots =
        Files.writeString(
            folder.resolve("spots.geojson"),
            collection(
                feature("{\"H\":100}", "Point", "[6.999,46.999]"),
                    feature("{\"H\":100}", "Point", "[6.999,47.001]"),
                feature("{\"H\":100}", "Point", "[7.003,46.999]"),
                    feature("{\"H\":100}", "Point", "[7.003,47.001]")));
    drive(
        () -> {
          chooseFile(areas);
          next();
          refuses(() -> chooseFile(spots), "Choose the field");
          choose(0, "H");
          choose(1, "feet");
          next();
          waitForJobs();
          field(0).setText("7.0001, 47.00005");
          next();
          field(0).setText(NAME);
          Ui.press(wizard, "Plan");
        });

    Site site = plannedEditor().document().site();
    assertThat(site.getCrs()).isEqualTo("EPSG:32632");
    assertThat(site.getAlternatives().get(0).getLayout().getManholes())
        .hasSizeGreaterThan(2)
        .allSatisfy(manhole -> assertThat(manhole.getGround()).isCloseTo(30.48, within(0.001)));
  }

  @Test
  void takesAWidthFieldAndTheSettingsOfAFormat() throws IOException {
    Path roads =
        Files.writeString(
            folder.resolve("centrelines.geojson"),
            collection(feature("{\"W\":12}", "LineString", "[[1000,1000],[1200,1000]]")));
    // The points cover the road in either order, so only the setting can tell which is meant.
    Path points =
        Files.writeString(
            folder.resolve("points.csv"),
            "1,900,900,10\n2,900,1300,14\n3,1300,900,10\n4,1300,1300,14\n");
    drive(
        () -> {
          chooseFile(roads);
          choose(1, "W");
          next();
          chooseFile(points);
          refuses(this::next, "“Columns”");
          Ui.press(wizard, "< Back");
          field(1).setText("PNEZ");
          next();
          waitForJobs();
          field(0).setText("1000, 1000");
          next();
          field(0).setText(NAME);
          Ui.press(wizard, "Plan");
        });

    Site site = plannedEditor().document().site();
    assertThat(site.getDrawing().getLineWidths()).containsExactly(12.0);
    assertThat(site.getAlternatives().get(0).getLayout().getManholes())
        .hasSizeGreaterThan(2)
        .allSatisfy(
            manhole ->
                assertThat(manhole.getGround()).isCloseTo(1 + manhole.getX() / 100, within(0.001)));
  }

  private void choose(int list, String item) {
    Combo combo = Ui.all(current().getControl(), Combo.class).get(list);
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  private static String collection(String... features) {
    return "{\"type\":\"FeatureCollection\",\"features\":[" + String.join(",", features) + "]}";
  }

  private static String feature(String fields, String type, String coordinates) {
    return "{\"type\":\"Feature\",\"properties\":%s,\"geometry\":{\"type\":\"%s\",\"coordinates\":%s}}"
        .formatted(fields, type, coordinates);
  }

  private void drive(Runnable steps) {
    Consumer<Shell> script =
        shell -> {
          wizard = shell;
          steps.run();
        };
    dialogs.expect("New Project", script);
    run(Commands.NEW_PROJECT);
  }

  private PlanEditor plannedEditor() {
    waitForJobs();
    PlanEditor editor = (PlanEditor) page().getActiveEditor();
    assertThat(editor.isDirty()).isFalse();
    return editor;
  }

  private void refuses(Runnable step, String reason) {
    step.run();
    waitForJobs();
    assertThat(current().getErrorMessage()).contains(reason).doesNotContain(folder.toString());
    assertThat(current().isPageComplete()).isFalse();
  }

  private void chooseRoad(Path file) {
    chooseFile(file);
    Table layers = Ui.all(current().getControl(), Table.class).get(0);
    List.of(layers.getItems()).forEach(item -> item.setChecked(item.getText().startsWith("EDGE")));
    layers.notifyListeners(SWT.Selection, new Event());
  }

  private void chooseFile(Path file) {
    field(0).setText(file.toString());
    waitForJobs();
  }

  private void clickTheMiddleOfTheMap() {
    Canvas map = Ui.all(current().getControl(), Canvas.class).get(0);
    for (int type : new int[] {SWT.MouseMove, SWT.MouseDown, SWT.MouseUp}) {
      Event event = new Event();
      event.x = map.getSize().x / 2;
      event.y = map.getSize().y / 2;
      event.button = type == SWT.MouseMove ? 0 : 1;
      event.stateMask = type == SWT.MouseUp ? SWT.BUTTON1 : 0;
      map.notifyListeners(type, event);
    }
  }

  private void next() {
    waitForJobs();
    assertThat(current().getErrorMessage()).isNull();
    Ui.press(wizard, "Next >");
  }

  private Text field(int index) {
    return Ui.all(current().getControl(), Text.class).get(index);
  }

  private IWizardPage current() {
    return ((WizardDialog) wizard.getData()).getCurrentPage();
  }

  private static String line(String layer, int x1, int y1, int x2, int y2) {
    return "0\nLINE\n8\n%s\n10\n%s\n20\n%s\n11\n%s\n21\n%s\n".formatted(layer, x1, y1, x2, y2);
  }
}

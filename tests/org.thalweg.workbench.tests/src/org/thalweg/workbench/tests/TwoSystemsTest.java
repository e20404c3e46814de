package org.thalweg.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.check.Finding;
import org.thalweg.formats.load.Importers;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.workbench.systems.ObstacleDialog;
import org.thalweg.workbench.views.OpenPlanCase;
import org.thalweg.workbench.views.Plans;

/** Obstacles and a second system, from the menus. */
class TwoSystemsTest extends OpenPlanCase {
  @BeforeEach
  void openTee() {
    openPlan(Plans.tee());
    shown().getSettings().put("edge-selection", "shortest-path");
  }

  @Test
  void importedObstaclesAreCheckedAtOnceAndAnotherImportRenewsThem() throws Exception {
    importPipeAt(-1.7);
    assertThat(errors()).singleElement().asString().contains("P2", "U1 (water)");
    importPipeAt(-6);
    assertThat(document.site().getObstacles()).hasSize(1);
    assertThat(errors()).isEmpty();
    undo();
    assertThat(errors()).hasSize(1);
    MenuBar.click("Plan", "Remove Obstacles");
    assertThat(errors()).isEmpty();
  }

  @Test
  void findingsFollowEditsOfEitherSystemAndSurviveASave() throws Exception {
    importPipeAt(-6);
    Alternative first = shown();
    Alternative second = planSecondSystem();
    assertThat(second.getAround()).isEqualTo(first.getId());
    assertThat(errors()).isEmpty();

    Manhole storm = second.getLayout().getPipes().get(0).getFrom();
    Coordinate stormPlace = new Coordinate(storm.getX(), storm.getY());
    document.execute(document.edits().moveManhole(storm, new Coordinate(80, 0.5)));
    assertThat(errors()).anyMatch(said -> said.contains("P2 of First"));
    undo();
    assertThat(errors()).isEmpty();

    document.show(first);
    document.execute(document.edits().moveManhole(manhole("MH2"), stormPlace));
    assertThat(document.findings())
        .filteredOn(finding -> finding.message().contains("of Second system"))
        .isNotEmpty()
        .noneMatch(Finding::isError);
    document.show(second);
    List<String> clashes = errors();
    assertThat(clashes).anyMatch(said -> said.contains("manhole MH2 of First"));

    Site before = EcoreUtil.copy(document.site());
    run("org.eclipse.ui.file.save");
    waitForJobs();
    closeEditors();
    document = open(folder.resolve("plan.sewer")).getAdapter(PlanDocument.class);
    assertThat(document.site().getObstacles()).hasSameSizeAs(before.getObstacles());
    document.show(document.site().getAlternatives().get(1));
    assertThat(errors()).isEqualTo(clashes);
  }

  @Test
  void deletingTheFirstSystemFreesTheSecondUntilItIsUndone() {
    Alternative first = shown();
    Alternative second = planSecondSystem();
    document.show(first);
    MenuBar.click("Plan", "Delete Alternative");
    assertThat(status).contains("no longer checked", second.getId());
    assertThat(second.getAround()).isNull();
    undo();
    assertThat(second.getAround()).isEqualTo(first.getId());
  }

  private Alternative planSecondSystem() {
    dialogs.expect(
        "Plan a Second System",
        shell -> {
          Ui.button(shell, "Plan a copy of the first system again, so that it leaves room")
              .setSelection(false);
          Ui.press(shell, "Solve");
        });
    MenuBar.click("Plan", "Plan a Second System");
    waitForJobs();
    assertThat(document.site().getAlternatives()).hasSize(2);
    return shown();
  }

  /** A water main across the street, with its fields named as a shapefile has them. */
  private void importPipeAt(double invert) throws IOException, InputException {
    Path file =
        Files.writeString(
            folder.resolve("water.geojson"),
            """
            {"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[70, -200], [70, 200]]},
             "properties": {"NAME": "water", "DIAMETER": 300, "INVERT_STA": %s, "INVERT_END": %s}}
            """
                .formatted(invert, invert));
    dialogs.expect("Import Obstacles", "OK");
    new ObstacleDialog(
            page().getWorkbenchWindow().getShell(), document, file, Importers.inspect(file))
        .open();
    Ui.settle();
  }

  private List<String> errors() {
    return document.findings().stream().filter(Finding::isError).map(Finding::message).toList();
  }
}

package org.thalweg.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.model.Alternative;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.HeightGrid;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Site;
import org.thalweg.model.StreetDrawing;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Ground;
import org.thalweg.planning.Point;
import org.thalweg.planning.run.PlanResult;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.Planner;
import org.thalweg.planning.run.SolverException;
import org.thalweg.survey.Survey;
import org.thalweg.testing.SiteBuilder;

/** Small surveyed sites, and short ways to plan them. */
final class Sites {
  static final Point CORNER = new Point(0, 0);

  private Sites() {}

  /** Roads 9 m wide about centrelines, on ground that a function gives. */
  static Site of(String centrelines, Ground ground) throws InputException {
    StreetDrawing drawing = SewerFactory.eINSTANCE.createStreetDrawing();
    drawing.setKind(DrawingKind.CENTRELINES);
    drawing.setRoadWidth(9);
    drawing.setGeometry(SiteBuilder.geometry("MULTILINESTRING (" + centrelines + ")"));
    Site site = SewerFactory.eINSTANCE.createSite();
    site.setDrawing(drawing);
    site.setNeighborhood(Survey.of(drawing, List.of(), new NullProgressMonitor()));
    site.setTerrain(grid(drawing.getGeometry().getEnvelopeInternal(), ground));
    return site;
  }

  /** A jittered grid of bent streets on rolling ground, with a junction or bend at the origin. */
  static Site blocks(int columns, int rows, long seed) throws InputException {
    Random random = new Random(seed);
    Point[][] at = new Point[columns + 1][rows + 1];
    for (int i = 0; i <= columns; i++) {
      for (int j = 0; j <= rows; j++) {
        at[i][j] = new Point(125 * i + random.nextInt(-25, 26), 105 * j + random.nextInt(-20, 21));
      }
    }
    at[0][0] = CORNER;
    List<String> lines = new ArrayList<>(List.of("(0 0, -60 -45)"));
    for (int i = 0; i <= columns; i++) {
      for (int j = 0; j <= rows; j++) {
        if (i < columns) {
          lines.add(bent(at[i][j], at[i + 1][j], random));
        }
        if (j < rows) {
          lines.add(bent(at[i][j], at[i][j + 1], random));
        }
      }
    }
    double phase = random.nextDouble(6);
    double relief = random.nextDouble(1, 4);
    return of(
        String.join(", ", lines),
        (x, y) ->
            50 + 0.004 * (x + y) + relief * Math.sin(x / 70 + phase) * Math.cos(y / 90 - phase));
  }

  /** A start from settings written as KEY=VALUE; shortest-path unless they say otherwise. */
  static Alternative start(List<Point> outfalls, String... settings) throws InputException {
    Map<String, String> values = new HashMap<>(Map.of("edge-selection", "shortest-path"));
    for (String setting : settings) {
      values.put(setting.split("=")[0], setting.split("=")[1]);
    }
    return Planner.start("reference", PlanSettings.of(values), outfalls);
  }

  /** The ten-states template, and these lines of a rule file. */
  static RuleSource tenStatesWith(String... lines) {
    return RuleSource.ofText("town.rules", "based-on = ten-states\n" + String.join("\n", lines));
  }

  static PlanResult run(Site site, Alternative start) throws InputException, SolverException {
    return Planner.plan(site, start, new NullProgressMonitor());
  }

  /** Plans, and requires a legal plan. */
  static Alternative plan(Site site, Alternative start) throws InputException, SolverException {
    PlanResult result = run(site, start);
    assertThat(result.failure()).isEmpty();
    assertThat(result.findings()).filteredOn(Finding::isError).isEmpty();
    assertThat(result.isLegal()).isTrue();
    return result.alternative().orElseThrow();
  }

  static Alternative plan(Site site, String... settings) throws InputException, SolverException {
    return plan(site, start(List.of(CORNER), settings));
  }

  private static String bent(Point from, Point to, Random random) {
    Point middle = from.toward(to, 0.5);
    return "(%s %s, %s %s, %s %s)"
        .formatted(
            from.x(),
            from.y(),
            middle.x() + random.nextInt(-9, 10),
            middle.y() + random.nextInt(-9, 10),
            to.x(),
            to.y());
  }

  private static HeightGrid grid(Envelope box, Ground ground) {
    box.expandBy(150);
    HeightGrid grid = SewerFactory.eINSTANCE.createHeightGrid();
    grid.setCellSize(5);
    grid.setOriginX(box.getMinX());
    grid.setOriginY(box.getMinY());
    grid.setColumns((int) (box.getWidth() / 5));
    grid.setRows((int) (box.getHeight() / 5));
    double[] heights = new double[grid.getColumns() * grid.getRows()];
    Arrays.setAll(
        heights,
        cell ->
            ground.levelAt(
                box.getMinX() + 5 * (cell % grid.getColumns()),
                box.getMinY() + 5 * (cell / grid.getColumns())));
    grid.setHeights(heights);
    return grid;
  }
}

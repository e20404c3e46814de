package org.thalweg.contracts;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.model.Alternative;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.HeightGrid;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Site;
import org.thalweg.model.StreetDrawing;
import org.thalweg.model.files.Literals;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Point;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.Planner;
import org.thalweg.survey.Survey;

/** Small sites, each with a shape that solvers get wrong. */
enum Town {
  ONE_WINDING_ROAD("(0 0, 60 0, 100 30, 110 90, 160 120)", (x, y) -> x / 100, new Point(0, 0)),
  LEVEL_BLOCKS(
      "(0 0, 50 0, 230 0, 230 80, 50 80, 50 0), (140 0, 140 130)", (x, y) -> 0, new Point(0, 0)),
  LOOP_ROAD_BELOW_SEA_LEVEL(
      "(0 0, 60 0, 100 50, 150 0, 100 -50, 60 0)", (x, y) -> x / 60 - 30, new Point(0, 0)),
  RIDGE_WITH_TWO_OUTFALLS(
      "(0 0, 280 0), (60 0, 60 70, 220 70, 220 0)",
      (x, y) -> 6 - Math.abs(x - 140) / 30,
      new Point(0, 0),
      new Point(280, 0));

  private static final int CELLS = 41;
  private static final double CELL = 10;
  private static final double ORIGIN = -80;

  private final String centrelines;
  private final DoubleBinaryOperator ground;
  private final List<Point> outfalls;

  Town(String centrelines, DoubleBinaryOperator ground, Point... outfalls) {
    this.centrelines = centrelines;
    this.ground = ground;
    this.outfalls = List.of(outfalls);
  }

  Site site() throws InputException {
    StreetDrawing drawing = SewerFactory.eINSTANCE.createStreetDrawing();
    drawing.setKind(DrawingKind.CENTRELINES);
    drawing.setRoadWidth(9);
    drawing.setGeometry(Literals.parseGeometry("MULTILINESTRING (" + centrelines + ")"));
    List<Coordinate> places = outfalls.stream().map(at -> new Coordinate(at.x(), at.y())).toList();
    Site site = SewerFactory.eINSTANCE.createSite();
    site.setNeighborhood(Survey.of(drawing, places, new NullProgressMonitor()));
    site.setDrawing(drawing);
    site.setTerrain(terrain());
    return site;
  }

  Alternative start(String rules, Map<String, String> settings) throws InputException {
    return Planner.start(rules, PlanSettings.of(settings), outfalls);
  }

  private HeightGrid terrain() {
    double[] heights = new double[CELLS * CELLS];
    for (int cell = 0; cell < heights.length; cell++) {
      int row = cell / CELLS;
      heights[cell] = ground.applyAsDouble(ORIGIN + cell % CELLS * CELL, ORIGIN + row * CELL);
    }
    HeightGrid grid = SewerFactory.eINSTANCE.createHeightGrid();
    grid.setOriginX(ORIGIN);
    grid.setOriginY(ORIGIN);
    grid.setCellSize(CELL);
    grid.setColumns(CELLS);
    grid.setRows(CELLS);
    grid.setHeights(heights);
    return grid;
  }
}

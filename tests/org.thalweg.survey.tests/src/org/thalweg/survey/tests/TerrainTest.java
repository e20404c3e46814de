package org.thalweg.survey.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.thalweg.survey.tests.Drawings.FACTORY;
import static org.thalweg.testing.SiteBuilder.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.HeightGrid;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.SpotHeights;
import org.thalweg.model.Terrain;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Ground;
import org.thalweg.model.terrain.Contour;
import org.thalweg.model.terrain.Contours;
import org.thalweg.model.terrain.Grounds;
import org.thalweg.survey.Terrains;

/** Ground levels and contours, against surfaces with a formula and against JTS's triangulation. */
class TerrainTest {
  private static final Ground SADDLE = (x, y) -> 100 + 0.02 * x - 0.01 * y + 1e-5 * x * y;

  /** Cells of 10 m, the first centred on the origin. */
  private static HeightGrid grid(int side, Ground surface) {
    HeightGrid grid = SewerFactory.eINSTANCE.createHeightGrid();
    double[] heights = new double[side * side];
    Arrays.setAll(heights, cell -> surface.levelAt(cell % side * 10, cell / side * 10));
    grid.setSource("ground.asc");
    grid.setCellSize(10);
    grid.setColumns(side);
    grid.setRows(side);
    grid.setHeights(heights);
    return grid;
  }

  private static SpotHeights spots(Geometry points) {
    SpotHeights spots = SewerFactory.eINSTANCE.createSpotHeights();
    spots.setPoints(points);
    return spots;
  }

  private static Optional<Terrain> drawn(String lines) {
    return Terrains.fromDrawing(Drawings.drawing(DrawingKind.CURBS, geometry(lines)));
  }

  @Test
  void aGridIsBilinearAndEndsAtItsRim() {
    Ground ground = Grounds.of(grid(10, SADDLE));
    assertThat(ground.levelAt(33.3, 71.9)).isCloseTo(SADDLE.levelAt(33.3, 71.9), within(1e-9));
    assertThat(ground.levelAt(94.9, -4.9)).isCloseTo(SADDLE.levelAt(90, 0), within(1e-9));
    assertThat(ground.levelAt(95.1, 50)).isNaN();
    assertThat(ground.levelAt(Double.NaN, 50)).isNaN();
  }

  @Test
  void smallHolesAreBridgedAndLargeOnesAreNot() {
    Ground holed = (x, y) -> x == 50 && y == 50 || x > 150 ? Double.NaN : SADDLE.levelAt(x, y);
    Ground ground = Grounds.of(grid(30, holed));
    assertThat(ground.levelAt(52, 49)).isCloseTo(SADDLE.levelAt(52, 49), within(1e-6));
    assertThat(ground.levelAt(220, 50)).isNaN();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void spotHeightsFollowTheirDelaunayTriangles(long seed) {
    Random random = new Random(seed);
    Coordinate[] points = new Coordinate[300];
    Arrays.setAll(
        points,
        i -> new Coordinate(random.nextDouble(500), random.nextDouble(500), random.nextDouble(30)));
    Ground ground = Grounds.of(spots(FACTORY.createMultiPointFromCoords(points)));
    DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
    builder.setSites(List.of(points));
    Geometry triangles = builder.getTriangles(FACTORY);
    for (int i = 0; i < triangles.getNumGeometries(); i++) {
      Coordinate[] corners = triangles.getGeometryN(i).getCoordinates();
      Coordinate at = Triangle.inCentre(corners[0], corners[1], corners[2]);
      if (new Envelope(20, 480, 20, 480).contains(at)) {
        assertThat(ground.levelAt(at.x, at.y))
            .isCloseTo(Triangle.interpolateZ(at, corners[0], corners[1], corners[2]), within(1e-6));
      }
    }
  }

  @Test
  void spotsOnALatticeFarFromTheOriginGiveTheirPlane() {
    Coordinate[] points = new Coordinate[800];
    Arrays.setAll(points, i -> new Coordinate(2e6 + i % 20, 6e6 + i / 20 % 20, i % 20));
    Ground ground = Grounds.of(spots(FACTORY.createMultiPointFromCoords(points)));
    for (double x = 0; x <= 19; x += 0.25) {
      assertThat(ground.levelAt(2e6 + x, 6e6 + 19 - x)).isCloseTo(x, within(1e-6));
    }
  }

  @Test
  void beyondTheSpotsTheNearestLevelHoldsForAWhile() {
    Ground line = Grounds.of(spots(geometry("MULTIPOINT Z ((0 0 10), (50 0 20), (100 0 40))")));
    assertThat(line.levelAt(25, 0)).isEqualTo(15);
    assertThat(line.levelAt(75, 80)).isEqualTo(30);
    assertThat(line.levelAt(75, 800)).isNaN();
    assertThat(Grounds.of(spots(geometry("POINT Z (0 0 7)"))).levelAt(30, 40)).isEqualTo(7);
  }

  @Test
  void aDrawingsOwnHeightsServeUnlessTheyAreMissing() {
    assertThat(drawn("LINESTRING (0 0, 100 0)")).isEmpty();
    assertThat(drawn("LINESTRING Z (0 0 0, 100 0 0)")).isEmpty();
    Terrain terrain =
        drawn("MULTILINESTRING Z ((0 0 50, 100 0 60), (0 9 50, 100 9 60), (40 4 0, 45 4 0))")
            .orElseThrow();
    assertThat(Grounds.of(terrain).levelAt(42, 4)).isCloseTo(54.2, within(1e-6));
  }

  @Test
  void croppingKeepsTheLevelsOfTheSite() {
    HeightGrid cropped =
        (HeightGrid) Terrains.crop(grid(300, SADDLE), new Envelope(900, 1000, 1500, 1600));
    assertThat(cropped.getHeights().length).isLessThan(6000);
    assertThat(Grounds.of(cropped).levelAt(903, 1597))
        .isCloseTo(SADDLE.levelAt(903, 1597), within(1e-9));
  }

  @Test
  void terrainThatMissesARoadNamesThePlace() throws InputException {
    Neighborhood site =
        Drawings.survey(DrawingKind.CENTRELINES, geometry("LINESTRING (20 20, 180 20)"));
    assertThatCode(() -> Terrains.requireCovers(grid(20, SADDLE), site)).doesNotThrowAnyException();
    assertThatThrownBy(() -> Terrains.requireCovers(grid(10, SADDLE), site))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("ground.asc", "part of the site", "20.0) on road R1");
    assertThatThrownBy(() -> Terrains.requireCovers(grid(2, SADDLE), site))
        .hasMessageContainingAll("misses the site", "coordinate system");
  }

  @Test
  void theContoursOfAHillAreCirclesAtRoundLevels() {
    Envelope window = new Envelope(0, 400, 0, 400);
    List<Contour> contours =
        Contours.of(grid(41, (x, y) -> 50.5 - 0.1 * Math.hypot(x - 200, y - 200)), window, 1);
    assertThat(contours).allMatch(contour -> contour.level() % 2 == 0);
    assertThat(contours)
        .filteredOn(contour -> contour.level() == 40)
        .singleElement()
        .satisfies(
            contour -> {
              assertThat(contour.line().isClosed()).isTrue();
              assertThat(contour.line().getLength()).isCloseTo(2 * Math.PI * 105, within(3.0));
            });
    assertThat(Contours.of(Terrains.level(3), window, 1)).isEmpty();
  }

  @Test
  void contoursStopAtTheOutermostSpots() {
    Geometry points = geometry("MULTIPOINT Z ((0 0 10), (100 0 20), (50 90 30))");
    Geometry hull = points.convexHull().buffer(0.01);
    assertThat(Contours.of(spots(points), new Envelope(-50, 150, -50, 150), 1))
        .isNotEmpty()
        .allMatch(contour -> hull.covers(contour.line()));
  }
}

package org.thalweg.survey.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thalweg.survey.tests.Drawings.all;
import static org.thalweg.survey.tests.Drawings.centre;
import static org.thalweg.survey.tests.Drawings.degrees;
import static org.thalweg.survey.tests.Drawings.point;
import static org.thalweg.survey.tests.Drawings.repairs;
import static org.thalweg.survey.tests.Drawings.survey;
import static org.thalweg.testing.SiteBuilder.geometry;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.Intersection;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.RepairKind;
import org.thalweg.model.io.InputException;

/** The intersections and roads of corridors whose answer is plain to see. */
class RoadShapesTest {
  private static final Geometry STREET = geometry("POLYGON ((0 0, 200 0, 200 14, 0 14, 0 0))");

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a bend           | (0 0, 90 0, 90 90)                                        | 1 1
          unsplit crossing | (-90 0, 90 0), (0 -90, 0 90)                              | 1 1 1 1 4
          skew crossing    | (-90 0, 90 0), (-60 -80, 60 80)                           | 1 1 1 1 4
          slight stagger   | (-90 0, 90 0), (0 0, 0 90), (6 0, 6 -90)                  | 1 1 1 1 4
          wide stagger     | (-90 0, 90 0), (0 0, 0 90), (30 0, 30 -90)                | 1 1 1 1 3 3
          six ways         | (-90 0, 90 0), (-45 -78, 45 78), (45 -78, -45 78)         | 1 1 1 1 1 1 6
          undershoot       | (-90 0, 90 0), (0 2, 0 90)                                | 1 1 1 3
          driveway         | (-90 0, 90 0), (0 0, 0 8)                                 | 1 1
          lone ring        | (0 0, 90 0, 90 90, 0 90, 0 0)                             | 2
          loop road        | (-90 0, 90 0, 90 90, 0 90, 0 0)                           | 1 3
          parallel roads   | (-90 0, 180 0), (0 0, 0 60, 90 60, 90 0)                  | 1 1 3 3
          detached road    | (0 0, 90 0), (0 50, 90 50)                                | 1 1 1 1
          """)
  void degreesOf(String name, String lines, String expected) throws InputException {
    Neighborhood found =
        survey(DrawingKind.CENTRELINES, geometry("MULTILINESTRING (" + lines + ")"));
    assertThat(degrees(found).stream().map(String::valueOf).collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @Test
  void aDeadEndIsTheCentreOfItsLastCircle() throws InputException {
    Neighborhood found = survey(DrawingKind.POLYGONS, all(STREET, point(200, 7).buffer(13, 32)));
    Intersection square = found.getIntersections().get(0);
    Intersection bulb = found.getIntersections().get(1);
    assertThat(centre(square).distance(new Coordinate(7, 7))).isLessThan(0.6);
    assertThat(centre(bulb).distance(new Coordinate(200, 7))).isLessThan(0.6);
    assertThat(bulb.getRadius()).isCloseTo(13, within(0.6));
  }

  @Test
  void islandsAndMediansAreObstaclesWithinOneRoad() throws InputException {
    Geometry street =
        STREET
            .difference(point(40, 7).buffer(1))
            .difference(geometry("LINESTRING (80 7, 160 7)").buffer(1));
    Neighborhood found = survey(DrawingKind.POLYGONS, street);
    assertThat(degrees(found)).containsExactly(1, 1);
    assertThat(found.getCorridor().intersects(point(100, 7))).isFalse();
  }

  @Test
  void carriagewaysTooFarApartForOnePipeStayJoinedAtBothEnds() throws InputException {
    Neighborhood found =
        survey(
            DrawingKind.CENTRELINES,
            geometry(
                "MULTILINESTRING ((-90 0, 90 0), (-90 300, 90 300), (0 0, 0 300), (17 0, 17 300))"));
    assertThat(degrees(found)).containsExactly(1, 1, 1, 1, 3, 3, 3, 3);
  }

  @Test
  void polygonsThatAlmostAbutAreWelded() throws InputException {
    Geometry next = geometry("POLYGON ((200.03 0, 300 0, 300 14, 200.01 14, 200.03 0))");
    assertThat(survey(DrawingKind.POLYGONS, all(STREET, next)).getRoads()).hasSize(1);
  }

  @Test
  void bothHalvesOfATwistedPolygonAreKept() throws InputException {
    Neighborhood found =
        survey(DrawingKind.POLYGONS, geometry("POLYGON ((0 0, 200 14, 200 0, 0 14, 0 0))"));
    assertThat(found.getCorridor().getArea()).isCloseTo(1400, within(5.0));
    assertThat(repairs(found, RepairKind.INVALID_POLYGON))
        .singleElement()
        .matches(repair -> repair.getGeometry().equalsTopo(point(100, 7)));
  }

  @Test
  void aScrapIsReportedAndLeftOut() throws InputException {
    Neighborhood found = survey(DrawingKind.POLYGONS, all(STREET, point(50, 60).buffer(2)));
    assertThat(found.getCorridor().equalsTopo(STREET)).isTrue();
    assertThat(repairs(found, RepairKind.STRAY)).hasSize(1);
  }
}

package org.thalweg.survey.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thalweg.survey.tests.Drawings.FACTORY;
import static org.thalweg.survey.tests.Drawings.survey;
import static org.thalweg.testing.SiteBuilder.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.Road;
import org.thalweg.model.io.InputException;

/** Seeded street networks, drawn in each way that the survey reads. */
class TownSurveyTest {
  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("thalweg.seeds", 12));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void curbsWithCracksAndDoublesGiveTheTrueRoad(long seed) throws InputException {
    Town town = new Town(seed);
    Neighborhood found = survey(DrawingKind.CURBS, FACTORY.buildGeometry(town.curbs(0.4)));
    assertSameNetwork(town, found);
    assertThat(town.corridor.buffer(0.1).covers(found.getCorridor())).isTrue();
    assertThat(found.getCorridor().buffer(0.1).covers(town.corridor)).isTrue();
    Geometry lines =
        FACTORY.buildGeometry(found.getRoads().stream().map(Road::getCentreline).toList());
    assertThat(lines.buffer(20).covers(town.corridor)).as("all is within reach").isTrue();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void curbsWithDrivewaysGiveTheTrueNetwork(long seed) throws InputException {
    Town town = new Town(seed);
    Neighborhood found = survey(DrawingKind.CURBS, FACTORY.buildGeometry(town.curbs(7)));
    assertSameNetwork(town, found);
    assertThat(found.getCorridor().symDifference(town.corridor).getArea())
        .isLessThan(0.01 * town.corridor.getArea());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void overlappingPolygonsGiveTheTrueNetwork(long seed) throws InputException {
    Town town = new Town(seed);
    assertSameNetwork(town, survey(DrawingKind.POLYGONS, FACTORY.buildGeometry(town.polygons)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void centrelinesAreFoundAgain(long seed) throws InputException {
    Town town = new Town(seed);
    Geometry drawn = FACTORY.buildGeometry(town.centrelines);
    Neighborhood found = survey(DrawingKind.CENTRELINES, drawn);
    assertSameNetwork(town, found);
    Geometry middle = drawn.buffer(2);
    assertThat(found.getRoads()).allMatch(road -> middle.covers(road.getCentreline()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theOrderAndDirectionOfLinesChangeNothing(long seed) throws InputException {
    List<Geometry> curbs = new Town(seed).curbs(3);
    List<Geometry> others = new ArrayList<>(curbs.stream().map(Geometry::reverse).toList());
    Collections.shuffle(others, new Random(seed));
    Neighborhood first = survey(DrawingKind.CURBS, FACTORY.buildGeometry(curbs));
    Neighborhood second = survey(DrawingKind.CURBS, FACTORY.buildGeometry(others));
    assertThat(EcoreUtil.equals(first, second)).isTrue();
  }

  /** A tangle has no known answer, but the promises hold all the same. */
  @ParameterizedTest
  @MethodSource("seeds")
  void aTangleOfRoadsKeepsEveryPromise(long seed) throws InputException {
    Random random = new Random(seed * 7919);
    double width = random.nextDouble(2, 12);
    List<Geometry> roads = new ArrayList<>();
    for (int i = 0; i < 14; i++) {
      Coordinate[] points = new Coordinate[3];
      for (int k = 0; k < points.length; k++) {
        points[k] = new Coordinate(random.nextDouble(250), random.nextDouble(250));
      }
      roads.add(FACTORY.createLineString(points).buffer(width * random.nextDouble(0.4, 0.7)));
    }
    Neighborhood found = survey(DrawingKind.POLYGONS, FACTORY.buildGeometry(roads));
    Geometry served =
        FACTORY
            .buildGeometry(found.getRoads().stream().map(Road::getCentreline).toList())
            .buffer(20);
    assertThat(found.getCorridor().difference(served).getArea())
        .isLessThan(0.02 * found.getCorridor().getArea());
  }

  /** Lines on a lattice overlap, touch and line up exactly, which is hard on a triangulation. */
  @ParameterizedTest
  @MethodSource("seeds")
  void scribblesBesideARoadKeepEveryPromise(long seed) throws InputException {
    Random random = new Random(seed * 7919);
    List<Geometry> lines = new ArrayList<>();
    lines.add(geometry("MULTILINESTRING ((0 -90, 140 -90), (0 -80, 140 -80))"));
    for (int i = 0; i < 12; i++) {
      Coordinate[] points = new Coordinate[3];
      for (int k = 0; k < points.length; k++) {
        points[k] = new Coordinate(20 * random.nextInt(8), 20 * random.nextInt(8));
      }
      lines.add(FACTORY.createLineString(points));
    }
    Neighborhood found = survey(DrawingKind.CURBS, FACTORY.buildGeometry(lines));
    assertThat(found.getCorridor().covers(geometry("LINESTRING (1 -85, 139 -85)"))).isTrue();
  }

  private static void assertSameNetwork(Town town, Neighborhood found) {
    assertThat(Drawings.degrees(found))
        .isEqualTo(town.degrees.values().stream().filter(degree -> degree != 2).sorted().toList());
    town.degrees.forEach(
        (point, degree) -> {
          if (degree != 2) {
            assertThat(found.getIntersections())
                .as("degree %d at %s", degree, point)
                .anyMatch(
                    at ->
                        Drawings.centre(at).distance(point) < 8
                            && Drawings.degree(found, at) == degree);
          }
        });
  }
}

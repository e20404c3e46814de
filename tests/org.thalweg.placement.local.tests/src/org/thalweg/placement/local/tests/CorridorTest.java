package org.thalweg.placement.local.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.thalweg.planning.Point;
import org.thalweg.planning.routing.Corridor;
import org.thalweg.planning.routing.ShortestPath;

/** The corridor's own geometry, held against JTS. */
class CorridorTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void agreesWithJtsOnRandomSegments(long seed) {
    TestRoad road = TestRoad.ragged(seed);
    double clearance = seed % 3 * 0.6;
    Corridor corridor = Corridor.of(road.area(), clearance);
    Geometry curbs = road.area().getBoundary();
    Coordinate[] spine = road.centreline().getCoordinates();
    Random random = new Random(seed);
    int covered = 0;
    for (int trial = 0; trial < 1500; trial++) {
      Coordinate near = spine[random.nextInt(spine.length)];
      Point a = scatter(random, new Point(near.x, near.y), 3);
      Point b = trial % 5 == 0 ? a : scatter(random, a, trial % 2 == 0 ? 2 : 20);
      LineString pipe = TestRoad.line(a, b);
      boolean expected =
          curbs.distance(pipe) >= clearance + 0.01 && road.area().intersects(pipe.getStartPoint());
      assertThat(corridor.covers(a, b)).as("%s", pipe).isEqualTo(expected);
      covered += expected ? 1 : 0;
    }
    assertThat(covered).isBetween(30, 1400);
  }

  private static Point scatter(Random random, Point about, double spread) {
    return new Point(
        about.x() + spread * random.nextGaussian(), about.y() + spread * random.nextGaussian());
  }

  @Test
  void knowsInsideFromOutsideOnRoundCoordinates() {
    Corridor corridor = Corridor.of(box(0, 0, 60, 60).difference(box(12, 12, 48, 48)), 0);
    for (int x = -30; x <= 90; x++) {
      for (int y = -30; y <= 90; y++) {
        int ring = Math.max(Math.abs(x - 30), Math.abs(y - 30));
        assertThat(corridor.covers(new Point(x, y))).isEqualTo(ring > 18 && ring < 30);
      }
    }
  }

  @Test
  void aPointAtTheCurbJoinsOnlyByAPipeThatGetsClear() {
    Corridor corridor = Corridor.of(box(0, 0, 100, 8), 1);
    Point atCurb = new Point(10, 0);
    assertThat(corridor.covers(atCurb, new Point(14, 4))).isFalse();
    assertThat(corridor.joins(atCurb, new Point(14, 4))).isTrue();
    assertThat(corridor.joins(atCurb, new Point(80, 1.2))).isFalse();
    assertThat(corridor.joins(new Point(10, -1), new Point(14, 4))).isFalse();
  }

  @Test
  void findsTheNearestCoveredPoint() {
    Corridor corridor = Corridor.of(box(0, 0, 100, 8), 1);
    Point found = corridor.nearestCovered(new Point(50, -1), 5).orElseThrow();
    assertThat(corridor.covers(found)).isTrue();
    assertThat(found.distance(new Point(50, -1))).isCloseTo(2, within(0.2));
    assertThat(corridor.nearestCovered(new Point(50, -1), 1.5)).isEmpty();
  }

  @Test
  void theShortestPathIsTautRoundAnIsland() {
    Corridor corridor = Corridor.of(box(0, 0, 60, 60).difference(box(12, 12, 48, 48)), 0);
    Point from = new Point(6, 20);
    Point to = new Point(54, 20);
    assertThat(ShortestPath.between(corridor, from, to, 100).orElseThrow().manholes())
        .containsExactly(from, new Point(12, 12), new Point(48, 12), to);
    assertThat(ShortestPath.between(corridor, from, to, 55)).isEmpty();
  }

  static Geometry box(double west, double south, double east, double north) {
    return TestRoad.GEOMETRY.toGeometry(new Envelope(west, east, south, north));
  }
}

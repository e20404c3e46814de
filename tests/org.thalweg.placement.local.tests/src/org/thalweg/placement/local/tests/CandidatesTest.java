package org.thalweg.placement.local.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.thalweg.planning.Point;
import org.thalweg.planning.routing.Candidates;
import org.thalweg.planning.routing.Corridor;
import org.thalweg.planning.routing.RoadRouter;

/** Where an intersection's manhole may stand. */
class CandidatesTest {
  private static final Point CENTRE = new Point(0, 0);
  private static final List<LineString> TEE =
      List.of(TestRoad.line(0, 0, 90, 0), TestRoad.line(0, 0, -90, 0), TestRoad.line(0, 0, 0, 90));

  @Test
  void oneCandidateIsTheCentre() {
    assertThat(around(TEE, 1)).containsExactly(CENTRE);
  }

  @Test
  void fiveAreTheCentreTheMouthsAndOneBetween() {
    assertThat(around(TEE, 5))
        .extracting(at -> Math.round(at.x()) + "," + Math.round(at.y()))
        .containsExactly("0,0", "4,0", "0,4", "-4,0", "2,0");
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 9, 33})
  void everyCandidateRoutesIntoEveryRoad(int count) {
    List<Point> candidates = around(TEE, count);
    assertThat(candidates).hasSize(count).doesNotHaveDuplicates().startsWith(CENTRE);
    for (LineString centreline : TEE) {
      TestRoad road = new TestRoad(area(TEE), centreline);
      RoadRouter router = road.router(0, 70, Solver.frontier(), candidates, List.of(road.end()));
      for (int i = 0; i < count; i++) {
        road.assertLegal(router.through().route(i, 0), 0, 70);
        road.assertLegal(router.cutAtFrom().route(i, 0), 0, 70);
      }
    }
  }

  @Test
  void aShortRoadKeepsThemFromItsOtherEnd() {
    List<LineString> roads = List.of(TEE.get(1), TEE.get(2), TestRoad.line(0, 0, 6, 0));
    assertThat(around(roads, 9))
        .allMatch(at -> at.distance(CENTRE) <= (6 - TestRoad.SEPARATION) / 2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {4, 9, 14})
  void aDeadEndStandsBackAsFarAsServesItsEnd(double bulb) {
    LineString road = TestRoad.line(0, 0, 90, 0);
    Geometry end = road.getStartPoint().buffer(bulb);
    Corridor corridor = Corridor.of(road.buffer(4).union(end), 0);
    List<Point> candidates = Candidates.around(corridor, CENTRE, bulb, List.of(road), 9, 20);
    assertThat(candidates.get(1).x()).isCloseTo(20 - bulb, within(1.5));
    for (Point head : candidates) {
      assertThat(end.getCoordinates()).allMatch(at -> head.distance(new Point(at.x, at.y)) <= 20);
    }
  }

  @Test
  void aDeadEndServesTheTipOfASliver() {
    LineString road = TestRoad.line(0, 0, 90, 0);
    Geometry sliver =
        TestRoad.GEOMETRY.createPolygon(
            TestRoad.line(0, 0.2, -12, 0.4, 0, -0.2, 0, 0.2).getCoordinates());
    Corridor corridor = Corridor.of(road.buffer(2).union(sliver), 0);
    assertThat(Candidates.around(corridor, CENTRE, 2, List.of(road), 9, 20))
        .hasSizeGreaterThan(1)
        .allMatch(head -> head.distance(new Point(-12, 0.4)) <= 20);
  }

  private static List<Point> around(List<LineString> roads, int count) {
    return Candidates.around(Corridor.of(area(roads), 0), CENTRE, 5, roads, count, 20);
  }

  private static Geometry area(List<LineString> roads) {
    return TestRoad.GEOMETRY.buildGeometry(roads).buffer(5);
  }
}

package org.thalweg.placement.local.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.model.Intersection;
import org.thalweg.model.Road;
import org.thalweg.model.SewerFactory;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.Point;
import org.thalweg.planning.Status;
import org.thalweg.planning.local.Pipeline;
import org.thalweg.planning.routing.Corridor;
import org.thalweg.planning.routing.Route;
import org.thalweg.planning.routing.StreetRouter;

/** One pipeline across several roads. */
class StreetRouterTest {
  private final Map<Point, Intersection> intersections = new HashMap<>();
  private final List<Road> roads = new ArrayList<>();

  @Test
  void passesIntersectionsWithoutAManhole() {
    road(0, 0, 30, 0);
    road(30, 0, 60, 0);
    road(60, 60, 60, 0);
    road(30, 0, 30, -40);
    Outcome<Pipeline> outcome = route(area(), new Point(2, 1), new Point(61, 55));
    assertThat(outcome.solution().orElseThrow().manholes()).hasSize(3);
    assertThat(outcome.bound()).hasValue(3);
    assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void takesALongerWayThatNeedsFewerManholes() {
    road(0, 0, 12, 12, 24, -4, 36, 12, 48, -4, 60, 0);
    road(0, 0, 0, -45, 60, -45, 60, 0);
    Pipeline pipeline = route(area(), new Point(0, 0), new Point(60, 0)).solution().orElseThrow();
    assertThat(pipeline.pipes()).isEqualTo(3);
    assertThat(pipeline.length()).isGreaterThan(130);
  }

  @Test
  void leavesAYardThatNoCentrelineEnters() {
    road(0, 0, 200, 0);
    Geometry area = area().union(TestRoad.through(4, 50, 0, 50, 30, 20, 30).area());
    assertThat(route(area, new Point(20, 30), new Point(110, 0)).solution().orElseThrow().pipes())
        .isEqualTo(3);
  }

  @Test
  void saysWhenNoRoadJoinsThePoints() {
    road(0, 0, 50, 0);
    road(0, 30, 50, 30);
    Outcome<Pipeline> outcome = route(area(), new Point(10, 0), new Point(10, 30));
    assertThat(outcome.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(outcome.message()).isEqualTo("No road joins the two points.");
  }

  private Outcome<Pipeline> route(Geometry area, Point from, Point to) {
    Solver solver = Solver.frontier();
    Outcome<Pipeline> outcome =
        new StreetRouter(
                roads,
                Corridor.of(area, 0),
                TestRoad.rules(70),
                solver.placement(),
                solver.context())
            .route(from, to);
    outcome
        .solution()
        .ifPresent(
            pipeline -> {
              new TestRoad(area, TestRoad.line(from, to))
                  .assertLegal(new Route(pipeline.manholes(), Route.NO_GAP), 0, 70);
              assertThat(pipeline.manholes()).startsWith(from).endsWith(to);
              assertThat(outcome.bound().orElseThrow())
                  .isLessThanOrEqualTo(pipeline.manholes().size());
            });
    return outcome;
  }

  private void road(double... xy) {
    Road road = SewerFactory.eINSTANCE.createRoad();
    road.setCentreline(TestRoad.line(xy));
    road.setFrom(intersection(xy[0], xy[1]));
    road.setTo(intersection(xy[xy.length - 2], xy[xy.length - 1]));
    roads.add(road);
  }

  private Intersection intersection(double x, double y) {
    return intersections.computeIfAbsent(
        new Point(x, y), at -> SewerFactory.eINSTANCE.createIntersection());
  }

  private Geometry area() {
    return TestRoad.GEOMETRY
        .buildGeometry(roads.stream().map(Road::getCentreline).toList())
        .buffer(2);
  }
}

package org.thalweg.placement.local.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.LineString;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.Point;
import org.thalweg.planning.local.LocalPlacement;
import org.thalweg.planning.local.Pipeline;
import org.thalweg.planning.local.Sweep;
import org.thalweg.planning.routing.Candidates;
import org.thalweg.planning.routing.Corridor;
import org.thalweg.planning.routing.RoadRouter;
import org.thalweg.planning.routing.Route;
import org.thalweg.planning.routing.RouteTable;
import org.thalweg.planning.routing.RoutingException;

/** Route tables, cuts, and what happens when a road or a solver is at fault. */
class RoadRouterTest {
  private static final TestRoad STRAIGHT = TestRoad.through(8, 0, 0, 155, 0);

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void everyEntryOfEveryTableIsALegalRoute(long seed) {
    TestRoad road = seed % 2 == 0 ? TestRoad.winding(seed) : TestRoad.ragged(seed);
    List<Point> from = candidates(road, road.start(), road.centreline());
    List<Point> to = candidates(road, road.end(), road.centreline().reverse());
    RoadRouter router = road.router(0, 70, Solver.frontier(), from, to);
    for (int i = 0; i < from.size(); i++) {
      for (int j = 0; j < to.size(); j++) {
        for (RouteTable table : List.of(router.through(), router.cutAtFrom(), router.cutAtTo())) {
          Route route = table.route(i, j);
          road.assertLegal(route, 0, 70);
          assertThat(route.points()).startsWith(from.get(i)).endsWith(to.get(j));
          assertThat(route.manholes()).isEqualTo(table.manholes(i, j));
          assertThat(route.length() / table.length(i, j)).isBetween(0.95, 1.01);
        }
        assertThat(router.through().route(i, j).isCut()).isFalse();
        assertThat(router.cutAtFrom().route(i, j).gap()).isZero();
        assertThat(router.cutAtTo().route(i, j).gap()).isEqualTo(router.cutAtTo().manholes(i, j));
        road.assertLegal(
            router.cutAt(i, j, road.centreline().getLength() / 2).orElseThrow(), 0, 70);
      }
    }
  }

  private static List<Point> candidates(TestRoad road, Point centre, LineString leaving) {
    return Candidates.around(Corridor.of(road.area(), 0), centre, 2, List.of(leaving), 4, 20);
  }

  @Test
  void allTablesTogetherSweepEachCandidateOnce() {
    Solver frontier = Solver.frontier();
    AtomicInteger sweeps = new AtomicInteger();
    Solver counting =
        new Solver(
            (problem, context) -> {
              sweeps.incrementAndGet();
              return frontier.placement().sweep(problem, context);
            },
            frontier.context());
    List<Point> from = List.of(new Point(0, 0), new Point(0, 2), new Point(2, 0));
    RoadRouter router =
        STRAIGHT.router(0, 70, counting, from, List.of(new Point(155, 0), new Point(155, 2)));
    assertThat(sweeps).hasValue(0);
    router.through().route(2, 1);
    assertThat(sweeps).hasValue(3);
    IntStream.range(0, 60)
        .parallel()
        .forEach(
            k -> {
              router.cutAtFrom().route(k % 3, k % 2);
              router.cutAtTo().route(k % 3, k % 2);
              router.cutAt(k % 3, k % 2, 40 + k);
            });
    assertThat(sweeps).hasValue(5);
  }

  @Test
  void aCutUsesItsWholeGap() {
    RoadRouter router = STRAIGHT.router(0, 70, Solver.frontier());
    assertThat(router.cutAtFrom().route(0, 0).points())
        .extracting(at -> Math.round(at.x()))
        .containsExactly(0L, 20L, 87L, 155L);
    assertThat(router.cutAtTo().length(0, 0)).isCloseTo(135, within(0.01));
  }

  @Test
  void aCutPartWaySlidesToSaveAManhole() {
    // Centred on 83 m, the gap would leave 73 m before it, which takes two pipes.
    Route route = STRAIGHT.router(0, 70, Solver.frontier()).cutAt(0, 0, 83).orElseThrow();
    assertThat(route.manholes()).isEqualTo(2);
    assertThat(83.0).isBetween(route.points().get(1).x(), route.points().get(2).x());
  }

  @Test
  void aRoadShorterThanTheGapIsItselfTheCut() {
    RoadRouter router = TestRoad.through(8, 0, 0, 18, 0).router(0, 70, Solver.frontier());
    assertThat(router.cutAtFrom().route(0, 0))
        .isEqualTo(new Route(List.of(new Point(0, 0), new Point(18, 0)), 0));
    assertThat(router.cutAtTo().length(0, 0)).isZero();
    assertThat(router.cutAt(0, 0, 3)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"20.5, 3", "21.9, 8", "23, 8", "21, 24", "40, 50"})
  void aRoadLittleLongerThanTheGapHasRoomForAHead(double length, double width) {
    TestRoad road = TestRoad.through(width, 0, 0, length, 0);
    Route route = road.router(0, 70, Solver.frontier()).cutAtFrom().route(0, 0);
    road.assertLegal(route, 0, 70);
    assertThat(route.manholes()).isEqualTo(1);
  }

  @Test
  void aLoopIsCutBesideItsOwnIntersection() {
    TestRoad loop = TestRoad.through(6, 0, 0, 25, 0, 25, 40, -25, 40, -25, 0, 0, 0);
    Route route = loop.router(0, 70, Solver.frontier()).cutAtFrom().route(0, 0);
    loop.assertLegal(route, 0, 70);
    assertThat(route.length()).isGreaterThan(130);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1.5})
  void aFixedPointMayStandAtTheCurb(double clearance) {
    Point outfall = new Point(0, 4);
    Route route =
        STRAIGHT
            .router(clearance, 70, Solver.frontier(), List.of(outfall), List.of(STRAIGHT.end()))
            .through()
            .route(0, 0);
    assertThat(route.points()).startsWith(outfall);
    STRAIGHT.assertLegal(
        new Route(route.points().subList(1, route.points().size()), Route.NO_GAP), clearance, 70);
  }

  @Test
  void followsTheCentrelineWhereTheSolverFindsNothing() {
    TestRoad road = TestRoad.ragged(7);
    RoadRouter router =
        road.router(0, 70, Solver.of((problem, context) -> Outcome.infeasible("no way")));
    road.assertLegal(router.through().route(0, 0), 0, 70);
    road.assertLegal(router.cutAtTo().route(0, 0), 0, 70);
    assertThat(router.obstacle()).isEmpty();
  }

  @Test
  void saysWhereARoadIsTooNarrowForTheClearance() {
    TestRoad road =
        new TestRoad(
            STRAIGHT
                .area()
                .difference(CorridorTest.box(80, 0.7, 90, 9))
                .difference(CorridorTest.box(80, -9, 90, -0.7)),
            STRAIGHT.centreline());
    assertThat(road.router(0.5, 70, Solver.frontier()).obstacle()).isEmpty();
    RoadRouter router = road.router(1, 70, Solver.frontier());
    assertThat(router.through().isPossible(0, 0)).isFalse();
    assertThat(router.obstacle().orElseThrow())
        .startsWith("The road near (79.")
        .endsWith("is too narrow for a pipe to keep 1.00 m from both curbs.");
  }

  @Test
  void refusesAPipelineThatLeavesTheRoad() {
    LocalPlacement shortcut =
        (problem, context) ->
            Outcome.<Sweep>feasible(
                target ->
                    Optional.of(new Pipeline(List.of(problem.source().point(), target.point()))));
    RouteTable table =
        TestRoad.through(8, 0, 0, 40, 0, 40, 40).router(0, 70, Solver.of(shortcut)).through();
    assertThatThrownBy(() -> table.route(0, 0))
        .isInstanceOf(RoutingException.class)
        .hasMessageContaining("leaves the road");
  }

  @Test
  void passesOnARefusalAndACancel() {
    RoadRouter refusing =
        STRAIGHT.router(0, 70, Solver.of((problem, context) -> Outcome.unsupported("no licence")));
    assertThatThrownBy(refusing::through)
        .isInstanceOf(RoutingException.class)
        .hasMessageContaining("no licence");
    RoadRouter cancelled =
        STRAIGHT.router(0, 70, Solver.of((problem, context) -> Outcome.cancelled()));
    assertThatThrownBy(cancelled::through).isInstanceOf(OperationCanceledException.class);
  }
}

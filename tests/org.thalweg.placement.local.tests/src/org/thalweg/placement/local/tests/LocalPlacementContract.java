package org.thalweg.placement.local.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.Point;
import org.thalweg.planning.Status;
import org.thalweg.planning.local.Conduit;
import org.thalweg.planning.local.LocalProblem;
import org.thalweg.planning.local.Pipeline;
import org.thalweg.planning.local.Place;
import org.thalweg.planning.local.Sweep;
import org.thalweg.planning.routing.Corridor;
import org.thalweg.planning.routing.Route;
import org.thalweg.planning.routing.ShortestPath;

/** What every local placement solver must do. It is asked directly, so no fallback can help it. */
abstract class LocalPlacementContract {
  abstract Solver solver();

  static LongStream seeds() {
    return LongStream.range(0, 20);
  }

  @Test
  void dividesAStraightRoadEvenly() {
    TestRoad road = TestRoad.through(8, 0, 0, 150, 0);
    assertThat(lay(road, 0, 70).manholes())
        .extracting(point -> Math.round(point.x()))
        .containsExactly(0L, 50L, 100L, 150L);
  }

  @Test
  void laysPipesOfExactlyTheSpacing() {
    assertThat(lay(TestRoad.through(8, 0, 0, 140, 0), 0, 70).pipes()).isEqualTo(2);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void keepsTheLimitsOnAWindingRoad(long seed) {
    TestRoad road = TestRoad.winding(seed);
    double clearance = seed % 3 * 0.4;
    double spacing = 15 + 7 * seed;
    Pipeline pipeline = lay(road, clearance, spacing);
    road.assertLegal(new Route(pipeline.manholes(), Route.NO_GAP), clearance, spacing);
    Pipeline shortest =
        ShortestPath.between(Corridor.of(road.area(), 0), road.start(), road.end(), 1e4)
            .orElseThrow();
    assertThat(pipeline.length()).isGreaterThanOrEqualTo(shortest.length() - 1e-6);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void passesRoundBitesAndIslands(long seed) {
    TestRoad road = TestRoad.ragged(seed);
    double clearance = seed % 2 * 0.5;
    road.assertLegal(new Route(lay(road, clearance, 70).manholes(), Route.NO_GAP), clearance, 70);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.5, 8})
  void turnsSquareCornersAndHairpins(double width) {
    TestRoad road = TestRoad.through(width, 0, 0, 60, 0, 60, 14, 0, 14, 0, 80);
    road.assertLegal(new Route(lay(road, 0, 70).manholes(), Route.NO_GAP), 0, 70);
  }

  @Test
  void goesAllTheWayRoundALoop() {
    TestRoad road = TestRoad.through(6, 0, 0, 25, 0, 25, 40, -25, 40, -25, 0, 0, 0);
    Pipeline pipeline = lay(road, 0, 70);
    road.assertLegal(new Route(pipeline.manholes(), Route.NO_GAP), 0, 70);
    assertThat(pipeline.length()).isGreaterThan(150);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void answersEveryTargetFromOneSweep(long seed) {
    TestRoad road = TestRoad.winding(seed);
    LocalProblem problem = problem(road, 0, 50);
    Sweep sweep = sweep(problem);
    for (double station = 3.3; station < problem.conduit().lastGate(); station += 7.3) {
      Place target = problem.conduit().at(station, station % 1);
      Pipeline pipeline = sweep.pipelineTo(target).orElseThrow();
      road.assertLegal(new Route(pipeline.manholes(), Route.NO_GAP), 0, 50);
      assertThat(pipeline.manholes()).startsWith(road.start()).endsWith(target.point());
      assertThat(sweep.draftTo(target).orElseThrow().pipes()).isEqualTo(pipeline.pipes());
    }
  }

  @Test
  void findsNothingToATargetTooNearTheSource() {
    LocalProblem problem = problem(TestRoad.through(8, 0, 0, 1, 0), 0, 70);
    assertThat(sweep(problem).pipelineTo(problem.conduit().after(new Point(1, 0)))).isEmpty();
  }

  @Test
  void givesTheSameAnswerAgain() {
    assertThat(lay(TestRoad.ragged(5), 0, 60)).isEqualTo(lay(TestRoad.ragged(5), 0, 60));
  }

  @Test
  void stopsWhenCancelled() {
    NullProgressMonitor monitor = new NullProgressMonitor();
    monitor.setCanceled(true);
    Outcome<Sweep> outcome =
        solver()
            .placement()
            .sweep(problem(TestRoad.winding(1), 0, 70), solver().context().withMonitor(monitor));
    assertThat(outcome.status()).isEqualTo(Status.CANCELLED);
  }

  Pipeline lay(TestRoad road, double clearance, double spacing) {
    LocalProblem problem = problem(road, clearance, spacing);
    Pipeline pipeline =
        sweep(problem).pipelineTo(problem.conduit().after(road.end())).orElseThrow();
    assertThat(pipeline.manholes()).startsWith(road.start()).endsWith(road.end());
    return pipeline;
  }

  LocalProblem problem(TestRoad road, double clearance, double spacing) {
    Conduit conduit = road.router(clearance, spacing, solver()).conduit();
    return new LocalProblem(
        conduit, conduit.before(road.start()), TestRoad.rules(spacing).spacing());
  }

  private Sweep sweep(LocalProblem problem) {
    return solver().placement().sweep(problem, solver().context()).solution().orElseThrow();
  }
}

package org.thalweg.placement.local.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Point;
import org.thalweg.planning.local.Gate;
import org.thalweg.planning.local.Pipeline;
import org.thalweg.planning.routing.Corridor;
import org.thalweg.planning.routing.RouteTable;
import org.thalweg.planning.run.SolverCatalog;
import org.thalweg.planning.run.Stage;

/** The solver {@code frontier}. */
class FrontierTest extends LocalPlacementContract {
  @Override
  Solver solver() {
    return Solver.named("frontier");
  }

  @Test
  void isTheDefault() throws InputException {
    assertThat(SolverCatalog.standard(Stage.LOCAL_PLACEMENT).id()).isEqualTo("frontier");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void neverNeedsMoreThanAnotherSolver(long seed) {
    for (TestRoad road : List.of(TestRoad.winding(seed), TestRoad.ragged(seed))) {
      for (double spacing : new double[] {25, 70, 120}) {
        assertNoRivalWins(road, 0, spacing);
      }
    }
  }

  @Test
  void findsANarrowLineOfSightThroughADoubleBend() {
    assertNoRivalWins(TestRoad.ragged(545), 0.5, 120);
  }

  private void assertNoRivalWins(TestRoad road, double clearance, double spacing) {
    int manholes = road.router(clearance, spacing, solver()).through().manholes(0, 0);
    for (String rival : List.of("centerline", "curbpoint", "curbpoint-doubling")) {
      RouteTable table = road.router(clearance, spacing, Solver.named(rival)).through();
      assertThat(manholes).as(rival).isLessThanOrEqualTo(table.manholes(0, 0));
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void needsNoMoreThanAnExhaustiveSearchOfALattice(long seed) {
    TestRoad road = TestRoad.winding(seed);
    assertThat(lay(road, 0, 60).pipes()).isLessThanOrEqualTo(fewestOnLattice(road, 60));
  }

  /** Breadth first through five points on every gate, by the corridor's own test of each pipe. */
  private int fewestOnLattice(TestRoad road, double spacing) {
    Corridor corridor = Corridor.of(road.area(), 0);
    List<Point> unreached = new ArrayList<>(List.of(road.end()));
    for (Gate gate : problem(road, 0, spacing).conduit().gates()) {
      IntStream.rangeClosed(0, 4).forEach(lane -> unreached.add(gate.at(lane / 4.0)));
    }
    int pipes = 0;
    for (List<Point> layer = List.of(road.start()); !layer.contains(road.end()); pipes++) {
      List<Point> last = layer;
      layer =
          unreached.stream()
              .filter(
                  to ->
                      last.stream()
                          .anyMatch(
                              from -> from.distance(to) <= spacing && corridor.covers(from, to)))
              .toList();
      assertThat(unreached.removeAll(layer)).isTrue();
    }
    return pipes;
  }

  @Test
  void spacesTheManholesOfACurveEvenly() {
    double[] arc = new double[2 * 61];
    for (int degree = 0; degree <= 60; degree++) {
      arc[2 * degree] = 220 * Math.cos(Math.toRadians(degree));
      arc[2 * degree + 1] = 220 * Math.sin(Math.toRadians(degree));
    }
    Pipeline pipeline = lay(TestRoad.through(10, arc), 0, 70);
    assertThat(pipeline.pipes()).isEqualTo(4);
    for (int i = 0; i < 4; i++) {
      assertThat(pipeline.manholes().get(i).distance(pipeline.manholes().get(i + 1)))
          .isCloseTo(pipeline.length() / 4, within(4.0));
    }
  }

  @Test
  void takesTheInsideOfACorner() {
    Pipeline pipeline = lay(TestRoad.through(8, 0, 0, 50, 0, 50, 50), 0, 70);
    assertThat(pipeline.pipes()).isEqualTo(2);
    assertThat(pipeline.length()).isLessThan(95);
  }
}

package org.thalweg.placement.local.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The solver {@code curbpoint-doubling}. */
class CurbpointDoublingTest extends LocalPlacementContract {
  @Override
  Solver solver() {
    return Solver.named("curbpoint-doubling");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void neverNeedsMoreThanCurbpoint(long seed) {
    TestRoad road = TestRoad.winding(seed);
    int single = road.router(0, 45, Solver.named("curbpoint")).through().manholes(0, 0);
    assertThat(lay(road, 0, 45).pipes() - 1).isLessThanOrEqualTo(single);
  }

  /** Unpruned, this would try two to the power of a hundred pipelines. */
  @Test
  void finishesALongPipeline() {
    TestRoad road = TestRoad.through(8, 0, 0, 400, 0, 700, 200, 1100, 100);
    assertThat(lay(road, 0, 10).pipes()).isBetween(116, 120);
  }
}

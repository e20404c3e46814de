package org.thalweg.placement.local.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.thalweg.planning.Point;

/** The solver {@code curbpoint}. */
class CurbpointTest extends LocalPlacementContract {
  @Override
  Solver solver() {
    return Solver.named("curbpoint");
  }

  @Test
  void turnsACornerAtTheCurb() {
    TestRoad road = TestRoad.through(8, 0, 0, 50, 0, 50, 50);
    Point corner = lay(road, 0, 70).manholes().get(1);
    assertThat(road.area().getBoundary().distance(TestRoad.line(corner, corner))).isLessThan(0.1);
  }
}

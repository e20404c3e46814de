package org.thalweg.model.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.thalweg.model.query.Arc;

class ArcTest {
  @Test
  void aQuarterCircleToTheLeft() {
    Arc arc = Arc.between(10, 0, 0, 10, Math.tan(Math.PI / 8));
    assertThat(arc.radius()).isCloseTo(10, within(1e-9));
    assertThat(arc.length()).isCloseTo(5 * Math.PI, within(1e-9));
    assertThat(arc.centre().distance(new Coordinate(0, 0))).isLessThan(1e-9);
    assertThat(arc.pointAt(1 / 3.0).y).isCloseTo(5, within(1e-9));
    assertThat(arc.headingAt(0)).isCloseTo(Math.PI / 2, within(1e-9));
    assertThat(arc.turnInto(Arc.between(0, 10, -5, 10, 0))).isCloseTo(0, within(1e-9));
    assertThat(Arc.bulgeOf(arc.chord(), 10)).isCloseTo(arc.bulge(), within(1e-9));
  }

  @Test
  void aStraightLineHasTwoPoints() {
    Arc arc = Arc.between(0, 0, 30, 40, 0);
    assertThat(arc.line().getCoordinates())
        .containsExactly(new Coordinate(0, 0), new Coordinate(30, 40));
    assertThat(arc.length()).isEqualTo(50);
    assertThat(arc.radius()).isInfinite();
    assertThat(arc.shareNearest(30, 0)).isCloseTo(0.36, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void agreesWithItsOwnCircle(int seed) {
    Random random = new Random(seed * 7919L);
    double bulge = seed == 1 ? 1 : 2 * random.nextDouble() - 1;
    Arc arc = Arc.between(5e5, 4e6, 5e5 + 90 * random.nextDouble(), 4e6 - 40, bulge);
    LineString line = arc.line();
    for (int i = 0; i <= 97; i++) {
      Coordinate point = arc.pointAt(i / 97.0);
      assertThat(point.distance(arc.centre())).isCloseTo(arc.radius(), within(1e-6));
      assertThat(line.distance(line.getFactory().createPoint(point))).isLessThan(Arc.FLATNESS);
      Coordinate centre = arc.centre();
      assertThat(arc.shareNearest(1.2 * point.x - 0.2 * centre.x, 1.2 * point.y - 0.2 * centre.y))
          .isCloseTo(i / 97.0, within(1e-6));
    }
    Arc back = arc.part(0.8, 0.3);
    assertThat(back.length()).isCloseTo(arc.length() / 2, within(1e-6));
    assertThat(back.pointAt(0.2).distance(arc.pointAt(0.7))).isLessThan(1e-6);
  }
}

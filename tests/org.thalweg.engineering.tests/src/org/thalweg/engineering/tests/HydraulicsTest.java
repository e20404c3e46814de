package org.thalweg.engineering.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engineering.FlowLimits;
import org.thalweg.engineering.Friction;
import org.thalweg.engineering.Hydraulics;
import org.thalweg.engineering.SlopeRange;

/** Uniform flow, against figures worked by hand and against its own inverse. */
class HydraulicsTest {
  private static final Friction MANNING = Friction.manning(0.013);
  private static final FlowLimits LIMITS = FlowLimits.velocities(0.6, 3);
  private static final Hydraulics FULL = Hydraulics.fullBore(MANNING, (size, flow) -> LIMITS);
  private static final Hydraulics PART = Hydraulics.partFull(MANNING, (size, flow) -> LIMITS);

  @Test
  void followsManningInAFullPipe() {
    // R = 0.075 m, so v = 0.17784 * 0.070711 / 0.013, over an area of 0.070686 square metres.
    assertThat(FULL.velocity(0.3, 0.005, 0.001)).isCloseTo(0.9673, within(1e-4));
    assertThat(FULL.capacity(0.3, 0.005, 0.001)).isCloseTo(0.06838, within(1e-5));
  }

  /** The ratios to the full pipe, from the geometry of a circle's segment. */
  @ParameterizedTest
  @CsvSource({"0.1, 0.0209, 0.4012", "0.25, 0.1370, 0.7007", "0.5, 0.5, 1", "0.8, 0.9775, 1.1397"})
  void givesThePartFullRatiosOfACircle(double filling, double flowRatio, double velocityRatio) {
    double flow = flowRatio * FULL.capacity(0.3, 0.005, 0);
    assertThat(PART.filling(0.3, 0.005, flow)).isCloseTo(filling, within(2e-4));
    assertThat(PART.velocity(0.3, 0.005, flow) / FULL.velocity(0.3, 0.005, flow))
        .isCloseTo(velocityRatio, within(5e-4));
  }

  @Test
  void callsAnOverloadedOrLevelPipeFull() {
    assertThat(PART.filling(0.3, 0.005, 0.08)).isEqualTo(1);
    assertThat(PART.filling(0.3, 0, 0.001)).isEqualTo(1);
    assertThat(PART.velocity(0.3, -0.01, 0.001)).isZero();
  }

  @Test
  void findsNoSlopeThatCleansADryPipe() {
    assertThat(PART.slopes(0.3, 0).isEmpty()).isTrue();
    assertThat(FULL.slopes(0.3, 0).isEmpty()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void allowsExactlyTheSlopesThatKeepEveryLimit(long seed) {
    Random random = new Random(seed);
    FlowLimits limits =
        LIMITS.withMaxFilling(List.of(0.6, 0.95, 1.0).get((int) seed % 3)).withMinSlope(0.001);
    Hydraulics water =
        seed % 2 == 0
            ? Hydraulics.fullBore(MANNING, (size, flow) -> limits)
            : Hydraulics.partFull(MANNING, (size, flow) -> limits);
    for (int i = 0; i < 20_000; i++) {
      double size = 0.15 + random.nextDouble();
      double flow = Math.pow(10, -3 + 3.5 * random.nextDouble());
      double slope = Math.pow(10, -3.5 + 3 * random.nextDouble());
      double velocity = water.velocity(size, slope, flow);
      boolean legal =
          slope >= 0.001
              && velocity >= 0.6
              && velocity <= 3
              && water.capacity(size, slope, flow) >= flow;
      SlopeRange range = water.slopes(size, flow);
      assertThat(slope >= range.flattest() && slope <= range.steepest())
          .as("%s m, %s m3/s, slope %s", size, flow, slope)
          .isEqualTo(legal);
    }
  }
}

package org.thalweg.engineering.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.engineering.FlowLimits;
import org.thalweg.engineering.Friction;
import org.thalweg.engineering.Hydraulics;
import org.thalweg.engineering.SlopeRange;

/** Colebrook-White and the rules of self-cleansing, against worked examples and each other. */
class SelfCleansingTest {
  private static final Friction SLIMED = Friction.colebrookWhite(1.5e-3);

  /** Points of the Moody diagram. */
  @ParameterizedTest
  @CsvSource({"1e5, 0, 0.01799", "1e5, 1e-4, 0.01851", "1e6, 1e-3, 0.01994", "1e8, 0.01, 0.03790"})
  void givesDarcysFrictionFactor(double reynolds, double relativeRoughness, double factor) {
    Friction law = Friction.colebrookWhite(relativeRoughness * 0.5, 1e-6);
    double velocity = reynolds * 1e-6 / 0.5;
    double slope = factor / 0.5 * velocity * velocity / (2 * 9.81);
    assertThat(law.slope(0.5 / 4, velocity)).isCloseTo(slope, withinPercentage(0.05));
    assertThat(law.velocity(0.5 / 4, slope)).isCloseTo(velocity, withinPercentage(0.05));
  }

  @Test
  void worksThroughASmallFoulSewer() {
    // 150 mm at 1 in 150: sqrt(2 g D S) = 0.14007, and the logarithm of 0.0028389 is -2.5468.
    Hydraulics water = Hydraulics.partFull(SLIMED, (size, flow) -> FlowLimits.velocities(0, 3));
    double full = water.capacity(0.15, 1 / 150.0, 0);
    assertThat(full).isCloseTo(0.012608, within(2e-6));
    // Half full, it has the hydraulic radius of the full pipe, 37.5 mm.
    assertThat(water.filling(0.15, 1 / 150.0, full / 2)).isCloseTo(0.5, within(1e-9));
    assertThat(water.velocity(0.15, 1 / 150.0, full / 2)).isCloseTo(0.7135, within(1e-4));
    assertThat(water.tractiveForce(0.15, 1 / 150.0, full / 2)).isCloseTo(2.4525, within(1e-6));
  }

  @Test
  void takesTheFlatterOfTheVelocityAndTheSlopeThatCountsAsClean() {
    FlowLimits third = FlowLimits.velocities(0.75, 3).withCleansingFlow(1 / 3.0, 0);
    Hydraulics water =
        Hydraulics.partFull(
            SLIMED, (size, flow) -> size < 0.2 ? third.withCleansingSlope(1 / 150.0) : third);
    assertThat(water.slopes(0.15, 0).flattest()).isEqualTo(1 / 150.0);
    assertThat(water.slopes(0.15, 0.002).flattest()).isEqualTo(1 / 150.0);
    double slope = water.slopes(0.3, 0.045).flattest();
    assertThat(water.velocity(0.3, slope, 0.015)).isCloseTo(0.75, within(1e-6));
  }

  static LongStream seeds() {
    return LongStream.range(0, 80);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theRangeOfSlopesEndsWhereTheWaterMeetsALimit(long seed) {
    Random random = new Random(seed * 7919);
    FlowLimits limits =
        FlowLimits.velocities(random.nextDouble(), 2 + 2 * random.nextDouble())
            .withMaxFilling(0.5 + 0.3 * random.nextDouble())
            .withMinTractiveForce(3 * random.nextDouble())
            .withCleansingFlow(0.2 + 0.8 * random.nextDouble(), random.nextInt(2) * 0.0015);
    Friction law = random.nextBoolean() ? SLIMED : Friction.manning(0.013);
    Hydraulics water =
        random.nextBoolean()
            ? Hydraulics.partFull(law, (size, flow) -> limits)
            : Hydraulics.fullBore(law, (size, flow) -> limits);
    double size = 0.15 + random.nextDouble();
    double flow = size * size * Math.pow(10, -2.5 * random.nextDouble()) / 2;
    SlopeRange range = water.slopes(size, flow);
    double scouring = limits.cleansingFlow(flow);
    double margin =
        Math.min(
            water.capacity(size, range.flattest(), flow) / flow,
            Math.min(
                water.velocity(size, range.flattest(), scouring) / limits.minVelocity(),
                water.tractiveForce(size, range.flattest(), scouring) / limits.minTractiveForce()));
    assertThat(margin).isCloseTo(1, within(1e-6));
    assertThat(water.velocity(size, range.steepest(), flow))
        .isCloseTo(limits.maxVelocity(), within(1e-6));
  }
}

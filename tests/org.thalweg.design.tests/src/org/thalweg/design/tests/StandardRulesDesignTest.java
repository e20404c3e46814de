package org.thalweg.design.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thalweg.design.tests.Kernels.price;

import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.design.dp.DpSolver;
import org.thalweg.engineering.DropStructures;
import org.thalweg.engineering.FlowLimits;
import org.thalweg.engineering.Friction;
import org.thalweg.engineering.Hydraulics;
import org.thalweg.engineering.Limit;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.PlanChecker;
import org.thalweg.engineering.check.Rule;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Ground;
import org.thalweg.planning.Status;
import org.thalweg.planning.design.PipeDesigner;
import org.thalweg.testing.SiteBuilder;

/** The solver {@code dp} and its kernels under the rules of municipal standards. */
class StandardRulesDesignTest {
  static LongStream seeds() {
    return LongStream.range(0, 60);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithBruteForce(long seed) throws InputException {
    RuleSet rules = Standards.of(new Random(seed * 7919)).build();
    Designed designed = Designed.of(RandomTree.grow(seed, 6, 0.1 + seed % 3 * 0.7), rules);
    assertThat(designed.outcome().status()).isEqualTo(Status.OPTIMAL);
    assertThat(designed.solution().cost())
        .isCloseTo(BruteForce.leastCost(designed.solution().problem()), within(1e-4));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void comesWithinADropStructureOfBruteForce(long seed) throws InputException {
    RuleSet rules =
        Standards.of(new Random(seed * 7919)).dropStructures(new DropStructures(0.4, 1500)).build();
    Designed designed = Designed.of(RandomTree.grow(seed, 6, 0.1 + seed % 3 * 0.7), rules);
    double least = BruteForce.leastCost(designed.solution().problem());
    assertThat(designed.outcome().status()).isEqualTo(Status.FEASIBLE);
    assertThat(designed.solution().cost()).isBetween(least - 1e-4, least + 1500);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void keepsEveryRuleOnRoughGroundAndItsKernelsPriceThat(long seed) throws InputException {
    Random random = new Random(seed * 7919);
    RuleSet.Builder builder =
        Standards.of(random)
            .loads(Loads.perMetre(3e-5))
            .costs(Standards.plain(150_000).build().costs())
            .maxDepth(8)
            .coversWholePipe(true)
            .dropStructures(new DropStructures(0.6, 1500));
    if (seed % 2 == 0) {
      FlowLimits limits =
          FlowLimits.velocities(0.75, 3)
              .withMaxFilling(0.75)
              .withCleansingFlow(1 / 3.0, 0)
              .withMinTractiveForce(seed % 3);
      builder.hydraulics(
          Hydraulics.partFull(
              Friction.colebrookWhite(1.5e-3),
              (size, flow) -> size < 0.21 ? limits.withCleansingSlope(1 / 150.0) : limits));
    }
    RuleSet rules = builder.build();
    SiteBuilder site = RandomTree.grow(seed, 40, 0);
    Designed designed = Designed.of(site, rules, Standards.roll(site, 0.6 * random.nextDouble()));
    double cost = designed.solution().cost();
    PipeDesigner kernel = new DpSolver().kernel(rules).orElseThrow();
    assertThat(price(kernel, designed.solution().problem())).isCloseTo(cost, within(1e-4));
    // Thinning can miss a design that only just avoids a lift station.
    assertThat(price(kernel.quick(), designed.solution().problem()))
        .isBetween(0.99 * cost, cost + 150_000);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void takesOnePipeUnderAHollowAsShallowAsAnyOnAFineGrid(long seed) throws InputException {
    Random random = new Random(seed * 7919);
    SiteBuilder site = RandomTree.chain(0, 0);
    double phase = 200 * random.nextDouble();
    double tilt = 0.06 * random.nextDouble() - 0.04;
    Ground ground = (x, y) -> 0.5 * Math.sin((x + phase) / 11) + tilt * x;
    site.alternative()
        .getLayout()
        .getManholes()
        .forEach(at -> at.setGround(ground.levelAt(at.getX(), 0)));
    RuleSet rules =
        DesignSolverContract.REFERENCE.toBuilder().diameters(0.15).coversWholePipe(true).build();
    Designed designed = Designed.of(site, rules, ground);
    double best = Double.NEGATIVE_INFINITY;
    for (double fall = 50 * rules.hydraulics().slopes(0.15, 0).flattest(); fall < 5; fall += 1e-3) {
      double middle = Double.POSITIVE_INFINITY;
      for (int x = 0; x <= 50; x += 2) {
        middle = Math.min(middle, ground.levelAt(x, 0) - 1.65 + (x / 50.0 - 0.5) * fall);
      }
      best = Math.max(best, middle);
    }
    assertThat((designed.pipe(0).getInvertUp() + designed.pipe(0).getInvertDown()) / 2)
        .isCloseTo(best, within(1e-3));
  }

  @Test
  void lowersTheFreeEndUnderAHollowAndNamesALockThatCannotPass() throws InputException {
    Ground ditch = (x, y) -> Math.min(0, Math.abs(x - 10) / 4 - 0.5);
    RuleSet rules = Standards.plain().coversWholePipe(true).build();
    Designed free = Designed.of(RandomTree.chain(0, 0), rules, ditch);
    assertThat(free.reasons(0).level())
        .contains("dip in the ground, with 1.5 m of cover 10 m from");
    SiteBuilder site = RandomTree.chain(0, 0);
    site.alternative().getLayout().getPipes().get(0).setLockedInvertUp(-2.0);
    Designed locked = Designed.of(site, rules, ditch);
    assertThat(locked.pipe(0).getInvertDown()).isCloseTo(-3, within(1e-3));
    assertThat(locked.reasons(0).slope()).contains("dip in the ground");
    site.alternative().getLayout().getPipes().get(0).setLockedInvertDown(-2.5);
    assertThat(Designed.of(site, rules, ditch).outcome().message()).contains("P1", "ground dips");
  }

  @Test
  void earnsNoFlatterSlopeByALargerSize() throws InputException {
    SiteBuilder site = RandomTree.chain(0, 0);
    site.alternative().getLayout().getPipes().get(0).setLockedDiameter(0.3);
    assertThat(Designed.of(site, Standards.plain().build()).solution().slope(0)).isLessThan(0.002);
    Designed strict = Designed.of(site, Standards.plain().allowsOversizing(false).build());
    assertThat(strict.solution().slope(0)).isCloseTo(0.005, within(1e-9));
    assertThat(strict.reasons(0).slope()).contains("least slope of 200 mm");
    assertThat(strict.reasons(0).size()).endsWith("Its material is PVC.");
  }

  @Test
  void explainsTurnsDropsAndTractiveForce() throws InputException {
    SiteBuilder site = RandomTree.chain(0, 0, 0);
    site.alternative().getLayout().getPipes().get(1).getTo().setY(50);
    FlowLimits limits =
        FlowLimits.velocities(0, 4.5).withMinTractiveForce(1.5).withCleansingFlow(1, 0.003);
    RuleSet rules =
        Standards.plain()
            .diameters(0.2)
            .maxSpacing(80)
            .hydraulics(Hydraulics.partFull(Friction.manning(0.013), (size, flow) -> limits))
            .dropAtTurn(30, 0.2)
            .dropStructures(new DropStructures(0.2, 100))
            .build();
    Designed designed = Designed.of(site, rules);
    assertThat(designed.reasons(0).slope()).contains("tractive force of 1.5 Pa with 3 L/s");
    assertThat(designed.reasons(0).level()).contains("needs a drop structure");
    assertThat(designed.reasons(1).level()).contains("0.2 m below", "turn of 45 degrees");
  }

  @Test
  void passesOverAdvisoryLimitsWhichTheCheckerThenWarnsOf() throws InputException {
    RuleSet.Builder rules = Standards.plain().maxDepth(3).allowsLiftStations(false);
    assertThat(Designed.of(RandomTree.chain(0, 1, 2), rules.build()).outcome().solution())
        .isEmpty();
    rules.advisory(
        Set.of(Limit.MAX_DEPTH, Limit.MIN_SLOPE, Limit.MIN_VELOCITY, Limit.MAX_VELOCITY));
    Designed deep = Designed.of(RandomTree.chain(0, 1, 2), rules.build());
    assertThat(PlanChecker.check(deep.site().site(), deep.site().alternative(), deep.rules()))
        .extracting(finding -> finding.rule())
        .contains(Rule.DEPTH, Rule.SLOPE, Rule.VELOCITY);
  }
}

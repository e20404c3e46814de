package org.thalweg.engineering.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.thalweg.engineering.FlowLimits;
import org.thalweg.engineering.Friction;
import org.thalweg.engineering.Hydraulics;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.Quantities;
import org.thalweg.engineering.check.Rule;

/** Breaks each rule of design on purpose, and sees the checker name it. */
class DesignRulesTest {
  private final Street street = new Street();

  @Test
  void demandsADesignForEveryPipe() {
    street.design().getPipes().remove(street.lower);
    assertThat(street.only(Rule.DESIGN, "Pipe P2 has no size").isError()).isTrue();
    street.alternative().setDesign(null);
    assertThat(street.only(Rule.DESIGN, "Design the plan").isError()).isTrue();
  }

  @Test
  void holdsAStaleDesignAgainstTheNewLayoutButNotItsFlowsAndCost() {
    street.design().setStale(true);
    street.middle.setX(68);
    assertThat(street.findings(Street.RULES))
        .extracting(Finding::rule)
        .containsExactly(Rule.VELOCITY, Rule.DESIGN);
  }

  @Test
  void recomputesFlowsAndCost() {
    street.lower.setFlow(0.0012);
    street.only(Rule.FLOW, "P2", "1.2 L/s", "2.4 L/s");
    street.design().setCost(33_000);
    street.only(Rule.COST, "33,000", "33,961");
  }

  @Test
  void demandsCatalogueSizesThatNeverShrink() {
    street.lower.setDiameter(0.16);
    street.only(Rule.SIZE, "160 mm", "nearest size is 150 mm");
    street.lower.setDiameter(0.15);
    street.upper.setDiameter(0.2);
    assertThat(street.only(Rule.SIZE, "P2 is 150 mm", "200 mm").subjects())
        .containsExactly(street.second, street.first);
  }

  @Test
  void measuresVelocityAndSlope() {
    street.lower.setInvertDown(-2.2);
    street.only(Rule.VELOCITY, "P2 runs at 0.465 m/s", "0.6 m/s");
    street.lower.setInvertDown(-22);
    street.only(Rule.VELOCITY, "most allowed is 4.5 m/s");
    street.lower.setInvertDown(-2);
    street.only(Rule.SLOPE, "P2 rises 0.025 m");
  }

  @Test
  void measuresCapacityFillingAndLeastSlope() {
    assertThat(messages(Street.RULES.toBuilder().loads(Loads.perMetre(1e-4))))
        .contains("Pipe P2 must carry 12 L/s, but at 0.5% its capacity is 10.77 L/s.");
    FlowLimits limits = FlowLimits.velocities(0, 3).withMaxFilling(0.25).withMinSlope(0.01);
    Hydraulics water = Hydraulics.partFull(Friction.manning(0.013), (size, flow) -> limits);
    assertThat(messages(Street.RULES.toBuilder().hydraulics(water)))
        .contains(
            "Pipe P2 must carry 2.4 L/s, but at 0.5% its capacity, 25% full, is 1.475 L/s.",
            "Pipe P1 has a slope of 0.5%. The least is 1%.");
  }

  @Test
  void measuresCoverAndDepthAtEachEnd() {
    street.head.setGround(-0.2);
    assertThat(street.only(Rule.COVER, "1.3 m of cover at its upstream end", "1.5 m").x()).isZero();
    street.outfall.setGround(6);
    assertThat(street.only(Rule.DEPTH, "8.325 m deep", "8 m").x()).isEqualTo(120);
  }

  @Test
  void demandsTheDropOrTheGrowthUnlessLifted() {
    street.lower.setInvertUp(-2);
    street.only(Rule.DROP, "0.05 m below", "0.075 m");
    street.lower.setInvertUp(-2.05);
    street.lower.setDiameter(0.3);
    street.only(Rule.DROP, "at least 0.15 m below, for the growth");
    street.design().getLiftStations().add(street.middle);
    assertThat(street.findings(Rule.DROP)).isEmpty();
    assertThat(messages(Street.RULES.toBuilder().allowsLiftStations(false)))
        .contains("Manhole MH2 is a lift station, and these rules allow none.");
  }

  @Test
  void allowsForLevelsRoundedInATable() {
    street.upper.setInvertUp(-1.6499);
    street.lower.setInvertUp(-2.0249);
    assertThat(street.findings(Street.RULES)).isEmpty();
  }

  @Test
  void demandsThatLocksAreKept() {
    street.first.setLockedDiameter(0.15);
    street.first.setLockedInvertDown(-2.5);
    street.only(Rule.LOCK, "downstream invert of pipe P1 is -1.95 m", "-2.5 m");
  }

  @Test
  void onlyWarnsOfAnExistingPipeThatBreaksARule() {
    street.first.setExisting(true);
    street.first.setLockedDiameter(0.15);
    street.first.setLockedInvertUp(-1.0);
    street.first.setLockedInvertDown(-1.95);
    street.upper.setInvertUp(-1);
    assertThat(street.only(Rule.COVER, "P1").isError()).isFalse();
  }

  @Test
  void reportsAMissingGroundLevelAndNothingThatFollowsFromIt() {
    street.middle.setGround(Double.NaN);
    assertThat(street.findings(Street.RULES))
        .extracting(Finding::rule)
        .containsExactly(Rule.GROUND);
  }

  @Test
  void splitsTheCostAndLeavesOutWhatExists() {
    street.design().getLiftStations().add(street.middle);
    street.first.setExisting(true);
    street.head.setExisting(true);
    Quantities sums = Quantities.of(street.alternative(), Street.RULES);
    assertThat(sums.pipeCost()).isCloseTo(60 * 23.004, within(1e-6));
    assertThat(sums.excavationCost()).isCloseTo(60 * 12.2758, within(0.01));
    assertThat(sums.manholeCost()).isEqualTo(20_000);
    assertThat(sums.liftCost()).isEqualTo(250_000);
    assertThat(sums.lengthByDiameter()).isEqualTo(Map.of(0.15, 120.0));
    assertThat(sums.greatestDepth()).isEqualTo(2.325);
    assertThat(sums.meanDepth()).isCloseTo(1.9875, within(1e-9));
  }

  private List<String> messages(RuleSet.Builder rules) {
    return street.findings(rules.build()).stream().map(Finding::message).toList();
  }
}

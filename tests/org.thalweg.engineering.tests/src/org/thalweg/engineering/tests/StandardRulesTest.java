package org.thalweg.engineering.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thalweg.engineering.Alignment;
import org.thalweg.engineering.DropStructures;
import org.thalweg.engineering.FlowLimits;
import org.thalweg.engineering.Friction;
import org.thalweg.engineering.Hydraulics;
import org.thalweg.engineering.Limit;
import org.thalweg.engineering.Load;
import org.thalweg.engineering.PipeCatalogue;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.SizeTable;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.PlanChecker;
import org.thalweg.engineering.check.Quantities;
import org.thalweg.engineering.check.Rule;
import org.thalweg.engineering.prices.BandedCosts;
import org.thalweg.engineering.prices.PriceTable;
import org.thalweg.model.Cut;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.query.Ground;
import org.thalweg.testing.SiteBuilder;

/** Breaks on purpose each rule that a municipal standard may have, binding and advisory. */
class StandardRulesTest {
  private static final Friction CLAY = Friction.manning(0.013);
  private static final FlowLimits USUAL = FlowLimits.velocities(0.6, 4.5);

  private final Street street = new Street();
  private final RuleSet.Builder rules = Street.RULES.toBuilder();
  private Ground ground = (x, y) -> 0;

  private record Expected(Rule rule, String words) {}

  @ParameterizedTest
  @EnumSource(Limit.class)
  void aBrokenLimitIsAnErrorUnlessItIsAdvisory(Limit limit) {
    Expected expected = spoil(limit);
    assertThat(found(expected.rule))
        .anyMatch(finding -> finding.isError() && finding.message().contains(expected.words));
    Set<Limit> others = EnumSet.complementOf(EnumSet.of(limit));
    // The cover along a pipe and oversizing are measured against these.
    others.removeAll(Set.of(Limit.COVER, Limit.MIN_VELOCITY));
    rules.advisory(others);
    assertThat(found(expected.rule)).anyMatch(Finding::isError);
    rules.advisory(Set.of(limit));
    assertThat(found(expected.rule)).isNotEmpty().noneMatch(Finding::isError);
  }

  @Test
  void anAdvisoryFillingStillNeedsTheCapacity() {
    flows(USUAL.withMaxFilling(0.5));
    rules.advisory(Set.of(Limit.FILLING)).loads(frontage -> Load.NONE.withSteadyFlow(0.01));
    assertThat(found(Rule.CAPACITY)).extracting(Finding::isError).containsExactly(true, false);
  }

  @Test
  void aSlopeMayStandForTheVelocityAtAShareOfTheFlow() {
    FlowLimits third = FlowLimits.velocities(0.75, 3).withCleansingFlow(1 / 3.0, 0);
    rules.hydraulics(Hydraulics.partFull(CLAY, (size, flow) -> third.withCleansingSlope(0.006)));
    assertThat(found(Rule.VELOCITY).get(0).message())
        .contains("with 0.4 L/s", "0.75 m/s, or else a slope of 0.6%");
    rules.hydraulics(Hydraulics.partFull(CLAY, (size, flow) -> third.withCleansingSlope(0.005)));
    assertThat(found(Rule.VELOCITY)).isEmpty();
  }

  @Test
  void largerPipesMayBeLonger() {
    rules.maxSpacing(SizeTable.upTo(Map.of(0.15, 50.0, 0.6, 65.0)));
    street.lower.setDiameter(0.2);
    assertThat(rules.build().maxSpacing()).isEqualTo(50);
    assertThat(found(Rule.SPACING))
        .extracting(Finding::message)
        .containsExactly("Pipe P1 is 60 m long. Manholes may be at most 50 m apart.");
  }

  @Test
  void aTurnNeedsItsDropButAStraightRunDoesNot() {
    rules.dropAtTurn(45, 0.1);
    assertThat(found(Rule.DROP)).isEmpty();
  }

  @Test
  void pricesByBandAndCountsDropStructures() {
    PipeCatalogue pipes =
        new PipeCatalogue(
            List.of(
                new PipeCatalogue.Size(0.3, "concrete", CLAY, 50),
                new PipeCatalogue.Size(0.15, "PVC", Friction.manning(0.01), 20)));
    List<Double> sizes = List.of(0.2, 0.6);
    List<Double> depths = List.of(1.8, 3.0);
    PriceTable laying =
        new PriceTable(sizes, depths, List.of(List.of(100.0, 130.0), List.of(150.0, 190.0)));
    PriceTable manholes =
        new PriceTable(sizes, depths, List.of(List.of(3e3, 4e3), List.of(5e3, 6e3)));
    rules.catalogue(pipes).costs(new BandedCosts(pipes, laying, manholes, 1e5, 0));
    rules.dropStructures(new DropStructures(0.61, 900));
    street.lower.setDiameter(0.3);
    street.lower.setInvertUp(-2.56);
    street.lower.setInvertDown(-3.7);
    // P1 is just 1.8 m deep on average, P2 lies beyond the last band, and the drop is just 0.61 m.
    Quantities sums = Quantities.of(street.alternative(), rules.build());
    assertThat(sums.pipeCost()).isCloseTo(60 * 20 + 60 * 50, within(1e-6));
    assertThat(sums.excavationCost()).isCloseTo(60 * 100 + 60 * 190, within(1e-6));
    assertThat(sums.dropStructures()).isEqualTo(1);
    assertThat(sums.manholeCost()).isEqualTo(3000 + 6000 + 6000 + 900);
    street.design().setCost(sums.cost() - 900);
    assertThat(found(Rule.COST)).hasSize(1);
    assertThat(rules.build().costs().neverFallsWithDepth()).isTrue();
    Hydraulics water = Hydraulics.fullBore(pipes::friction, (size, flow) -> USUAL);
    assertThat(water.velocity(0.15, 0.01, 0)).isCloseTo(1.1204, within(1e-4));
    assertThat(water.velocity(0.3, 0.01, 0)).isCloseTo(1.3680, within(1e-4));
  }

  @Test
  void refusesImpossibleTables() {
    assertThatThrownBy(
            () -> new PriceTable(List.of(0.3), List.of(3.0, 2.0), List.of(List.of(1.0, 2.0))))
        .hasMessageContaining("depths of a price table");
    assertThatThrownBy(() -> new PriceTable(List.of(0.3), List.of(2.0), List.of()))
        .hasMessageContaining("a price for each");
    assertThatThrownBy(() -> rules.dropAtTurn(200, 0.1).build()).hasMessageContaining("angle");
  }

  private Expected spoil(Limit limit) {
    return switch (limit) {
      case SPACING, SEPARATION, CURB_CLEARANCE, CUT_GAP, SERVICE_REACH, TURN -> spoilLayout(limit);
      case COVER, COVER_ALONG, MAX_DEPTH, DROP -> spoilLevels(limit);
      case HORIZONTAL_CLEARANCE, VERTICAL_CLEARANCE -> spoilClearance(limit);
      case CENTRELINE_BAND, RADIUS -> spoilCourse(limit);
      case MIN_VELOCITY, MAX_VELOCITY, TRACTIVE_FORCE, FILLING, MIN_SLOPE, OVERSIZING ->
          spoilFlow(limit);
    };
  }

  private Expected spoilCourse(Limit limit) {
    if (limit == Limit.RADIUS) {
      street.first.setBulge(0.05);
      rules.alignment(Alignment.STANDARD.withMinRadius(400));
      return new Expected(Rule.RADIUS, "least allowed is 400 m");
    }
    street.head.setY(-3);
    rules.alignment(Alignment.STANDARD.withCentrelineBand(1));
    return new Expected(Rule.CENTRELINE, "P1 strays 3 m");
  }

  private Expected spoilClearance(Limit limit) {
    if (limit == Limit.HORIZONTAL_CLEARANCE) {
      SiteBuilder.utility(street.builder.site(), "U1", "LINESTRING (0 2, 120 2)");
      return new Expected(Rule.HORIZONTAL_CLEARANCE, "least separation is 3 m");
    }
    SiteBuilder.utility(street.builder.site(), "U1", "LINESTRING (30 -9, 30 9)");
    return new Expected(Rule.VERTICAL_CLEARANCE, "least clearance is 0.45 m");
  }

  private Expected spoilLayout(Limit limit) {
    switch (limit) {
      case SPACING:
        rules.maxSpacing(50);
        return new Expected(Rule.SPACING, "at most 50 m");
      case SEPARATION:
        street.head.setX(59);
        return new Expected(Rule.SEPARATION, "at least 2 m");
      case CURB_CLEARANCE:
        rules.curbClearance(4.5);
        return new Expected(Rule.CORRIDOR, "clearance is 4.5 m");
      case CUT_GAP:
        Cut cut = SewerFactory.eINSTANCE.createCut();
        cut.setId("C1");
        cut.setHead(street.head);
        cut.setAcross(street.outfall);
        street.layout().getCuts().add(cut);
        return new Expected(Rule.CUT, "20 m");
      case SERVICE_REACH:
        street.head.setX(50);
        return new Expected(Rule.SERVICE, "R1");
      default:
        bend();
        rules.maxTurn(89);
        return new Expected(Rule.TURN, "P1 turns 90 degrees into pipe P2 in manhole MH2");
    }
  }

  private Expected spoilLevels(Limit limit) {
    switch (limit) {
      case COVER:
        rules.minCover(1.6);
        return new Expected(Rule.COVER, "1.5 m of cover at its upstream end");
      case COVER_ALONG:
        ground = (x, y) -> Math.min(0, Math.abs(x - 20) / 10 - 0.4);
        assertThat(found(Rule.COVER)).isEmpty();
        rules.coversWholePipe(true);
        return new Expected(Rule.COVER, "P1 has 1.2 m of cover, 20 m from its upstream end");
      case MAX_DEPTH:
        rules.maxDepth(2.2);
        return new Expected(Rule.DEPTH, "greatest depth is 2.2 m");
      default:
        bend();
        rules.dropAtTurn(45, 0.1).dropAtTurn(100, 0.2);
        return new Expected(Rule.DROP, "at least 0.1 m below, for a turn of 90 degrees");
    }
  }

  private Expected spoilFlow(Limit limit) {
    switch (limit) {
      case MIN_VELOCITY:
        flows(FlowLimits.velocities(0.7, 3));
        return new Expected(Rule.VELOCITY, "clean is 0.7 m/s");
      case MAX_VELOCITY:
        flows(FlowLimits.velocities(0.3, 0.5));
        return new Expected(Rule.VELOCITY, "allowed is 0.5 m/s");
      case TRACTIVE_FORCE:
        flows(USUAL.withMinTractiveForce(1.1));
        return new Expected(
            Rule.TRACTIVE_FORCE, "with 1.2 L/s on a slope of 0.5%. The least is 1.1 Pa");
      case FILLING:
        flows(USUAL.withMaxFilling(0.25));
        return new Expected(Rule.CAPACITY, "25% full");
      case MIN_SLOPE:
        flows(USUAL.withMinSlope(SizeTable.upTo(Map.of(0.15, 0.006, 0.2, 0.004)).at(0.15)));
        return new Expected(Rule.SLOPE, "The least is 0.6%");
      default:
        street.lower.setDiameter(0.3);
        street.lower.setInvertDown(-2.175);
        assertThat(found(Rule.OVERSIZING)).isEmpty();
        rules.allowsOversizing(false);
        return new Expected(
            Rule.OVERSIZING,
            "150 mm would carry its 2.4 L/s, so it may lie no flatter than that size: 0.485%");
    }
  }

  private void bend() {
    street.outfall.setX(60);
    street.outfall.setY(60);
  }

  private void flows(FlowLimits limits) {
    rules.hydraulics(Hydraulics.fullBore(CLAY, (size, flow) -> limits));
  }

  private List<Finding> found(Rule rule) {
    return PlanChecker.check(street.builder.site(), street.alternative(), rules.build(), ground)
        .stream()
        .filter(finding -> finding.rule() == rule)
        .toList();
  }
}

package org.thalweg.engineering.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engineering.GradeLine;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.PlanChecker;
import org.thalweg.engineering.check.Rule;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.io.InputException;
import org.thalweg.testing.SiteBuilder;

/** The grade line of two pipes in a row, 100 m each, against figures worked out by other means. */
class GradeLineTest {
  private static final double N = 0.013;

  private final SiteBuilder plan = new SiteBuilder("POLYGON ((0 -5, 200 -5, 200 5, 0 5, 0 -5))");
  private final Manhole head = plan.manhole("MH1", 0, 0);
  private final Manhole middle = plan.manhole("MH2", 100, 0);
  private final Manhole outfall = plan.outfall("OF1", 200, 0);
  private final Pipe upper = plan.pipe("P1", head, middle);
  private final Pipe lower = plan.pipe("P2", middle, outfall);

  private PipeDesign lay(Pipe pipe, double diameter, double up, double down, double flow) {
    PipeDesign design = plan.design(pipe, diameter, up, down);
    design.setFlow(flow);
    return design;
  }

  private RuleSet rules() throws InputException {
    plan.alternative().setRules("reference-pumped");
    return RuleSets.of(plan.alternative());
  }

  private GradeLine grade() throws InputException {
    return GradeLine.of(plan.alternative(), rules());
  }

  /** 300 mm at 0.5% carries 68.38 L/s when full, and half of that when half full. */
  @Test
  void aFreePipeRunsAtItsNormalDepth() throws Exception {
    lay(upper, 0.3, -2, -2.5, 0.03419);
    lay(lower, 0.3, -3, -3.5, 0.03419);

    GradeLine grade = grade();

    assertThat(grade.up(upper)).isCloseTo(-1.85, within(1e-4));
    assertThat(grade.down(upper)).isCloseTo(-2.35, within(1e-4));
    assertThat(grade.at(middle)).isCloseTo(-2.85, within(1e-4));
    assertThat(grade.at(outfall)).isCloseTo(-3.35, within(1e-4));
    assertThat(grade.isSurcharged(upper) || grade.isSurcharged(lower)).isFalse();
  }

  /** Twice the full flow loses four times the fall: 2 m in each pipe. */
  @Test
  void pipesThatAreTooSmallSurchargeAndFlood() throws Exception {
    lay(upper, 0.3, -2.5, -3, 0.13676);
    lay(lower, 0.3, -3, -3.5, 0.13676);

    GradeLine grade = grade();

    assertThat(grade.at(outfall)).isCloseTo(-3.2, within(1e-3));
    assertThat(grade.at(middle)).isCloseTo(-1.2, within(1e-3));
    assertThat(grade.at(head)).isCloseTo(0.8, within(1e-3));
    assertThat(grade.isSurcharged(lower)).isTrue();
    assertThat(grade.isFlooded(middle)).isFalse();
    assertThat(PlanChecker.check(plan.site(), plan.alternative(), rules()))
        .filteredOn(finding -> finding.rule() == Rule.GRADE_LINE)
        .extracting(Finding::message)
        .satisfiesExactlyInAnyOrder(
            message -> assertThat(message).contains("P1 is surcharged", "MH2", "1.5"),
            message -> assertThat(message).contains("MH1 floods", "0.8"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void backwaterFollowsTheEquationOfGraduallyVariedFlow(int seed) throws Exception {
    Random random = new Random(seed);
    double bore = random.nextDouble(0.4, 1.2);
    double slope = random.nextDouble(0.0005, 0.0025);
    double flow = random.nextDouble(0.1, 0.7) * conveyance(bore, bore) * Math.sqrt(slope);
    double invert = -3.5 - random.nextDouble(0.4, 0.8) * bore;
    lay(lower, 0.3, -3.35, -3.85, 0.03419);
    lay(upper, bore, invert - 0.3 + 100 * slope, invert - 0.3, flow);

    GradeLine grade = grade();

    double depth = -3.2 - (invert - 0.3);
    for (int step = 0; step < 10_000; step++) {
      depth -= 0.01 * rise(bore, slope, flow, depth);
    }
    assertThat(grade.down(upper)).isCloseTo(-3.2, within(1e-4));
    assertThat(grade.up(upper)).isCloseTo(invert - 0.3 + 100 * slope + depth, within(1e-3));
  }

  /** dy/dx = (S0 - Sf) / (1 - Fr^2), and the same without the Froude number in a full pipe. */
  private static double rise(double bore, double slope, double flow, double depth) {
    double loss = Math.pow(flow / conveyance(bore, Math.min(bore, depth)), 2);
    if (depth >= bore) {
      return slope - loss;
    }
    double width = 2 * Math.sqrt(depth * (bore - depth));
    return (slope - loss) / (1 - flow * flow * width / (9.81 * Math.pow(area(bore, depth), 3)));
  }

  private static double area(double bore, double depth) {
    double radius = bore / 2;
    return radius * radius * Math.acos(1 - depth / radius)
        - (radius - depth) * Math.sqrt(depth * (bore - depth));
  }

  private static double conveyance(double bore, double depth) {
    double perimeter = bore * Math.acos(1 - 2 * depth / bore);
    return area(bore, depth) * Math.pow(area(bore, depth) / perimeter, 2.0 / 3) / N;
  }

  @Test
  void backwaterEndsInAJumpInASteepPipe() throws Exception {
    lay(upper, 0.3, -1, -5.5, 3 * 0.03419);
    lay(lower, 0.3, -5.5, -6, 3 * 0.03419);

    GradeLine grade = grade();

    assertThat(grade.isSurcharged(upper)).isTrue();
    assertThat(grade.along(upper, 0.7)).isCloseTo(-4.15 + 0.15, within(1e-3));
    assertThat(grade.up(upper)).isCloseTo(-0.85, within(1e-3));
  }

  @Test
  void waterStandsLevelInAPipeWithoutFlow() throws Exception {
    lay(upper, 0.3, -2.8, -3, 0);
    lay(lower, 0.3, -3, -3.5, 0.03419);

    assertThat(grade().along(upper, 0.5)).isCloseTo(-2.85, within(1e-4));
    assertThat(grade().up(upper)).isCloseTo(-2.8, within(1e-4));
  }

  /** Hazen and Williams: 10 L/s in 100 mm with C = 120 loses 2.206 m in 100 m. */
  @Test
  void aForceMainAddsItsFrictionAndLeavesItsWetWellFree() throws Exception {
    lay(upper, 0.3, -4, -4.5, 0.03419);
    lay(lower, 0.1, -1.6, -1.1, 0.01).setForceMain(true);
    plan.alternative().getDesign().getLiftStations().add(middle);

    GradeLine grade = grade();

    assertThat(grade.up(lower)).isCloseTo(-1 + 2.206, within(2e-3));
    assertThat(grade.at(middle)).isCloseTo(-4.35, within(1e-4));
    assertThat(grade.isSurcharged(lower) || grade.isFlooded(middle)).isFalse();
  }

  @Test
  void aPipeWithoutADesignOrAboveALoopHasNoLevel() throws Exception {
    lay(upper, 0.3, -2, -2.5, 0.03419);
    assertThat(grade().up(lower)).isNaN();
    assertThat(grade().up(upper)).isCloseTo(-1.85, within(1e-4));

    lower.setTo(head);
    assertThat(grade().at(head)).isNaN();
  }
}

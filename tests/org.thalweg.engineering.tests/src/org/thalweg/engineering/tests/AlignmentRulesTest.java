package org.thalweg.engineering.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.thalweg.engineering.Alignment;
import org.thalweg.engineering.Limit;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.PlanChecker;
import org.thalweg.engineering.check.Rule;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Ground;

/** Breaks the rules of curved pipes and of the centreline band, and sees the checker name them. */
class AlignmentRulesTest {
  private final Street street = new Street();

  private static RuleSet.Builder with(Alignment alignment) {
    return Street.RULES.toBuilder().alignment(alignment);
  }

  private List<Finding> found(Rule rule, RuleSet.Builder rules) {
    return street.findings(rules.build()).stream().filter(each -> each.rule() == rule).toList();
  }

  @Test
  void namesACurveThatIsForbiddenOrTooTight() {
    street.first.setBulge(Arc.bulgeOf(60, 200));
    street.only(Rule.RADIUS, "P1 is curved to a radius of 200 m", "only straight pipes");
    assertThat(found(Rule.RADIUS, with(Alignment.STANDARD.withMinRadius(200)))).isEmpty();
    RuleSet.Builder wide = with(Alignment.STANDARD.withMinRadius(250));
    assertThat(found(Rule.RADIUS, wide))
        .singleElement()
        .matches(each -> each.isError() && each.message().contains("least allowed is 250 m"));
    assertThat(found(Rule.RADIUS, wide.advisory(Set.of(Limit.RADIUS))))
        .singleElement()
        .matches(each -> !each.isError());
  }

  @Test
  void measuresLengthCorridorAndServiceOnTheArc() {
    street.first.setBulge(0.8);
    street.only(Rule.SPACING, "P1 is 82.99");
    assertThat(street.only(Rule.CORRIDOR, "P1 leaves the road by 20 m").y())
        .isCloseTo(-24, within(0.05));
    street.only(Rule.SERVICE, "R1");
    assertThat(street.findings(Rule.FLOW)).isNotEmpty();
  }

  @Test
  void measuresTheTurnBetweenTangents() {
    RuleSet.Builder rules = Street.RULES.toBuilder().maxTurn(15);
    street.first.setBulge(Math.tan(Math.toRadians(5)));
    street.second.setBulge(-street.first.getBulge());
    assertThat(found(Rule.TURN, rules)).isEmpty();
    street.second.setBulge(street.first.getBulge());
    assertThat(found(Rule.TURN, rules))
        .singleElement()
        .matches(each -> each.message().contains("turns 20 "));
  }

  @Test
  void findsTheCrossingsOfArcsAndNotThoseOfTheirChords() {
    Pipe branch = street.builder.pipe("P3", street.builder.manhole("MH3", 10, -2.5), street.middle);
    assertThat(street.findings(Rule.CROSSING)).isEmpty();
    street.first.setBulge(0.1);
    street.only(Rule.CROSSING, "P1 and P3 cross");
    street.first.setBulge(-0.1);
    branch.getFrom().setY(0);
    assertThat(street.findings(Rule.CROSSING)).isEmpty();
  }

  @Test
  void readsTheCoverAlongTheArc() {
    RuleSet rules = Street.RULES.toBuilder().coversWholePipe(true).build();
    Ground ditch = (x, y) -> y < -2 ? -1 : 0;
    Supplier<List<Rule>> broken =
        () ->
            PlanChecker.check(street.builder.site(), street.alternative(), rules, ditch).stream()
                .map(Finding::rule)
                .toList();
    street.first.setBulge(-0.1);
    assertThat(broken.get()).doesNotContain(Rule.COVER);
    street.first.setBulge(0.1);
    assertThat(broken.get()).contains(Rule.COVER);
  }

  @Test
  void namesAPipeThatStraysFromTheCentreline() {
    RuleSet.Builder band = with(Alignment.STANDARD.withCentrelineBand(1));
    street.middle.setY(1);
    assertThat(found(Rule.CENTRELINE, band)).isEmpty();
    street.head.setY(-3);
    assertThat(found(Rule.CENTRELINE, band))
        .singleElement()
        .matches(each -> each.isError() && each.message().contains("P1 strays 3 m"));
    assertThat(found(Rule.CENTRELINE, band.advisory(Set.of(Limit.CENTRELINE_BAND))))
        .singleElement()
        .matches(each -> !each.isError());
  }

  @Test
  void theBandGivesWayNearAnOutfallAtTheCurb() {
    RuleSet.Builder band = with(Alignment.STANDARD.withCentrelineBand(1));
    street.outfall.setY(3.5);
    assertThat(found(Rule.CENTRELINE, band)).hasSize(1);
    street.middle.setX(117);
    assertThat(found(Rule.CENTRELINE, band)).isEmpty();
  }
}

package org.thalweg.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.PlanChecker;
import org.thalweg.engineering.check.Quantities;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Network;
import org.thalweg.planning.run.PlanResult;

/** Several plans from one run. */
class VariantsTest {
  private static PlanResult run(Site site, String setting) throws Exception {
    return Sites.run(
        site,
        Sites.start(
            List.of(Sites.CORNER),
            "edge-selection=annealing",
            "edge-selection.effort=0.05",
            setting));
  }

  @Test
  void furtherPlansAreLegalAndDrainDifferently() throws Exception {
    Site site = Sites.blocks(3, 2, 1);
    PlanResult result = run(site, "alternatives=3");

    List<Alternative> plans = new ArrayList<>(List.of(result.alternative().orElseThrow()));
    plans.addAll(result.others());
    assertThat(plans).extracting(Alternative::getId).containsExactly("A1", "A2", "A3");
    for (Alternative plan : plans) {
      assertThat(PlanChecker.check(site, plan, RuleSets.of(plan))).noneMatch(Finding::isError);
      for (Alternative other : plans.subList(0, plans.indexOf(plan))) {
        assertThat(plan.getLayout().getCuts())
            .anyMatch(
                cut ->
                    other.getLayout().getCuts().stream()
                        .allMatch(each -> Network.distance(each.getHead(), cut.getHead()) > 20));
      }
    }
  }

  @Test
  void noFurtherPlanIsBegunOnceTheTimeLimitHasRunOut() throws Exception {
    PlanResult result =
        Sites.run(
            Sites.blocks(2, 2, 1),
            Sites.start(
                List.of(Sites.CORNER), "alternatives=3", "trade-off=depth", "time-limit=0"));

    assertThat(result.isLegal()).isTrue();
    assertThat(result.others()).isEmpty();
    assertThat(result.warnings()).singleElement().asString().contains("time limit ran out");
  }

  @Test
  void aLoneRoadHasOnlyOnePlanAndSaysSo() throws Exception {
    PlanResult result = run(Sites.of("(0 0, 285 0)", (x, y) -> 10), "alternatives=3");

    assertThat(result.others()).isEmpty();
    assertThat(result.warnings()).singleElement().asString().startsWith("Found 1 of 3");
  }

  @Test
  void eachStepOfTheDepthTradeOffIsShallowerAndPricedByTheRules() throws Exception {
    Site site = Sites.blocks(3, 2, 2);
    PlanResult result = run(site, "trade-off=depth");

    List<Double> depths =
        new ArrayList<>(List.of(quantities(result.alternative().orElseThrow()).greatestDepth()));
    for (Alternative plan : result.others()) {
      assertThat(PlanChecker.check(site, plan, RuleSets.named("reference")))
          .noneMatch(Finding::isError);
      depths.add(quantities(plan).greatestDepth());
    }
    assertThat(depths)
        .hasSizeGreaterThan(2)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void theLiftTradeOffPaysMoreForFewerAndStatesTheTrueCost() throws Exception {
    // On so long a level street, avoiding a lift station takes larger pipes than it is worth.
    Site site = Sites.of("(0 0, 3400 0)", (x, y) -> 10);
    PlanResult result = run(site, "trade-off=lifts");

    Quantities first = quantities(result.alternative().orElseThrow());
    assertThat(result.others()).isNotEmpty();
    for (Alternative plan : result.others()) {
      assertThat(PlanChecker.check(site, plan, RuleSets.named("reference")))
          .noneMatch(Finding::isError);
      assertThat(quantities(plan).liftStations()).isLessThan(first.liftStations());
      assertThat(plan.getDesign().getCost()).isGreaterThan(first.cost());
    }
  }

  private static Quantities quantities(Alternative plan) throws InputException {
    return Quantities.of(plan, RuleSets.of(plan));
  }
}

package org.thalweg.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.Rule;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.run.PlacementProblems;
import org.thalweg.planning.run.PlanResult;

/** The whole pipeline under {@link StrictRules}. */
class StrictRulesTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aSearchPricesALayoutAsItsFinalDesignCosts(int seed) throws Exception {
    Site site = Sites.blocks(3, 2, seed);
    PlacementProblems problems = PlacementProblems.of(site, start());

    assertThat(problems.edges().price(problems.drainage()))
        .isCloseTo(Sites.plan(site, start()).getDesign().getCost(), within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aSearchEndsInALegalPlanWithWarningsOfItsTurns(int seed) throws Exception {
    PlanResult result =
        Sites.run(
            Sites.blocks(3, 2, seed),
            start("edge-selection=annealing", "edge-selection.effort=0.1"));

    assertThat(result.isLegal()).isTrue();
    assertThat(result.findings()).extracting(Finding::rule).contains(Rule.TURN);
  }

  private static Alternative start(String... settings) throws InputException {
    Alternative start = Sites.start(List.of(Sites.CORNER), settings);
    start.setRules("strict");
    return start;
  }
}

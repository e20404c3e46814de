package org.thalweg.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.engineering.loads.DesignFlows;
import org.thalweg.model.Alternative;
import org.thalweg.model.Identified;
import org.thalweg.model.Manhole;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.Site;
import org.thalweg.model.ids.Ids;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Network;
import org.thalweg.planning.run.PlanResult;
import org.thalweg.planning.run.Planner;
import org.thalweg.planning.run.SolverException;

/** Storm sewers end on designs that carry their own flows. */
class StormTest {
  @ParameterizedTest
  @CsvSource({
    "1, design=dp, full-bore",
    "2, design=dp, normal-depth",
    "3, design=dp, full-bore",
    "4, design=lp-repair, full-bore",
    "5, design=mip, full-bore",
    "6, edge-selection=annealing, full-bore"
  })
  void statesTheFlowsThatItsOwnTravelTimesGive(long seed, String setting, String velocityAt)
      throws InputException, SolverException {
    Site site = Sites.blocks(seed < 5 ? 3 : 1, seed < 5 ? 2 : 1, seed);
    Alternative start = storm(setting);
    RuleSource.ofText(
            "town.rules", "based-on = ten-states-storm\n[hydraulics]\nvelocity-at = " + velocityAt)
        .applyTo(start);
    requireOwnFlows(site, Sites.plan(site, start));
  }

  @Test
  void longFlatPipesAreSizedByTheFlowThatIsReported() throws InputException, SolverException {
    Site site = Sites.of("(0 0, 2500 0)", (x, y) -> 20 + 0.0002 * x);
    Alternative plan = Sites.plan(site, storm());
    requireOwnFlows(site, plan);
    // On flat ground, a pipe that falls more than its least velocity needs is just full.
    RuleSet rules = RuleSets.of(plan);
    assertThat(plan.getDesign().getPipes())
        .filteredOn(sized -> sized.getVelocity() > 0.901)
        .isNotEmpty()
        .allSatisfy(
            sized -> {
              double slope =
                  (sized.getInvertUp() - sized.getInvertDown()) / Network.length(sized.getPipe());
              assertThat(rules.hydraulics().capacity(sized.getDiameter(), slope, sized.getFlow()))
                  .isCloseTo(sized.getFlow(), withinPercentage(0.05));
            });
  }

  @Test
  void anInflowOutlastsDesigningAndPlanningAgain() throws InputException, SolverException {
    Site site = Sites.blocks(1, 1, 7);
    Alternative plan = Sites.plan(site, storm());
    Manhole fed = plan.getLayout().getManholes().get(3);
    fed.setInflow(0.5);
    PlanResult designed = Planner.design(site, plan, new NullProgressMonitor());
    assertThat(designed.isLegal()).isTrue();
    for (Alternative again :
        List.of(designed.alternative().orElseThrow(), Sites.plan(site, plan))) {
      requireOwnFlows(site, again);
      assertThat(again.getDesign().getPipes())
          .filteredOn(sized -> sized.getPipe().getFrom().getId().equals(fed.getId()))
          .singleElement()
          .satisfies(sized -> assertThat(sized.getFlow()).isGreaterThan(0.5));
    }
  }

  @Test
  void sharesNoIdWithASanitaryPlanOfTheSameSite() throws InputException, SolverException {
    Site site = Sites.blocks(1, 1, 8);
    Alternative sanitary = Sites.plan(site);
    List<String> taken = ids(sanitary);
    RuleSource.installed("ten-states-storm").applyTo(sanitary);
    Alternative storm = Sites.plan(site, sanitary);
    assertThat(ids(storm)).contains("STOF1", "STMH1", "STP1").doesNotContainAnyElementsOf(taken);
    assertThat(Ids.in(storm.getLayout()).next(Ids.PIPE)).startsWith("STP");
  }

  private static Alternative storm(String... settings) throws InputException {
    Alternative start = Sites.start(List.of(Sites.CORNER), settings);
    RuleSource.installed("ten-states-storm").applyTo(start);
    return start;
  }

  private static void requireOwnFlows(Site site, Alternative plan) throws InputException {
    DesignFlows flows = DesignFlows.of(site, plan, RuleSets.of(plan));
    for (PipeDesign sized : plan.getDesign().getPipes()) {
      assertThat(sized.getFlow())
          .isCloseTo(flows.of(sized.getPipe()).orElseThrow().flow(), withinPercentage(1e-6));
    }
  }

  private static List<String> ids(Alternative plan) {
    return plan.getLayout().eContents().stream().map(part -> ((Identified) part).getId()).toList();
  }
}

package org.thalweg.design.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.design.dp.DpSolver;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.ReferenceRules;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.reasons.PipeReasons;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Ground;
import org.thalweg.model.query.Network;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.design.DesignSolution;
import org.thalweg.planning.mapping.DesignMapper;
import org.thalweg.testing.SiteBuilder;

/** The reasons that are given for real designs. */
class PipeReasonsTest {
  private static final RuleSet REFERENCE = ReferenceRules.create();

  @Test
  void explainsLevelGround() throws InputException {
    SiteBuilder site = designed(RandomTree.chain(0, 0, 0), REFERENCE);
    assertThat(reasons(site, 0).size()).contains("smallest size");
    assertThat(reasons(site, 0).slope()).contains("flattest", "0.6 m/s");
    assertThat(reasons(site, 0).level()).contains("least cover of 1.5 m");
    assertThat(reasons(site, 1).level()).contains("0.075 m below the end of pipe P1");
  }

  @Test
  void explainsFallingGround() throws InputException {
    SiteBuilder site = designed(RandomTree.chain(20, 17, 0), REFERENCE);
    assertThat(reasons(site, 0).slope()).contains("falls with the ground");
    assertThat(reasons(site, 1).slope()).contains("steepest", "4.5 m/s");
    assertThat(reasons(site, 1).level()).contains("faster than 4.5 m/s");
  }

  @Test
  void explainsLocksAndLiftStations() throws InputException {
    SiteBuilder site = RandomTree.chain(0, 5, 10);
    site.alternative().getLayout().getPipes().get(0).setLockedDiameter(0.3);
    designed(site, REFERENCE);
    assertThat(reasons(site, 0).size()).isEqualTo("Locked at 300 mm.");
    assertThat(reasons(site, 1).size()).contains("size of pipe P1");
    assertThat(reasons(site, 1).level()).contains("lift station");
  }

  @Test
  void saysSoWhereAValueBreaksARuleOrHasNone() throws InputException {
    SiteBuilder site = designed(RandomTree.chain(0, 0), REFERENCE);
    PipeDesign design = site.alternative().getDesign().getPipes().get(0);
    design.setInvertUp(-1);
    assertThat(reasons(site, 0).level()).contains("breaks a rule", "0.85 m of cover");
    assertThat(reasons(site, 0).slope()).startsWith("No rule");
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3, 4, 5, 6, 7})
  void findsAReasonForEveryValueOfAnOptimalDesign(long seed) throws InputException {
    RuleSet rules = REFERENCE.toBuilder().loads(Loads.perMetre(seed % 2 * 2e-4 + 2e-5)).build();
    SiteBuilder site = designed(RandomTree.grow(seed, 120, seed * 0.6), rules);
    for (int pipe = 0; pipe < 120; pipe++) {
      assertThat(reasons(site, pipe).toString()).doesNotContain("No rule", "breaks");
    }
  }

  private static SiteBuilder designed(SiteBuilder site, RuleSet rules) throws InputException {
    DesignMapper mapper = DesignMapper.of(site.alternative().getLayout(), rules);
    Outcome<DesignSolution> outcome =
        new DpSolver().solve(mapper.problem(), SolveContext.standard());
    site.alternative().setDesign(mapper.design(outcome.solution().orElseThrow()));
    return site;
  }

  private static PipeReasons reasons(SiteBuilder site, int number) {
    Pipe pipe = site.alternative().getLayout().getPipes().get(number);
    return PipeReasons.of(Network.of(site.alternative()), pipe, REFERENCE, Ground.UNKNOWN)
        .orElseThrow();
  }
}

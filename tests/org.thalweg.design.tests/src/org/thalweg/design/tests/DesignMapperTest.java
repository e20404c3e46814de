package org.thalweg.design.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.design.dp.DpSolver;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.ReferenceRules;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.Layout;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.OutfallSpec;
import org.thalweg.planning.design.PipeFit;
import org.thalweg.planning.design.PipeSpec;
import org.thalweg.planning.mapping.DesignMapper;
import org.thalweg.testing.SiteBuilder;

/** Layouts to design problems, and the pipes that no design can fit. */
class DesignMapperTest {
  private static final RuleSet REFERENCE = ReferenceRules.create();

  private final SiteBuilder site = RandomTree.chain(0, 0, 0);
  private final Layout layout = site.alternative().getLayout();

  @Test
  void addsUpLoadsAtAJunction() throws InputException {
    site.pipe("P3", site.manhole("MH3", 50, 30), layout.getManholes().get(1));
    DesignProblem problem = DesignMapper.of(layout, REFERENCE).problem();
    assertThat(problem.pipe(1).flow()).isCloseTo(130 * 2e-5, within(1e-12));
    assertThat(problem.feeders(1)).containsExactly(0, 2);
    assertThat(problem.upstreamFirst()).endsWith(1);
  }

  @Test
  void refusesALooseManhole() {
    site.manhole("MH7", 0, 30);
    assertRefused("No pipe leaves manhole MH7");
  }

  @Test
  void refusesAFork() {
    site.pipe("P3", layout.getManholes().get(0), layout.getManholes().get(2));
    assertRefused("2 pipes leave manhole MH1");
  }

  @Test
  void refusesALoop() {
    layout.getPipes().get(1).setTo(layout.getManholes().get(0));
    assertRefused("P1 drains into a loop");
  }

  @Test
  void refusesAnUnknownGroundLevel() {
    layout.getManholes().get(1).setGround(Double.NaN);
    assertRefused("MH2 has no ground level");
  }

  @Test
  void refusesAPipeWithNoLength() {
    layout.getManholes().get(0).setX(50);
    assertRefused("P1 has no length");
  }

  @Test
  void findsThePipesThatAreTooSteepEitherWay() throws InputException {
    Layout hills = RandomTree.chain(30, 0, 7, 12, 0).alternative().getLayout();
    assertThat(DesignMapper.of(hills, REFERENCE).problem().tooSteep()).containsExactly(0, 1);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void callsAPipeTooSteepExactlyWhenBruteForceCannotLayIt(long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < 500; i++) {
      double length = 2 + 68 * random.nextDouble();
      PipeSpec pipe =
          PipeSpec.of(length, 0, 10 - 35 * random.nextDouble(), random.nextDouble() / 8);
      DesignProblem.Builder problem = DesignProblem.builder(REFERENCE);
      problem.discharge(
          problem.addPipe("P1", pipe), problem.addOutfall(OutfallSpec.at(pipe.groundDown())));
      boolean impossible = Double.isInfinite(BruteForce.leastCost(problem.build()));
      assertThat(PipeFit.of(REFERENCE, pipe))
          .isEqualTo(impossible ? PipeFit.TOO_STEEP : PipeFit.FITS);
      assertThat(PipeFit.fault(REFERENCE, "P1", pipe).isPresent()).isEqualTo(impossible);
    }
  }

  @Test
  void findsAPipeThatIsTooSteepOnlyForTheSizeAboveIt() throws InputException {
    RuleSet rules = REFERENCE.toBuilder().loads(Loads.perMetre(7e-4)).build();
    Layout ridge = RandomTree.chain(0, 5.5, -13).alternative().getLayout();
    DesignProblem problem = DesignMapper.of(ridge, rules).problem();
    assertThat(PipeFit.of(rules, problem.pipe(1))).isEqualTo(PipeFit.FITS);
    assertThat(problem.tooSteep()).containsExactly(1);
  }

  @Test
  void findsNoSteepPipeExactlyWhereThereIsADesign() throws InputException {
    RuleSet rules = REFERENCE.toBuilder().loads(Loads.perMetre(2e-3)).build();
    for (long seed = 0; seed < 200; seed++) {
      Layout hills = RandomTree.grow(seed, 10, 6 + seed % 4).alternative().getLayout();
      DesignProblem problem = DesignMapper.of(hills, rules).problem();
      assertThat(problem.tooSteep().length == 0)
          .isEqualTo(new DpSolver().solve(problem, SolveContext.standard()).solution().isPresent());
    }
  }

  private void assertRefused(String words) {
    assertThatThrownBy(() -> DesignMapper.of(layout, REFERENCE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}

package org.thalweg.design.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.design.dp.DpSolver;
import org.thalweg.engineering.DropStructures;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.model.Alternative;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Ground;
import org.thalweg.ortools.OrTools;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.Status;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.DesignSolution;
import org.thalweg.planning.design.OutfallSpec;
import org.thalweg.planning.design.PipeSpec;
import org.thalweg.planning.mapping.DesignMapper;
import org.thalweg.planning.run.Planner;
import org.thalweg.testing.MadeSite;
import org.thalweg.testing.SiteBuilder;

/** What {@code mip} and {@code lp-repair} must both do, with {@code dp} as the second opinion. */
abstract class ProgrammeSolverContract extends DesignSolverContract {
  @Override
  protected SolveContext context() {
    return SolveContext.standard().withSettings(Map.of("max-seconds", "600"));
  }

  /** The most that the solver's design may cost, given the optimum and its own outcome. */
  abstract double allowedCost(double optimum, Outcome<DesignSolution> outcome);

  static LongStream seeds() {
    return LongStream.range(0, 40);
  }

  @Test
  void addsNoNeedlessLiftStationWhenOutOfTime() throws InputException {
    SiteBuilder site = RandomTree.grow(4, 25, 0);
    RuleSet rules = REFERENCE.toBuilder().loads(Loads.perMetre(5e-4)).build();
    double optimum = byDp(site, rules).orElseThrow().cost();

    Outcome<DesignSolution> late = design(site, rules, context().withTimeLimit(0));

    assertThat(late.solution().orElseThrow().cost()).isBetween(optimum - 1e-3, 1.03 * optimum);
    assertThat(late.statistics()).containsKey("out of time, helped by dp");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void findsALegalDesignExactlyWhenDpDoes(long seed) throws InputException {
    SiteBuilder site = RandomTree.grow(seed, 7, 1 + seed % 3);
    lockSome(site, new Random(seed * 31));
    RuleSet rules =
        REFERENCE.toBuilder()
            .allowsLiftStations(seed % 4 > 0)
            .loads(Loads.perMetre(seed % 5 == 0 ? 4e-4 : 2e-5))
            .build();
    Optional<DesignSolution> optimum = byDp(site, rules);

    Outcome<DesignSolution> outcome = design(site, rules);

    if (optimum.isEmpty()) {
      assertThat(outcome.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(outcome.message()).containsPattern("P\\d");
    } else {
      assertBrackets(optimum.get().cost(), outcome);
    }
    assertThat(design(site, rules, context().withTimeLimit(0)).solution().isPresent())
        .as("a design with no time for the programme")
        .isEqualTo(optimum.isPresent());
  }

  @ParameterizedTest
  @ValueSource(strings = {"kerman", "li-matthew", "li-matthew-pumps", "mays-wenzel"})
  void comesCloseToDpWherePricesDependOnSizeAndDepthTogether(String id) throws InputException {
    RuleSet rules = RuleSets.named(id).toBuilder().loads(Loads.perMetre(4e-4)).build();
    SiteBuilder site = RandomTree.grow(6, 8, 0.2);

    assertBrackets(byDp(site, rules).orElseThrow().cost(), design(site, rules));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
  void keepsTheRulesOfAStandardAndClaimsNoFalseBound(long seed) throws InputException {
    RuleSet rules =
        Standards.of(new Random(seed * 7919))
            .maxDepth(7)
            .coversWholePipe(seed % 2 == 0)
            .dropStructures(new DropStructures(0.5, seed % 3 * 700))
            .build();
    SiteBuilder site = RandomTree.grow(seed, 5, 0);
    Ground ground = Standards.roll(site, 0.4);
    DesignMapper mapper = DesignMapper.of(site.alternative().getLayout(), rules, ground);

    Outcome<DesignSolution> outcome = solver().solve(mapper.problem(), context());

    site.alternative().setDesign(mapper.design(outcome.solution().orElseThrow()));
    assertThat(new Designed(site, rules, ground, outcome).errors()).isEmpty();
    if (mapper.problem().hasHollows()) {
      assertThat(outcome.bound()).isEmpty();
    } else {
      assertThat(outcome.bound().orElseThrow())
          .isLessThanOrEqualTo(BruteForce.leastCost(mapper.problem()) + 1e-3);
    }
  }

  @Test
  void pricesAnOutfallByTheLargestAndDeepestOfItsPipes() throws InputException {
    DesignProblem.Builder builder = DesignProblem.builder(RuleSets.named("li-matthew"));
    int outfall = builder.addOutfall(OutfallSpec.at(0));
    builder.discharge(builder.addPipe("P1", PipeSpec.of(90, 0.5, 0, 0.2)), outfall);
    builder.discharge(builder.addPipe("P2", PipeSpec.of(90, -1, 0, 0.01)), outfall);
    DesignProblem problem = builder.build();

    assertBrackets(byDp(problem).orElseThrow().cost(), solver().solve(problem, context()));
  }

  @Test
  void agreesWithDpOnMadeSmall() throws Exception {
    MadeSite made = MadeSite.read("made-small");
    Alternative start = made.start(Map.of("edge-selection", "shortest-path"));
    Alternative plan =
        Planner.plan(made.site(), start, new NullProgressMonitor()).alternative().orElseThrow();
    DesignProblem problem = DesignMapper.of(plan.getLayout(), REFERENCE).problem();
    double optimum = byDp(problem).orElseThrow().cost();

    Outcome<DesignSolution> outcome = solver().solve(problem, context());

    assertBrackets(optimum, outcome);
    assertThat(outcome.statistics().get("piecewise error")).isLessThan(0.001 * optimum);
  }

  @Test
  void refusesWithTheReasonWhereTheNativeLibraryIsMissing(@TempDir Path empty)
      throws InputException {
    SiteBuilder site = RandomTree.grow(1, 3, 0);
    System.setProperty(OrTools.FOLDER_PROPERTY, empty.toString());
    try {
      Outcome<DesignSolution> outcome = design(site, REFERENCE);

      assertThat(outcome.status()).isEqualTo(Status.UNSUPPORTED);
      assertThat(outcome.message()).contains("OR-Tools", empty.toString(), "\"dp\"");
      assertThat(byDp(site, REFERENCE)).isPresent();
    } finally {
      System.clearProperty(OrTools.FOLDER_PROPERTY);
    }
  }

  @Test
  void keepsALegalDesignWhenCancelledOnTheWay() throws InputException {
    AtomicInteger asked = new AtomicInteger();
    NullProgressMonitor monitor =
        new NullProgressMonitor() {
          @Override
          public boolean isCanceled() {
            return asked.incrementAndGet() > 2;
          }
        };

    Outcome<DesignSolution> outcome =
        design(RandomTree.grow(3, 150, 0.3), REFERENCE, context().withMonitor(monitor));

    assertThat(outcome.status()).isEqualTo(Status.CANCELLED);
    assertThat(outcome.solution()).isPresent();
  }

  private void assertBrackets(double optimum, Outcome<DesignSolution> outcome) {
    assertThat(outcome.bound().orElseThrow()).isLessThanOrEqualTo(optimum + 0.01);
    assertThat(outcome.solution().orElseThrow().cost())
        .isBetween(optimum - 0.01, allowedCost(optimum, outcome));
  }

  private static void lockSome(SiteBuilder site, Random random) {
    for (var pipe : site.alternative().getLayout().getPipes()) {
      switch (random.nextInt(20)) {
        case 0 -> pipe.setLockedDiameter(REFERENCE.diameters().get(random.nextInt(5)));
        case 1 -> pipe.setLockedInvertUp(pipe.getFrom().getGround() - random.nextDouble(1.7, 5));
        case 2 -> pipe.setLockedInvertDown(pipe.getTo().getGround() - random.nextDouble(1.7, 5));
        default -> pipe.getFrom().setExisting(random.nextInt(8) == 0);
      }
    }
  }

  private static Optional<DesignSolution> byDp(SiteBuilder site, RuleSet rules)
      throws InputException {
    return byDp(DesignMapper.of(site.alternative().getLayout(), rules).problem());
  }

  private static Optional<DesignSolution> byDp(DesignProblem problem) {
    return new DpSolver().solve(problem, SolveContext.standard()).solution();
  }
}

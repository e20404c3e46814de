package org.thalweg.design.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thalweg.design.tests.Kernels.price;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.design.dp.DpSolver;
import org.thalweg.engineering.ReferenceRules;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.DesignSolution;
import org.thalweg.planning.design.Front;
import org.thalweg.planning.design.OutfallSpec;
import org.thalweg.planning.design.PipeDesigner;
import org.thalweg.planning.design.PipeSpec;
import org.thalweg.planning.mapping.DesignMapper;
import org.thalweg.testing.SiteBuilder;

/** The pipe-by-pipe form of {@code dp}, against its own full solutions. */
class PipeDesignerTest {
  private static final RuleSet REFERENCE = ReferenceRules.create();

  static LongStream seeds() {
    return LongStream.range(0, 24);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void pricesALayoutAsTheSolverDoes(long seed) throws InputException {
    DesignProblem problem = problem(seed, 80, REFERENCE);
    assertThat(price(kernel(REFERENCE), problem)).isCloseTo(solved(problem), within(1e-3));
  }

  /** At worst, thinning loses a design that just avoids a lift station. */
  @Test
  void quickPricesAreALittleAboveTheLeast() throws InputException {
    double excess = 0;
    long[] seeds = seeds().toArray();
    for (long seed : seeds) {
      DesignProblem problem = problem(seed, 200, REFERENCE);
      double least = solved(problem);
      double quick = price(kernel(REFERENCE).quick(), problem);
      assertThat(quick).isBetween(least - 1e-3, least + REFERENCE.costs().liftStation(0));
      excess += quick / least - 1;
    }
    assertThat(excess / seeds.length).isLessThan(0.005);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void quickFindsADesignWithoutLiftsWhereverThereIsOne(long seed) throws InputException {
    RuleSet gravity = REFERENCE.toBuilder().allowsLiftStations(false).maxDepth(5).build();
    DesignProblem problem = problem(seed, 40, gravity);
    assertThat(Double.isFinite(price(kernel(gravity).quick(), problem)))
        .isEqualTo(Double.isFinite(solved(problem)));
  }

  @Test
  void givesOnePriceOnEveryThread() throws InputException {
    DesignProblem problem = problem(1, 200, REFERENCE);
    PipeDesigner designer = kernel(REFERENCE).quick();
    double alone = price(designer, problem);
    assertThat(IntStream.range(0, 16).parallel().mapToObj(run -> price(designer, problem)))
        .containsOnly(alone);
  }

  @Test
  void carriesAnImpossiblePipeDownToAnInfinitePrice() {
    PipeDesigner designer = kernel(REFERENCE);
    Front cliff = designer.lay(List.of(), PipeSpec.of(50, 40, 0, 0.001));
    Front below = designer.lay(List.of(cliff), PipeSpec.of(50, 0, 0, 0.002));
    assertThat(below.size()).isZero();
    assertThat(designer.costAtOutfall(List.of(below), OutfallSpec.at(0))).isInfinite();
  }

  private static DesignProblem problem(long seed, int pipes, RuleSet rules) throws InputException {
    SiteBuilder site = RandomTree.grow(seed, pipes, seed % 6 * 0.5);
    return DesignMapper.of(site.alternative().getLayout(), rules).problem();
  }

  private static PipeDesigner kernel(RuleSet rules) {
    return new DpSolver().kernel(rules).orElseThrow();
  }

  private static double solved(DesignProblem problem) {
    Outcome<DesignSolution> outcome = new DpSolver().solve(problem, SolveContext.standard());
    return outcome.solution().map(DesignSolution::cost).orElse(Double.POSITIVE_INFINITY);
  }
}

package org.thalweg.design.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.design.dp.DpSolver;
import org.thalweg.engineering.CostModel;
import org.thalweg.engineering.FlowLimits;
import org.thalweg.engineering.Friction;
import org.thalweg.engineering.Hydraulics;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.Quantities;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.Status;
import org.thalweg.planning.design.DesignSolution;
import org.thalweg.planning.design.DesignSolver;
import org.thalweg.planning.mapping.DesignMapper;
import org.thalweg.testing.SiteBuilder;

/** The solver {@code dp} against the contract and against brute force. */
class DpSolverTest extends DesignSolverContract {
  /** Prices under which size, depth and lift stations all compete on a few pipes. */
  private static final CostModel KEEN =
      new CostModel() {
        @Override
        public double pipePerMetre(double diameter, double meanDepth) {
          return 60 * diameter + 9 * meanDepth * meanDepth;
        }

        @Override
        public double manhole(double diameter, double depth) {
          return 300 * diameter + 80 * depth * depth;
        }

        @Override
        public double liftStation(double flow) {
          return 4000 + 20_000 * flow;
        }
      };

  @Override
  protected DesignSolver solver() {
    return new DpSolver();
  }

  static LongStream seeds() {
    return LongStream.range(0, 120);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithBruteForce(long seed) throws InputException {
    Random random = new Random(seed * 7919);
    RuleSet rules =
        REFERENCE.toBuilder()
            .diameters(0.15, 0.2, 0.3, 0.375, 0.6)
            .loads(Loads.perMetre(random.nextDouble() * 6e-4))
            .maxDepth(3 + 3 * random.nextDouble())
            .matchedHeight(List.of(0.0, 0.8, 1.0).get(random.nextInt(3)))
            .allowsLiftStations(random.nextInt(4) > 0)
            .costs(random.nextBoolean() ? KEEN : REFERENCE.costs())
            .build();
    SiteBuilder site = RandomTree.grow(seed, 6, List.of(0.1, 1.0, 2.5).get(random.nextInt(3)));
    double expected =
        BruteForce.leastCost(DesignMapper.of(site.alternative().getLayout(), rules).problem());
    double cost =
        design(site, rules).solution().map(DesignSolution::cost).orElse(Double.POSITIVE_INFINITY);
    assertThat(cost).isCloseTo(expected, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void provesLargerTreesOptimalAndKeepsThemWhenLockedAsPrinted(long seed) throws InputException {
    SiteBuilder site = RandomTree.grow(seed, 150, seed * 0.3);
    Outcome<DesignSolution> free = design(site, REFERENCE);
    assertThat(free.status()).isEqualTo(Status.OPTIMAL);
    for (PipeDesign sized : site.alternative().getDesign().getPipes()) {
      sized.getPipe().setLockedDiameter(sized.getDiameter());
      if (seed % 3 != 1) {
        sized.getPipe().setLockedInvertUp(Math.round(sized.getInvertUp() * 1e4) / 1e4);
      }
      if (seed % 3 != 2) {
        sized.getPipe().setLockedInvertDown(Math.round(sized.getInvertDown() * 1e4) / 1e4);
      }
    }
    assertThat(design(site, REFERENCE).solution().orElseThrow().cost())
        .isCloseTo(free.solution().orElseThrow().cost(), withinPercentage(0.001));
  }

  @Test
  void usesTheOneSlopeThatEqualLimitsLeave() throws InputException {
    FlowLimits limits = FlowLimits.velocities(1, 1);
    Hydraulics exact = Hydraulics.fullBore(Friction.manning(0.013), (diameter, flow) -> limits);
    RuleSet rules = REFERENCE.toBuilder().hydraulics(exact).build();
    DesignSolution solution = design(RandomTree.chain(2, 0), rules).solution().orElseThrow();
    assertThat(exact.velocity(solution.diameter(0), solution.slope(0), 0))
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void designsAVeryShortSteepLastPipeBelowSeaLevel() throws InputException {
    SiteBuilder site = RandomTree.chain(-20, -20, -24);
    pipe(site, 1).getTo().setX(52.5);
    DesignSolution solution = design(site, REFERENCE).solution().orElseThrow();
    assertThat(solution.invertDown(1)).isCloseTo(-25.65, within(1e-9));
    assertThat(solution.invertUp(1)).isLessThan(-24.9);
  }

  @Test
  void liftsAStreetThatFallsAwayRatherThanSinkAllBelowIt() throws InputException {
    double[] grounds = new double[80];
    Arrays.setAll(grounds, i -> i == 0 ? -5 : -0.08 * i);
    SiteBuilder site = RandomTree.chain(grounds);
    DesignSolution solution = design(site, REFERENCE).solution().orElseThrow();
    assertThat(IntStream.range(0, 79).filter(solution::isLifted)).hasSize(1);
    assertThat(Quantities.of(site.alternative(), REFERENCE).meanDepth()).isLessThan(5);
  }

  @Test
  void keepsTheJointOfTwoExistingPipesThatBreaksTheRules() throws InputException {
    SiteBuilder site = RandomTree.chain(0, 0, 0, 0);
    exist(pipe(site, 0), 0.3, -2, -2.2);
    exist(pipe(site, 1), 0.225, -2.19, -2.5);
    DesignSolution solution = design(site, REFERENCE).solution().orElseThrow();
    assertThat(solution.isLifted(1)).isFalse();
    assertThat(solution.diameter(2)).isEqualTo(0.25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.22 |      |      | 220 mm is not in the catalogue
               | -1   |      | the upstream invert, -1 m, is 1 m deep, and its cover needs 1.65 m
               |      | -9   | the greatest depth is 8 m
          0.15 | -3   | -2.9 | its inverts give a slope of -0.2%
          0.15 | -7.9 |      | leaves no legal depth for the other end
          """)
  void namesTheLockThatCannotBeKept(Double diameter, Double up, Double down, String words)
      throws InputException {
    SiteBuilder site = RandomTree.chain(0, 0);
    pipe(site, 0).setLockedDiameter(diameter);
    pipe(site, 0).setLockedInvertUp(up);
    pipe(site, 0).setLockedInvertDown(down);
    assertThat(design(site, REFERENCE).message()).contains("Pipe P1", words);
  }

  @Test
  void namesBothPipesWhereASizeWouldShrink() throws InputException {
    SiteBuilder site = RandomTree.chain(0, 0, 0);
    pipe(site, 0).setLockedDiameter(0.3);
    pipe(site, 1).setLockedDiameter(0.2);
    assertThat(design(site, REFERENCE).message())
        .contains("P2 can be at most 200 mm", "P1 above it is at least 300 mm");
  }

  @Test
  void namesTheDepthLimitWhereNoLiftIsAllowed() throws InputException {
    RuleSet gravity = REFERENCE.toBuilder().allowsLiftStations(false).build();
    assertThat(design(RandomTree.chain(0, 3, 6, 9), gravity).message())
        .contains("Pipe P2", "greatest depth, 8 m", "no lift station");
  }

  @Test
  void namesAFlowThatNoSizeCarries() throws InputException {
    RuleSet flood = REFERENCE.toBuilder().loads(Loads.perMetre(1)).build();
    assertThat(design(RandomTree.chain(0, 0), flood).message())
        .contains("Pipe P1 cannot carry 50000 L/s", "2550 mm");
  }

  private static void exist(Pipe pipe, double diameter, double up, double down) {
    pipe.setExisting(true);
    pipe.setLockedDiameter(diameter);
    pipe.setLockedInvertUp(up);
    pipe.setLockedInvertDown(down);
  }
}

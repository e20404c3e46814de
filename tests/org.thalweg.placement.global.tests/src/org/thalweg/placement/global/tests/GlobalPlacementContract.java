package org.thalweg.placement.global.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.Status;
import org.thalweg.planning.global.Choice;
import org.thalweg.planning.global.CostNetwork;

/** What every solver of global placement must do. */
abstract class GlobalPlacementContract {
  static final double ROUNDING = 1e-4;

  abstract String id();

  static LongStream seeds() {
    return LongStream.range(0, 80);
  }

  Outcome<Choice> solve(CostNetwork network, String... settings) {
    return Solvers.solve(id(), network, settings);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void findsALegalChoiceIfThereIsOneAndClaimsNoMoreThanIsTrue(long seed) {
    CostNetwork network = Networks.small(seed);
    double optimum = Networks.optimum(network);

    Outcome<Choice> outcome = solve(network);

    if (optimum == Networks.FORBIDDEN) {
      assertThat(outcome.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(outcome.solution()).isEmpty();
      return;
    }
    double cost = Solvers.cost(network, outcome);
    assertThat(cost).isFinite();
    assertThat(outcome.status()).isIn(Status.OPTIMAL, Status.FEASIBLE);
    assertThat(outcome.bound().orElseThrow()).isLessThanOrEqualTo(optimum + ROUNDING);
    if (outcome.status() == Status.OPTIMAL) {
      assertThat(cost).isCloseTo(optimum, within(ROUNDING));
      assertThat(outcome.bound()).hasValue(cost);
    }
  }

  @Test
  void solvesAnEmptyNetwork() {
    assertThat(solve(CostNetwork.builder().build()).solution()).contains(Choice.of());
  }

  @Test
  void saysWhatToTryWhenOnlyACycleOfRoadsForbidsEveryChoice() {
    Outcome<Choice> outcome = solve(Networks.allDifferent(2));

    assertThat(outcome.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(outcome.message()).startsWith("No choice").contains("more candidates");
  }

  @Test
  void givesOneAnswerForOneSeedOnAnyNumberOfThreads() {
    CostNetwork network = Networks.streets(4, 5, 3);
    SolveContext context = SolveContext.standard().withSeed(42);

    assertThat(Solvers.solve(id(), network, context.withThreads(1)).solution())
        .isPresent()
        .isEqualTo(Solvers.solve(id(), network, context.withThreads(8)).solution());
  }

  @Test
  void stillGivesALegalChoiceWithNoTimeLeft() {
    CostNetwork network = Networks.streets(12, 9, 1);

    Outcome<Choice> outcome =
        Solvers.solve(id(), network, SolveContext.standard().withTimeLimit(0));

    assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
    assertThat(Solvers.cost(network, outcome)).isFinite();
    assertThat(outcome.bound().orElseThrow())
        .isLessThanOrEqualTo(Solvers.provedCost("auto", network));
  }

  @Test
  void reportsACancellation() {
    Outcome<Choice> outcome =
        Solvers.solve(id(), Networks.tangled(20, 9, 1), Solvers.cancelledAfter(0));

    assertThat(outcome.status()).isEqualTo(Status.CANCELLED);
  }
}

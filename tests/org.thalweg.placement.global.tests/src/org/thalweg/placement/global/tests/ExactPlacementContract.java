package org.thalweg.placement.global.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.Status;
import org.thalweg.planning.global.Choice;
import org.thalweg.planning.global.CostNetwork;

/** What a solver that promises the optimum must do besides. */
abstract class ExactPlacementContract extends GlobalPlacementContract {
  /** A network that the solver accepts, but that keeps it busy for long. */
  CostNetwork laborious() {
    return Networks.tangled(30, 9, 1);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithBruteForce(long seed) {
    CostNetwork network =
        seed % 8 == 0 ? Networks.tangled(3, 3, seed) : Networks.small(1000 + seed);
    double optimum = Networks.optimum(network);

    if (optimum == Networks.FORBIDDEN) {
      assertThat(solve(network).status()).isEqualTo(Status.INFEASIBLE);
    } else {
      assertThat(Solvers.provedCost(id(), network)).isCloseTo(optimum, within(ROUNDING));
    }
  }

  @Test
  void keepsTheFirstOfEqualCandidates() {
    CostNetwork.Builder builder = CostNetwork.builder();
    builder.addTable(
        builder.addVariable(3), builder.addVariable(2), new double[][] {{9, 9}, {4, 4}, {4, 4}});

    assertThat(solve(builder.build()).solution()).contains(Choice.of(1, 0));
  }

  @Test
  void keepsItsBestChoiceWhenCancelledOnTheWay() {
    CostNetwork network = laborious();

    Outcome<Choice> outcome = Solvers.solve(id(), network, Solvers.cancelledAfter(20));

    assertThat(outcome.status()).isEqualTo(Status.CANCELLED);
    assertThat(Solvers.cost(network, outcome)).isGreaterThan(outcome.bound().orElseThrow());
  }
}

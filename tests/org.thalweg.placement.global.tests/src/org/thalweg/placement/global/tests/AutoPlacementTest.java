package org.thalweg.placement.global.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.Status;
import org.thalweg.planning.global.Choice;
import org.thalweg.planning.global.CostNetwork;
import org.thalweg.planning.run.SolverCatalog;
import org.thalweg.planning.run.Stage;

class AutoPlacementTest extends ExactPlacementContract {
  @Override
  String id() {
    return "auto";
  }

  @Test
  void isTheDefault() throws InputException {
    assertThat(SolverCatalog.standard(Stage.GLOBAL_PLACEMENT).id()).isEqualTo(id());
  }

  /**
   * These are too wide to go straight to elimination, so bounds, pruning and cores all take part.
   */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void agreesWithEliminationOnWideNetworks(long seed) {
    CostNetwork network =
        seed % 2 == 0 ? Networks.tangled(7, 5, seed) : Networks.tangled(10, 3, seed);

    assertThat(Solvers.provedCost(id(), network))
        .isEqualTo(Solvers.provedCost("elimination", network));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void agreesWithCpSatOnADistrict(long seed) {
    CostNetwork network = Networks.streets(12, 9, seed);

    assertThat(Solvers.provedCost(id(), network)).isEqualTo(Solvers.provedCost("cp-sat", network));
  }

  @Test
  void provesTheOptimumOfACityThatEliminationRefuses() {
    CostNetwork network = Networks.streets(45, 17, 1);

    assertThat(Solvers.solve("elimination", network).status()).isEqualTo(Status.UNSUPPORTED);
    assertThat(Solvers.provedCost(id(), network))
        .isLessThan(Solvers.cost(network, Solvers.solve("greedy", network)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 5, 10, 20, 40})
  void itsBoundHoldsWhereverItIsStopped(int polls) {
    CostNetwork network = Networks.tangled(7, 5, 2);

    Outcome<Choice> outcome = Solvers.solve(id(), network, Solvers.cancelledAfter(polls));

    assertThat(Solvers.provedCost("elimination", network))
        .isBetween(outcome.bound().orElseThrow() - ROUNDING, Solvers.cost(network, outcome));
  }

  @Test
  void endsAtItsEffortWithABoundAndTheSameAnswerEachTime() {
    CostNetwork network = Networks.tangled(30, 9, 1);

    Outcome<Choice> outcome = solve(network, "effort=1");

    Outcome<Choice> greedy = Solvers.solve("greedy", network);
    assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
    assertThat(outcome.solution()).isEqualTo(solve(network, "effort=1").solution());
    assertThat(Solvers.cost(network, outcome)).isLessThan(Solvers.cost(network, greedy));
    assertThat(outcome.bound().orElseThrow()).isGreaterThan(greedy.bound().orElseThrow());
  }
}

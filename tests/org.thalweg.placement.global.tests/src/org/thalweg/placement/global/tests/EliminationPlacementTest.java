package org.thalweg.placement.global.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.Status;
import org.thalweg.planning.global.Choice;
import org.thalweg.planning.global.CostNetwork;

class EliminationPlacementTest extends ExactPlacementContract {
  @Override
  String id() {
    return "elimination";
  }

  @Override
  CostNetwork laborious() {
    return Networks.tangled(6, 8, 1);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void agreesWithBranchAndBoundAndCpSatOnStreets(long seed) {
    CostNetwork network = Networks.streets(4, 5, seed);

    assertThat(Solvers.provedCost(id(), network))
        .isEqualTo(Solvers.provedCost("branch-and-bound", network))
        .isEqualTo(Solvers.provedCost("cp-sat", network));
  }

  @Test
  void refusesANetworkThatIsTooWide() {
    Outcome<Choice> outcome = solve(Networks.tangled(30, 9, 1), "memory=64");

    assertThat(outcome.status()).isEqualTo(Status.UNSUPPORTED);
    assertThat(outcome.message()).contains("900 intersections", "64 MB", "\"auto\"");
  }
}

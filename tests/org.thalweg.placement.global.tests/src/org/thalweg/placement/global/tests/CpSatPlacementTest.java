package org.thalweg.placement.global.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.Status;
import org.thalweg.planning.global.Choice;
import org.thalweg.planning.global.CostNetwork;

class CpSatPlacementTest extends ExactPlacementContract {
  @Override
  String id() {
    return "cp-sat";
  }

  @Override
  CostNetwork laborious() {
    return Networks.tangled(8, 9, 1);
  }

  @Test
  void endsAtItsEffortWithTheSameAnswerEachTimeAndNoWorseThanGreedy() {
    CostNetwork network = Networks.tangled(9, 9, 1);

    Outcome<Choice> outcome = solve(network, "effort=1");

    assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
    assertThat(outcome.solution()).isEqualTo(solve(network, "effort=1").solution());
    assertThat(Solvers.cost(network, outcome))
        .isLessThanOrEqualTo(Solvers.cost(network, Solvers.solve("greedy", network)));
  }
}

package org.thalweg.placement.global.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.global.CostNetwork;

class RandomPlacementTest extends GlobalPlacementContract {
  @Override
  String id() {
    return "random";
  }

  @Test
  void anotherSeedGivesAnotherChoice() {
    CostNetwork network = Networks.tangled(5, 5, 1);

    assertThat(Solvers.solve(id(), network, SolveContext.standard().withSeed(2)).solution())
        .isNotEqualTo(solve(network).solution());
  }
}

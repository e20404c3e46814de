package org.thalweg.placement.global.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thalweg.planning.global.Choice;
import org.thalweg.planning.global.CostNetwork;

class GreedyPlacementTest extends GlobalPlacementContract {
  @Override
  String id() {
    return "greedy";
  }

  @Test
  void fixesTheBusiestIntersectionFirst() {
    CostNetwork.Builder star = CostNetwork.builder();
    IntStream.range(0, 3).forEach(variable -> star.addVariable(2));
    // Were leaf 0 fixed first, it would take candidate 0 and so draw the hub to its own 0.
    star.addTable(0, 2, new double[][] {{0, 9}, {9, 1}});
    star.addTable(1, 2, new double[][] {{5, 9}, {9, 0}});

    assertThat(solve(star.build()).solution()).contains(Choice.of(1, 1, 1));
  }

  @Test
  void moreRandomOrdersFindACheaperChoice() {
    CostNetwork network = Networks.tangled(6, 5, 1);

    assertThat(Solvers.cost(network, solve(network, "order=random", "tries=50")))
        .isLessThan(Solvers.cost(network, solve(network, "order=random", "tries=1")));
  }
}

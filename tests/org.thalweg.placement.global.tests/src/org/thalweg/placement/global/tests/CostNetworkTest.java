package org.thalweg.placement.global.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.thalweg.planning.global.Choice;
import org.thalweg.planning.global.CostNetwork;

class CostNetworkTest {
  private final CostNetwork.Builder builder = CostNetwork.builder();
  private final int first = builder.addVariable(2);
  private final int second = builder.addVariable(3);

  @Test
  void sumsOwnCostsParallelRoadsAndTheDiagonalOfALoop() {
    builder
        .addCosts(second, 1, 2, 3)
        .addTable(first, second, new double[][] {{0, 0, 0}, {0, 0, 10}})
        .addTable(second, first, new double[][] {{0, 0}, {0, 0}, {0, 100}})
        .addTable(first, first, new double[][] {{5, 7}, {7, 1000}});

    assertThat(builder.build().cost(Choice.of(1, 2))).isEqualTo(1113);
  }

  @Test
  void isNotChangedByWhatHappensAfterItIsBuilt() {
    double[][] table = new double[2][3];
    CostNetwork network = builder.addTable(first, second, table).build();

    table[0][0] = 5;
    builder.addCosts(first, 7, 7);

    assertThat(network.cost(Choice.of(0, 0))).isZero();
  }

  @Test
  void refusesCostsAndChoicesThatDoNotFit() {
    assertThatThrownBy(() -> builder.addCosts(first, 1, Double.NaN)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> builder.addCosts(first, 1, -1)).hasMessageContaining("-1");
    assertThatThrownBy(() -> builder.addCosts(2, 1)).hasMessage("There is no variable 2");
    assertThatThrownBy(() -> builder.addTable(first, second, new double[2][2]))
        .hasMessage("Variable 1 has 3 candidates, not 2");
    assertThatThrownBy(() -> builder.build().cost(Choice.of(2, 0)))
        .hasMessage("Variable 0 has no candidate 2");
  }
}

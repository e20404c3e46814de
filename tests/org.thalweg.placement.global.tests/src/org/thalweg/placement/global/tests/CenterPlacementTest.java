package org.thalweg.placement.global.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.global.Choice;

class CenterPlacementTest extends GlobalPlacementContract {
  @Override
  String id() {
    return "center";
  }

  @Test
  void takesTheCentresWhateverTheyCost() {
    assertThat(solve(Networks.tangled(2, 5, 1)).solution()).contains(Choice.of(0, 0, 0, 0));
  }

  @Test
  void leavesAsFewCentresAsItMust() {
    Outcome<Choice> outcome = solve(Networks.allDifferent(3));

    Choice choice = outcome.solution().orElseThrow();
    assertThat(IntStream.range(0, 3).map(choice::candidate)).containsExactlyInAnyOrder(0, 1, 2);
    assertThat(outcome.statistics()).containsEntry("moved to be legal", 2.0);
  }
}

package org.thalweg.placement.global.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.Status;
import org.thalweg.planning.global.Choice;
import org.thalweg.planning.global.CostNetwork;

class BranchAndBoundPlacementTest extends ExactPlacementContract {
  private static final List<String> AIDS =
      List.of("domination", "graph-reduction", "greedy-start", "restarts");

  @Override
  String id() {
    return "branch-and-bound";
  }

  static IntStream everySetOfAids() {
    return IntStream.range(0, 1 << AIDS.size());
  }

  @ParameterizedTest
  @MethodSource("everySetOfAids")
  void isExactWithAnyAids(int set) {
    String[] settings = with(aid -> (set >> AIDS.indexOf(aid) & 1) == 1);
    for (long seed = 0; seed < 40; seed++) {
      CostNetwork network = Networks.small(seed);
      double optimum = Networks.optimum(network);
      if (optimum < Networks.FORBIDDEN) {
        assertThat(Solvers.provedCost(id(), network, settings))
            .isCloseTo(optimum, within(ROUNDING));
      }
    }
  }

  @Test
  void eachAidOfTheThesisSavesNodes() {
    CostNetwork network = Networks.streets(4, 4, 2);
    double plain = nodes(network);
    double dominated = nodes(network, "domination");

    assertThat(nodes(network, "greedy-start")).isLessThan(plain);
    assertThat(dominated).isLessThan(plain);
    assertThat(nodes(network, "domination", "graph-reduction")).isLessThan(dominated);
  }

  @Test
  void restartsOnlyIfAsked() {
    CostNetwork network = Networks.tangled(3, 4, 1);

    assertThat(solve(network, with("restarts"::equals)).statistics().get("restarts")).isPositive();
    assertThat(solve(network, with(aid -> false)).statistics().get("restarts")).isZero();
  }

  @Test
  void settlesForABoundAtItsNodeLimit() {
    Outcome<Choice> outcome = solve(Networks.tangled(10, 5, 1), "node-limit=1");

    assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
    assertThat(outcome.statistics()).containsEntry("nodes", 1e6);
  }

  private double nodes(CostNetwork network, String... aids) {
    return solve(network, with(List.of(aids)::contains)).statistics().get("nodes");
  }

  private static String[] with(Predicate<String> isOn) {
    return Stream.concat(
            AIDS.stream().map(aid -> aid + "=" + isOn.test(aid)), Stream.of("restart-after=3"))
        .toArray(String[]::new);
  }
}

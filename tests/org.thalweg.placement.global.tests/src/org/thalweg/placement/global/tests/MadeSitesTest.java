package org.thalweg.placement.global.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.global.CostNetwork;
import org.thalweg.planning.run.PlacementProblems;
import org.thalweg.testing.MadeSite;

/** The exact solvers on the networks that the planner builds for whole sites. */
class MadeSitesTest {
  @Test
  void theExactSolversAgreeOnMadeMedium() throws Exception {
    MadeSite site = MadeSite.read("made-medium");
    for (int spacing = 50; spacing <= 100; spacing += 10) {
      CostNetwork network = network(site, spacing);

      assertThat(Solvers.provedCost("elimination", network))
          .as("at %d m", spacing)
          .isEqualTo(Solvers.provedCost("branch-and-bound", network))
          .isEqualTo(Solvers.provedCost("cp-sat", network))
          .isEqualTo(Solvers.provedCost("auto", network));
    }
  }

  @ParameterizedTest
  @CsvSource({"made-large, 50, 100", "made-district, 70, 70"})
  void autoProvesTheOptimum(String name, int least, int greatest) throws Exception {
    MadeSite site = MadeSite.read(name);
    for (int spacing = least; spacing <= greatest; spacing += 10) {
      CostNetwork network = network(site, spacing);

      assertThat(Solvers.provedCost("auto", network))
          .as("at %d m", spacing)
          .isEqualTo(Solvers.provedCost("cp-sat", network));
    }
  }

  private static CostNetwork network(MadeSite site, int spacing) throws InputException {
    Map<String, String> settings =
        Map.of("edge-selection", "shortest-path", "max-spacing", Integer.toString(spacing));
    return PlacementProblems.of(site.site(), site.start(settings)).network();
  }
}

package org.thalweg.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.engineering.check.Rule;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.run.PlanResult;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.SolverCatalog;
import org.thalweg.planning.run.SolverDescriptor;
import org.thalweg.planning.run.SolverException;
import org.thalweg.planning.run.Stage;

/** Solvers arrive through the registry, and a bad one is named. */
class PlugInTest {
  @ParameterizedTest
  @CsvSource({
    "local-placement, local placement",
    "placement, global placement",
    "edge-selection, edge selection",
    "iteration-selection, iteration selection",
    "design, design"
  })
  void aFaultySolverIsBlamedEvenFromInsideASearch(String option, String stage) throws Exception {
    Site site = Sites.blocks(1, 1, 1);
    Alternative start =
        Sites.start(List.of(Sites.CORNER), "edge-selection=annealing", option + "=faulty");

    assertThatThrownBy(() -> Sites.run(site, start))
        .isInstanceOf(SolverException.class)
        .hasMessageStartingWith(
            "The " + stage + " solver \"faulty\" of org.thalweg.planning.tests");
  }

  @Test
  void aPlugInsDesignGoesThroughTheChecker() throws Exception {
    PlanResult result =
        Sites.run(Sites.blocks(1, 1, 1), Sites.start(List.of(Sites.CORNER), "design=careless"));

    assertThat(result.isLegal()).isFalse();
    assertThat(result.findings()).anyMatch(finding -> finding.rule() == Rule.COVER);
  }

  @Test
  void aMalformedExtensionIsLeftOutWithItsReason() {
    assertThat(SolverCatalog.solvers(Stage.EDGE_SELECTION))
        .extracting(SolverDescriptor::id)
        .contains("faulty")
        .doesNotContain("malformed");
    assertThat(SolverCatalog.problems()).singleElement().asString().contains("default of size");
  }

  @ParameterizedTest
  @CsvSource({
    "design, simplex, Choose one of: dp",
    "seed, 1.5, must be a whole number",
    "max-spacing, NaN, must be a number from 10 to 1000",
    "time-limit, -1, of at least 0",
    "placement.colour, red, no setting \"placement.colour\"",
    "sede, 1, Use one of: seed"
  })
  void aBadSettingIsRefusedWithWhatWouldDo(String key, String value, String message) {
    assertThatThrownBy(() -> PlanSettings.of(Map.of(key, value)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}

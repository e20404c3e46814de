package org.thalweg.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.Site;
import org.thalweg.model.query.Network;
import org.thalweg.planning.run.PlacementProblems;
import org.thalweg.planning.run.PlanResult;

/** Force mains, outfall levels and upkeep through the whole pipeline. */
class PumpingTest {
  private static final String STREET = "(0 0, 600 0)";

  /**
   * A ridge 25 m high, too steep for gravity on its far side, between the street and its outfall.
   */
  private static double ridge(double x, double y) {
    return 50 + Math.max(0, x < 250 ? x / 10 : 25 - (x - 250) / 5);
  }

  private static Alternative start(String rules, String... settings) throws Exception {
    Alternative start = Sites.start(List.of(Sites.CORNER), settings);
    start.setRules(rules);
    return start;
  }

  @Test
  void oneMainCrossesARidgeWithFewerManholes() throws Exception {
    Site site = Sites.of(STREET, PumpingTest::ridge);
    Alternative lifted = Sites.plan(site, start("reference"));
    Alternative pumped = Sites.plan(site, start("reference-pumped"));

    assertThat(lifted.getDesign().getLiftStations()).hasSizeGreaterThan(3);
    assertThat(pumped.getDesign().getLiftStations()).hasSize(1);
    assertThat(pumped.getDesign().getPipes()).anyMatch(PipeDesign::isForceMain);
    assertThat(pumped.getLayout().getManholes())
        .hasSizeLessThan(lifted.getLayout().getManholes().size());
    assertThat(pumped.getDesign().getCost()).isLessThan(lifted.getDesign().getCost() / 2);
  }

  @Test
  void aChainOfLiftStationsIsToldOfForceMains() throws Exception {
    Site site = Sites.of(STREET, PumpingTest::ridge);
    Alternative allowed =
        Sites.tenStatesWith("[pumping]", "force-mains = yes").applyTo(start("reference"));

    assertThat(Sites.run(site, start("ten-states")).warnings())
        .singleElement()
        .asString()
        .contains("force-mains = yes under [pumping]");
    assertThat(Sites.run(site, allowed).warnings()).isEmpty();
    assertThat(Sites.run(Sites.of(STREET, (x, y) -> 50 + x / 100), start("ten-states")).warnings())
        .isEmpty();
  }

  /** The street has a climb and a fall that are both too steep for one gravity pipe. */
  @Test
  void theSearchPricesWhatIsWrittenWithItsUpkeep() throws Exception {
    Site site =
        Sites.of(STREET, (x, y) -> x < 200 ? 50 : x < 250 ? 50 + 0.6 * (x - 200) : ridge(x, y) + 5);
    Alternative start = start("reference-pumped", "upkeep-years=30");
    PlacementProblems problems = PlacementProblems.of(site, start);
    Design design = Sites.plan(site, start).getDesign();

    assertThat(design.getUpkeep()).isPositive();
    assertThat(problems.edges().price(problems.drainage()))
        .isCloseTo(design.getCost() + design.getUpkeep(), within(1e-3));
  }

  /** The fall suits a small pipe, but not the large one that the climb above it needs. */
  @ParameterizedTest
  @CsvSource({"0.035, 0.09", "0.04, 0.08", "0.04, 0.09", "0.045, 0.08", "0.045, 0.09"})
  void theSearchDividesAFallThatIsTooSteepForWhatDrainsToIt(double climb, double fall)
      throws Exception {
    Site site =
        Sites.of(
            "(0 0, 700 0)",
            (x, y) -> 50 + fall * Math.min(x, 233) - climb * Math.max(0, Math.min(117, x - 233)));
    Alternative start = start("reference");
    Sites.tenStatesWith(
            "[loads]", "population = 30 /m", "[pumping]", "force-mains = yes", "[larger-pipes]")
        .applyTo(start);
    PlacementProblems problems = PlacementProblems.of(site, start);

    assertThat(problems.edges().price(problems.drainage()))
        .isCloseTo(Sites.plan(site, start).getDesign().getCost(), within(1e-3));
  }

  @Test
  void aSearchKeepsToTheLevelOfAnOutfall() throws Exception {
    Site site = Sites.blocks(2, 1, 1);
    double level = Sites.plan(site).getLayout().getManholes().get(0).getGround() - 6;
    Alternative start = start("reference", "edge-selection=annealing");
    start.getLayout().getManholes().get(0).setFixedInvert(level);

    Alternative plan = Sites.plan(site, start);

    assertThat(Network.of(plan).invert(plan.getLayout().getManholes().get(0))).isEqualTo(level);
  }

  @Test
  void aSearchSaysWhenTheLevelCannotBeMet() throws Exception {
    Alternative start = start("reference", "edge-selection=annealing");
    start.getLayout().getManholes().get(0).setLowestInvert(70.0);

    PlanResult result = Sites.run(Sites.blocks(2, 1, 1), start);

    assertThat(result.failure().orElseThrow()).contains("outfall's lowest invert, 70 m");
  }
}

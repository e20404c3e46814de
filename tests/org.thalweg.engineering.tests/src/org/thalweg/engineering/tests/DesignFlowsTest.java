package org.thalweg.engineering.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.engineering.Rainfall;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.PlanChecker;
import org.thalweg.engineering.check.Rule;
import org.thalweg.engineering.files.Fault;
import org.thalweg.engineering.files.RuleFile;
import org.thalweg.engineering.loads.DesignFlows;
import org.thalweg.engineering.loads.PipeFlow;
import org.thalweg.model.LoadKind;
import org.thalweg.model.LoadLayer;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Network;
import org.thalweg.testing.SiteBuilder;

/** Flows against examples worked step by step: two pipes of 100 m in a street 8 m wide. */
class DesignFlowsTest {
  private static final String TALBOT =
      "idf-curve = sherman~idf-time-in = minutes~idf-a = 2400 mm/h~idf-b = 14~idf-c = 1";

  private final SiteBuilder site = new SiteBuilder("POLYGON ((0 -4, 200 -4, 200 4, 0 4, 0 -4))");
  private final Manhole head = site.manhole("MH1", 0, 0);
  private final Manhole middle = site.manhole("MH2", 100, 0);
  private final Pipe upper = site.pipe("P1", head, middle);
  private final Pipe lower = site.pipe("P2", middle, site.outfall("OF1", 200, 0));

  @Test
  void followsTheRationalMethodDownALine() throws InputException {
    site.design(upper, 0.4, -2, -3);
    RuleSet rules = storm(TALBOT).rules();
    // 100 m by 80 m and a half circle are 1.0513 ha. The 800 m2 of road count 0.9, and the rest
    // 0.45, so C A is 0.5091 ha. In 10 min it rains 2400 / 24 = 100 mm/h: 141.4 L/s.
    PipeFlow first = flow(upper, rules);
    assertThat(first.load().area()).isCloseTo(10_513, withinPercentage(0.3));
    assertThat(first.concentrationTime()).hasValue(600);
    assertThat(first.flow()).isCloseTo(0.1414, withinPercentage(0.3));
    // 400 mm at 1% runs at 1.657 m/s, which takes 60.3 s. Then it rains 95.98 mm/h on 1.0182 ha.
    PipeFlow second = flow(lower, rules);
    assertThat(second.concentrationTime().orElseThrow()).isCloseTo(660.3, within(0.1));
    assertThat(second.intensity().orElseThrow() / Rainfall.MM_PER_HOUR)
        .isCloseTo(95.98, within(0.01));
    assertThat(second.flow()).isCloseTo(0.2715, withinPercentage(0.3));
  }

  @Test
  void takesTheSlowestBranchButNeverLessFlowThanArrives() throws InputException {
    Pipe slow = site.pipe("P3", site.manhole("MH3", 100, 20), middle);
    site.design(upper, 0.4, -2, -3);
    // 300 mm at 0.0001% runs at 0.01368 m/s, so 20 m take 1,462 s.
    site.design(slow, 0.3, -2, -2.00002);
    RuleSet rules = storm(TALBOT).rules();
    PipeFlow below = flow(lower, rules);
    assertThat(below.concentrationTime().orElseThrow()).isCloseTo(2062, within(1.0));
    layer(LoadKind.RUNOFF, "POLYGON ((100 -50, 300 -50, 300 50, 100 50, 100 -50))", 0.05);
    assertThat(flow(lower, rules).isHeld()).isTrue();
    assertThat(flow(lower, rules).flow()).isEqualTo(flow(upper, rules).flow());
  }

  @Test
  void landUsesOverruleTheRulesCoefficients() throws InputException {
    layer(LoadKind.RUNOFF, "POLYGON ((-50 0, 300 0, 300 50, -50 50, -50 0))", 0.2);
    // The north half counts 0.2. The south keeps its half of the 0.5091 ha.
    assertThat(flow(upper, storm(TALBOT).rules()).load().runoffArea())
        .isCloseTo(0.2 * 10_513 / 2 + 5091 / 2.0, withinPercentage(0.3));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void countsEachPieceOfLandAndEachBuildingOnce(long seed) throws InputException {
    Random random = new Random(seed);
    List<Manhole> manholes = new ArrayList<>(List.of(head, middle));
    Geometry band = Network.line(upper).union(Network.line(lower)).buffer(40, 32);
    for (int i = 3; i < 15; i++) {
      Manhole next = site.manhole("MH" + i, random.nextDouble(-200, 200), random.nextDouble(200));
      Pipe pipe = site.pipe("P" + i, next, manholes.get(random.nextInt(manholes.size())));
      band = band.union(Network.line(pipe).buffer(40, 32));
      manholes.add(next);
      layer(LoadKind.PEOPLE, "POINT (%s %s)".formatted(next.getX() + 30, next.getY() - 20), i);
    }
    assertThat(flow(lower, storm(TALBOT).rules()).load().area())
        .isCloseTo(band.getArea(), withinPercentage(0.3));
    assertThat(flow(lower, RuleSets.named("ten-states")).load().people())
        .isCloseTo(102, within(1e-9));
  }

  @Test
  void buildingsReplaceTheDensityAndFollowTheNearestPipe() throws InputException {
    RuleSet rules = RuleSets.named("ten-states");
    layer(LoadKind.PEOPLE, "POINT (90 30)", 500);
    layer(LoadKind.DWELLINGS, "POINT (150 -20)", 160);
    layer(LoadKind.SEWAGE, "POINT (160 10)", 37.9 / 86_400);
    layer(LoadKind.INFLOW, "POINT (100 0)", 0.002);
    layer(LoadKind.STORM_INFLOW, "POINT (100 0)", 5);
    head.setInflow(0.001);
    // 1,000 people give 4.387 L/s, which peaks 3.8 times. 1.6 ha seep 0.448 L/s, and 3 L/s flow in.
    assertThat(flow(lower, rules).flow()).isCloseTo(0.020117, within(1e-6));
    assertThat(flow(upper, rules).load().people()).isEqualTo(500);
    assertThat(flow(upper, rules).load().steadyFlow()).isCloseTo(0.001224, within(1e-9));
    middle.setX(60);
    assertThat(flow(upper, rules).load().people()).isZero();
    assertThat(flow(lower, rules).peakFactor().orElseThrow()).isCloseTo(3.8, within(1e-9));
  }

  @Test
  void reportsWhatItLeavesOut() throws InputException {
    layer(LoadKind.PEOPLE, "POINT (50 101)", 7);
    layer(LoadKind.INFLOW, "POINT (50 500)", 0.004);
    RuleSet rules = RuleSets.named("ten-states");
    assertThat(flow(lower, rules).load().people()).isZero();
    assertThat(flow(upper, rules).flow()).isCloseTo(0.004224, within(1e-9));
    assertThat(warnings(rules))
        .satisfiesExactly(
            said -> assertThat(said).contains("7 people", "100 m", "left out"),
            said -> assertThat(said).contains("point load of 4 L/s"));
    assertThat(warnings(RuleSets.named("reference")).get(0)).contains("no account of 1 building");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "idf-c = 0.698; 30; 46.88",
        "climate-factor = 1.2; 60; 34.68",
        "idf-curve = wenzel~idf-time-in = minutes~idf-a = 100 in/h~idf-b = 16~idf-c = 0.5; 16; 127",
        "idf-curve = table~[rainfall]~duration (min) | intensity (mm/h)~40 | 50~10 | 100; 20; 70.71",
        "idf-curve = table~[rainfall]~duration (min) | intensity (mm/h)~10 | 100~40 | 50; 160; 25"
      })
  void readsEachFormOfCurve(String lines, double minutes, double expected) throws InputException {
    Rainfall rain = storm(lines).rules().loads().rainfall().orElseThrow();
    assertThat(rain.intensity(60 * minutes) / Rainfall.MM_PER_HOUR)
        .isCloseTo(expected, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "idf-a = 2400 mm/h; storm of 10 min",
        "idf-curve = sherman; idf-b is missing",
        "runoff-coefficient = 45; not possible",
        "idf-curve = table~[rainfall]~duration (min) | intensity (mm/h)~10 | 15~30 | 22; not depths",
        "[loads]~population = 50 /ha; only with system = sanitary"
      })
  void refusesImpossibleStorms(String lines, String words) {
    assertThat(storm(lines).faults())
        .map(Fault::describe)
        .singleElement()
        .asString()
        .contains(words);
  }

  private static RuleFile storm(String lines) {
    return RuleFile.parse(
        "town", ("based-on = ten-states-storm~[storm]~" + lines).replace('~', '\n'));
  }

  private void layer(LoadKind kind, String place, double amount) {
    LoadLayer layer = SewerFactory.eINSTANCE.createLoadLayer();
    layer.setKind(kind);
    layer.setPlaces(SiteBuilder.geometry(place));
    layer.setAmounts(new double[] {amount});
    site.site().getLoads().add(layer);
  }

  private PipeFlow flow(Pipe pipe, RuleSet rules) {
    return DesignFlows.of(site.site(), site.alternative(), rules).of(pipe).orElseThrow();
  }

  private List<String> warnings(RuleSet rules) {
    return PlanChecker.check(site.site(), site.alternative(), rules).stream()
        .filter(finding -> finding.rule() == Rule.LOADS)
        .map(Finding::message)
        .toList();
  }
}

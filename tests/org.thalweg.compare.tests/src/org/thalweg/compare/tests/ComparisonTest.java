package org.thalweg.compare.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.compare.NamedPlan;
import org.thalweg.compare.report.CsvTable;
import org.thalweg.compare.table.Appraisal;
import org.thalweg.compare.table.Comparison;
import org.thalweg.compare.table.Measure;
import org.thalweg.engineering.DropStructures;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.Rule;
import org.thalweg.formats.save.Exporters;
import org.thalweg.model.Alternative;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Network;

/** The table's figures, and what it says where they are not like for like. */
class ComparisonTest {
  private static final String PUMPED = "reference-pumped";

  private Site site;
  private Alternative first;

  @BeforeEach
  void planTheTown() throws Exception {
    site = Town.site();
    first = Town.plan(site, "First", "reference");
  }

  static List<CSVRecord> rows(String csv) throws IOException {
    return CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(csv)).getRecords();
  }

  private static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private static double sum(List<CSVRecord> rows, String column, Predicate<CSVRecord> counted) {
    return rows.stream().filter(counted).mapToDouble(row -> number(row, column)).sum();
  }

  private Comparison compare() throws InputException {
    List<NamedPlan> plans = Town.plans(site);
    return Comparison.of(plans, Comparison.usualBaseline(plans));
  }

  @Test
  void theSumsAreThoseOfTheExportedTables(@TempDir Path folder) throws Exception {
    Alternative shallow = Town.plan(site, "Shallow", "reference", "max-depth=2.6");
    Exporters.export("csv", site, shallow, folder);
    List<CSVRecord> pipes = rows(Files.readString(folder.resolve("pipes.csv")));
    List<CSVRecord> manholes = rows(Files.readString(folder.resolve("manholes.csv")));
    long pumps = manholes.stream().filter(row -> row.get("kind").equals("pump")).count();
    double laid = sum(pipes, "cost", row -> true);

    CSVRecord table = rows(CsvTable.of(compare())).get(1);

    assertThat(pumps).isPositive();
    assertThat(number(table, "lift_stations")).isEqualTo(pumps);
    assertThat(number(table, "manholes")).isEqualTo(manholes.size());
    assertThat(number(table, "pipe_cost") + number(table, "excavation_cost"))
        .isCloseTo(laid, within(0.5));
    assertThat(number(table, "manhole_cost")).isEqualTo(10_000.0 * manholes.size());
    assertThat(number(table, "pumping_cost")).isEqualTo(250_000.0 * pumps);
    assertThat(number(table, "capital_cost"))
        .isCloseTo(laid + 10_000.0 * manholes.size() + 250_000.0 * pumps, within(0.5));
    assertThat(number(table, "capital_cost_difference"))
        .isCloseTo(shallow.getDesign().getCost() - first.getDesign().getCost(), within(0.01));
    assertThat(number(table, "pipe_length_m"))
        .isCloseTo(sum(pipes, "length_m", row -> true), within(0.01));
    for (CSVRecord pipe : pipes) {
      String size = pipe.get("diameter_m");
      assertThat(number(table, "length_" + Math.round(1000 * number(pipe, "diameter_m")) + "mm_m"))
          .isCloseTo(
              sum(pipes, "length_m", row -> row.get("diameter_m").equals(size)), within(0.01));
    }
    double depthByLength =
        pipes.stream()
            .mapToDouble(
                row ->
                    -(number(row, "invert_up_m") + number(row, "invert_down_m"))
                        / 2
                        * number(row, "length_m"))
            .sum();
    assertThat(number(table, "mean_depth_m"))
        .isCloseTo(depthByLength / number(table, "pipe_length_m"), within(1e-3));
    assertThat(number(table, "greatest_depth_m"))
        .isCloseTo(
            manholes.stream().mapToDouble(row -> -number(row, "invert_m")).max().orElseThrow(),
            within(1e-3));
  }

  @Test
  void thePartsAddUpToTheTotalWithUpkeep() throws Exception {
    Alternative kept = Town.plan(site, "Kept", PUMPED, "max-depth=2.6", "upkeep-years=30");

    Appraisal plan = compare().plans().get(1);

    assertThat(Measure.UPKEEP.of(plan)).isPositive();
    assertThat(Measure.COST_PARTS.stream().mapToDouble(part -> part.of(plan)).sum())
        .isCloseTo(Measure.TOTAL_COST.of(plan), within(0.01))
        .isCloseTo(kept.getDesign().getCost() + kept.getDesign().getUpkeep(), within(0.01));
  }

  @Test
  void dropStructuresArePricedApartFromTheirManholes() throws Exception {
    RuleSet rules =
        RuleSets.named("reference").toBuilder()
            .dropStructures(new DropStructures(0.6, 900))
            .build();
    Network network = Network.of(first);
    long drops =
        first.getDesign().getPipes().stream()
            .filter(sized -> sized.getPipe().getTo().getKind() == ManholeKind.MANHOLE)
            .filter(sized -> sized.getInvertDown() - network.invert(sized.getPipe().getTo()) >= 0.6)
            .count();

    Appraisal plan = Comparison.under(rules, Town.plans(site), 0).baseline();

    assertThat(Measure.DROP_COST.of(plan)).isPositive().isEqualTo(900.0 * drops);
    assertThat(Measure.MANHOLE_COST.of(plan)).isEqualTo(10_000 * Measure.MANHOLES.of(plan));
    assertThat(Measure.CAPITAL_COST.of(plan))
        .isCloseTo(first.getDesign().getCost() + 900 * drops, within(0.01));
  }

  @Test
  void differencesAreFromTheMarkedBaseline() throws Exception {
    site.setBaseline(Town.plan(site, "Close", "reference", "max-spacing=40"));

    Comparison comparison = compare();

    assertThat(comparison.baseline().name()).isEqualTo("Close");
    assertThat(comparison.difference(Measure.MANHOLES, comparison.plans().get(0))).isNegative();
    assertThat(comparison.warnings()).isEmpty();
    assertThat(comparison.front(Measure.MANHOLES)).containsExactly(comparison.plans().get(0));
  }

  @Test
  void costsUnderOtherRulesHaveNoDifferenceUntilAllAreUnderOne() throws Exception {
    Town.plan(site, "Wide", PUMPED, "max-spacing=110", "upkeep-years=30");

    Comparison own = compare();
    Comparison one = Comparison.under(RuleSets.named("reference"), Town.plans(site), 0);

    assertThat(own.warnings()).singleElement().asString().contains("not comparable", PUMPED);
    assertThat(own.difference(Measure.CAPITAL_COST, own.plans().get(1))).isNaN();
    assertThat(own.difference(Measure.MANHOLES, own.plans().get(1))).isNegative();
    assertThat(own.plans().get(1).breaches()).isEmpty();
    assertThat(one.costsAreComparable()).isTrue();
    assertThat(one.difference(Measure.CAPITAL_COST, one.plans().get(1))).isNegative();
    assertThat(one.plans().get(1).breaches()).extracting(Finding::rule).containsOnly(Rule.SPACING);
    assertThat(one.front(Measure.MANHOLES)).containsExactly(one.baseline());
    assertThat(site.getAlternatives().get(1).getRules()).isEqualTo(PUMPED);
  }

  @Test
  void otherTermsOfUpkeepLeaveOnlyCapitalComparable() throws Exception {
    site.getAlternatives().clear();
    Town.plan(site, "Ten", PUMPED, "upkeep-years=10");
    Town.plan(site, "Fifty", PUMPED, "upkeep-years=50");

    Comparison own = compare();
    Comparison one =
        Comparison.under(RuleSets.of(PUMPED, Map.of("upkeep-years", "20")), Town.plans(site), 0);

    assertThat(own.warnings()).singleElement().asString().contains("10 years", "50 years");
    assertThat(own.difference(Measure.CAPITAL_COST, own.plans().get(1))).isFinite();
    assertThat(own.difference(Measure.TOTAL_COST, own.plans().get(1))).isNaN();
    assertThat(one.difference(Measure.TOTAL_COST, one.plans().get(1))).isFinite();
  }

  @Test
  void staleMissingAndEditedDesignsAreMarked() throws Exception {
    first.getDesign().setStale(true);
    first.setEdited(true);
    Town.plan(site, "Bare", "reference").setDesign(null);
    Town.plan(site, "Part", "reference").getDesign().getPipes().remove(0);

    List<Appraisal> plans = compare().plans();

    assertThat(plans)
        .extracting(Appraisal::marks)
        .containsExactly(
            List.of("design stale", "edited"), List.of("no design"), List.of("design incomplete"));
    assertThat(Measure.CAPITAL_COST.of(plans.get(1))).isNaN();
    assertThat(Measure.CAPITAL_COST.of(plans.get(2))).isNaN();
    assertThat(compare().warnings()).hasSize(3);
  }

  @Test
  void plansOfOneNameAreToldApart() throws Exception {
    Town.plan(site, "First", "reference");
    List<NamedPlan> plans =
        List.of(
            Town.plans(site).get(0), Town.plans(site).get(1), NamedPlan.of("b.sewer", site, first));

    assertThat(Comparison.of(plans, 0).plans())
        .extracting(Appraisal::name)
        .containsExactly("First (A1)", "First (A2)", "First (b.sewer)");
  }

  @Test
  void otherProjectionsAndPlacesAreRefusedAndOtherStreetsFlagged() throws Exception {
    Site projected = Town.site();
    projected.setCrs("EPSG:32619");

    assertThatThrownBy(() -> against(projected))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("town.sewer", "local coordinates", "other.sewer", "EPSG:32619");
    assertThatThrownBy(() -> against(Town.site("LINESTRING(9000 0, 9300 0)")))
        .hasMessageContaining("different places, 8.6 km apart");
    assertThat(against(Town.site("LINESTRING(0 0, 400 0)")).warnings())
        .singleElement()
        .asString()
        .contains("not for the same streets");
    assertThat(against(Town.site()).warnings()).isEmpty();
  }

  private Comparison against(Site other) throws InputException {
    return Comparison.of(
        List.of(Town.plans(site).get(0), NamedPlan.of("other.sewer", other, first)), 0);
  }
}

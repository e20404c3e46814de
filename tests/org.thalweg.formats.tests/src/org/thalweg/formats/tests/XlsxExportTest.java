package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.check.Quantities;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.formats.save.Exporters;
import org.thalweg.model.Manhole;
import org.thalweg.model.io.InputException;
import org.thalweg.survey.Terrains;
import org.thalweg.testing.SiteBuilder;

/** The workbook, read back by a separate library and held against figures worked by hand. */
class XlsxExportTest {
  private static final int HEADING_ROW = 4;

  @TempDir Path folder;

  /** A run of 100 m and 50 m, and a branch of 30 m that drops into its middle manhole. */
  private static SiteBuilder tee() {
    SiteBuilder plan = new SiteBuilder("POLYGON ((-5 -5, 155 -5, 155 35, -5 35, -5 -5))");
    plan.alternative().setRules("ten-states");
    Manhole junction = plan.manhole("MH10", 100, 0);
    plan.design(plan.pipe("P3", junction, plan.outfall("OF1", 150, 0)), 0.25, -3.3, -3.5);
    plan.design(plan.pipe("P2", plan.manhole("MH2", 100, 30), junction), 0.2, -2.2, -2.4);
    plan.design(plan.pipe("P1", plan.manhole("MH1", 0, 0), junction), 0.2, -2.2, -3.2)
        .setFlow(0.01);
    return plan;
  }

  private Path export(SiteBuilder plan) throws InputException {
    return Exporters.export("xlsx", plan.site(), plan.alternative(), folder.resolve("plan.xlsx"))
        .get(0);
  }

  /** The rows under the headings, as far as the notes: numbers and texts by heading. */
  private static List<Map<String, Object>> read(Path file, String tab) throws IOException {
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      List<Row> rows = book.findSheet(tab).orElseThrow().read();
      Row headings =
          rows.stream().filter(row -> row.getRowNum() == HEADING_ROW).findFirst().orElseThrow();
      List<Map<String, Object>> table = new ArrayList<>();
      for (Row row : rows) {
        if (row.getRowNum() == HEADING_ROW + 1 + table.size()
            && row.stream().anyMatch(cell -> cell != null && !cell.getText().isEmpty())) {
          Map<String, Object> values = new HashMap<>();
          for (Cell cell : row) {
            if (cell != null && cell.getType() != CellType.EMPTY) {
              assertThat(cell.getType()).isIn(CellType.NUMBER, CellType.STRING);
              values.put(
                  headings.getCellText(cell.getColumnIndex()),
                  cell.getType() == CellType.NUMBER
                      ? (Object) cell.asNumber().doubleValue()
                      : cell.asString());
            }
          }
          table.add(values);
        }
      }
      return table;
    }
  }

  private static void assertFigures(Map<String, Object> row, Map<String, Double> expected) {
    expected.forEach(
        (heading, value) ->
            assertThat((Double) row.get(heading)).as(heading).isCloseTo(value, within(0.006)));
  }

  @Test
  void theDesignSheetAgreesWithAHandCalculation() throws InputException, IOException {
    List<Map<String, Object>> rows = read(export(tee()), "Design sheet");
    assertThat(rows).extracting(row -> row.get("Pipe")).containsExactly("P1", "P2", "P3");
    assertThat(rows).extracting(row -> row.get("Run")).containsExactly(1.0, 2.0, 1.0);
    assertThat(rows.get(0)).containsEntry("Material", "PVC").containsEntry("To", "MH10");
    // Manning: 0.05^(2/3) x 0.01^(1/2) / 0.013 = 1.044 m/s, over 0.03142 square metres.
    assertFigures(
        rows.get(0),
        Map.of(
            "Length (m)",
            100.0,
            "Size (mm)",
            200.0,
            "Slope (%)",
            1.0,
            "Full capacity (L/s)",
            32.80,
            "Flow / capacity (%)",
            30.49,
            "Cover up (m)",
            2.0,
            "Cover down (m)",
            3.0));
    // At 30.5% of its capacity a pipe runs 37.9% deep, at 0.878 of its full velocity.
    assertFigures(
        rows.get(0), Map.of("Full velocity (m/s)", 1.044, "Actual velocity (m/s)", 0.917));
  }

  @Test
  void theLeastCoverIsThatUnderADipBetweenManholes() throws InputException, IOException {
    SiteBuilder plan = tee();
    plan.site().setTerrain(Terrains.level(-1));
    plan.alternative().getLayout().getManholes().forEach(manhole -> manhole.setGround(0));
    // 2 m from its head, the crown is at -2.02.
    assertFigures(
        read(export(plan), "Design sheet").get(0),
        Map.of("Cover up (m)", 2.0, "Least cover (m)", 1.02));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ten-states", "ten-states-storm"})
  void theLoadsOnTheSheetGiveItsDesignFlow(String rules) throws InputException, IOException {
    SiteBuilder plan = tee();
    plan.alternative().setRules(rules);
    plan.alternative().setDesign(null);
    Map<String, Object> last = read(export(plan), "Design sheet").get(2);
    ToDoubleFunction<String> figure = heading -> (Double) last.get(heading);
    double litres =
        rules.endsWith("storm")
            ? figure.applyAsDouble("C")
                * figure.applyAsDouble("Area (ha)")
                * figure.applyAsDouble("Intensity (mm/h)")
                / 0.36
            : figure.applyAsDouble("Mean sewage (L/s)") * figure.applyAsDouble("Peak factor")
                + figure.applyAsDouble("Steady flow (L/s)");
    assertThat(figure.applyAsDouble("Design flow (L/s)"))
        .isPositive()
        .isCloseTo(litres, within(1e-6));
  }

  @Test
  void customaryUnitsAndOwnCoordinatesAreUsed() throws InputException, IOException {
    SiteBuilder plan = tee();
    plan.alternative().getSettings().put("units", "us");
    plan.alternative().getSettings().put("max-spacing", "121.92");
    plan.site().setSourceUnit(0.3048);
    Path file = export(plan);
    assertThat(read(file, "Design basis"))
        .contains(Map.of("Item", "Solver settings", "Value", "units = us; max-spacing = 400 ft"));
    assertFigures(
        read(file, "Design sheet").get(0),
        Map.of("Length (ft)", 328.08, "Full capacity (cfs)", 1.158, "Invert up (ft)", -7.22));
    assertFigures(
        read(file, "Manhole schedule").get(1),
        Map.of("Easting (ft)", 328.08, "Northing (ft)", 98.43));
    assertFigures(
        read(file, "Bill of quantities").get(1),
        Map.of("Quantity", 98.43, "Rate (USD)", 195 * 0.3048));
  }

  @Test
  void theManholeScheduleHasEachInletAndItsDrop() throws InputException, IOException {
    List<Map<String, Object>> rows = read(export(tee()), "Manhole schedule");
    assertThat(rows)
        .extracting(row -> row.get("Manhole"))
        .containsExactly("MH1", "MH2", "MH10", "OF1");
    assertThat(rows.get(2)).containsEntry("In 1 pipe", "P1").containsEntry("In 2 pipe", "P2");
    assertThat(rows.get(2).get("Remarks")).asString().contains("Drop structure on P2");
    assertFigures(
        rows.get(2),
        Map.of(
            "Depth (m)", 3.3, "Out invert (m)", -3.3, "In 1 drop (m)", 0.1, "In 2 drop (m)", 0.9));
  }

  @Test
  void theBillHasTheRatesOfTheRules() throws InputException, IOException {
    assertThat(read(export(tee()), "Bill of quantities"))
        .filteredOn(row -> row.containsKey("Rate (USD)"))
        .extracting(
            row ->
                String.format(
                    Locale.ROOT,
                    "%s, %s: %.0f at %.0f",
                    row.get("Description"),
                    row.getOrDefault("Depth", "any"),
                    row.get("Quantity"),
                    row.get("Rate (USD)")))
        .containsExactly(
            "200 mm PVC gravity sewer, up to 2.5 m: 30 at 195",
            "200 mm PVC gravity sewer, 2.5 to 3 m: 100 at 225",
            "250 mm PVC gravity sewer, 3 to 4 m: 50 at 310",
            "Manhole, largest pipe 200 mm, up to 3 m: 2 at 6000",
            "Manhole, largest pipe 250 mm, 3 to 4.5 m: 1 at 8000",
            "Outfall, largest pipe 250 mm, 3 to 4.5 m: 1 at 8000",
            "Drop structure, any: 1 at 2500");
  }

  @ParameterizedTest
  @CsvSource({"1, ten-states", "2, reference", "3, uk-foul", "4, ten-states"})
  void theBillSumsToTheCostAndEachPipeFollowsItsFeeders(long seed, String rules)
      throws InputException, IOException {
    SiteBuilder plan = RandomSewer.of(seed, 40);
    plan.alternative().setRules(rules);
    plan.alternative().getLayout().getPipes().get(0).setExisting(true);
    Path file = export(plan);

    double cost = Quantities.of(plan.alternative(), RuleSets.of(plan.alternative())).cost();
    List<Map<String, Object>> bill = read(file, "Bill of quantities");
    ToDoubleFunction<Map<String, Object>> amount =
        row ->
            row.entrySet().stream()
                .filter(cell -> cell.getKey().startsWith("Amount"))
                .mapToDouble(cell -> (Double) cell.getValue())
                .sum();
    assertThat(bill.stream().filter(row -> row.containsKey("Quantity")).mapToDouble(amount).sum())
        .isCloseTo(cost, within(0.01));
    assertThat(amount.applyAsDouble(bill.get(bill.size() - 1))).isCloseTo(cost, within(0.01));

    Set<Object> drained = new HashSet<>();
    for (Map<String, Object> row : read(file, "Design sheet")) {
      assertThat(drained).doesNotContain(row.get("To"));
      drained.add(row.get("From"));
    }
    assertThat(drained).hasSize(40);
  }

  @Test
  void theBasisTellsTheUsersFiguresFromAssumedOnes() throws InputException, IOException {
    SiteBuilder plan = tee();
    RuleSource.ofText("town.rules", "based-on = ten-states\n[depth]\nmin-cover = 2.5 m\n")
        .applyTo(plan.alternative());
    Path file = export(plan);
    assertThat(read(file, "Design basis"))
        .contains(
            Map.of("Item", "Least cover", "Value", "2.5 m", "Source", "town.rules"),
            Map.of("Item", "Greatest depth", "Value", "8 m", "Source", "ten-states: Assumed"));
    assertThat(read(file, "Findings"))
        .anyMatch(
            row ->
                row.get("Severity").equals("Error")
                    && row.get("Finding").toString().contains("cover"));
    assertThat(read(file, "Design sheet").get(0).get("Remarks"))
        .asString()
        .contains("Breaks: Cover");
  }

  @Test
  void aNameThatLooksLikeAFormulaStaysText() throws InputException, IOException {
    SiteBuilder plan = tee();
    plan.site().setName("=HYPERLINK(\"x\") <&>\u0001");
    plan.alternative().getLayout().getPipes().get(2).setId("=1+1");
    Path file = export(plan);
    assertThat(read(file, "Design sheet").get(0)).containsEntry("Pipe", "=1+1");
    assertThat(read(file, "Design basis"))
        .contains(Map.of("Item", "Site", "Value", "=HYPERLINK(\"x\") <&> "));
    try (ZipFile zip = new ZipFile(file.toFile())) {
      String xml =
          new String(
              zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(),
              StandardCharsets.UTF_8);
      assertThat(xml)
          .doesNotContain("<f>")
          .contains("state=\"frozen\"", "orientation=\"landscape\"");
    }
  }

  @Test
  void aLayoutWithoutADesignHasBlanksAndNotZeros() throws InputException, IOException {
    SiteBuilder plan = tee();
    plan.alternative().setDesign(null);
    Map<String, Object> row = read(export(plan), "Design sheet").get(0);
    assertThat(row)
        .containsKey("Length (m)")
        .doesNotContainKeys("Size (mm)", "Slope (%)", "Invert up (m)");
    assertThat(row.get("Remarks")).asString().contains("Not designed");
  }
}

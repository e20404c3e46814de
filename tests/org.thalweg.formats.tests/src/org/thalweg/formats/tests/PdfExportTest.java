package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.formats.ExportRequest;
import org.thalweg.formats.save.Exporters;
import org.thalweg.formats.tests.PrintedPage.Drawn;
import org.thalweg.formats.tests.PrintedPage.Lettering;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.Utility;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Network;
import org.thalweg.testing.SiteBuilder;

/** The drawing set, measured from what its pages print. */
class PdfExportTest {
  private static final double SEWER_PEN = 2.8;

  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();

  /** One pipe of 80 m that falls 2 m. */
  private static SiteBuilder street() {
    SiteBuilder plan = new SiteBuilder("POLYGON ((-9 -9, 57 -9, 57 73, -9 73, -9 -9))");
    plan.design(
        plan.pipe("P1", plan.manhole("MH1", 0, 0), plan.outfall("OF1", 48, 64)), 0.2, -2.2, -4.2);
    return plan;
  }

  private ExportRequest request(SiteBuilder plan, Map<String, String> settings)
      throws InputException {
    return ExportRequest.of(plan.site(), plan.alternative(), folder.resolve("plan.pdf"))
        .withSettings(Exporters.named("pdf").settings(settings))
        .withWarnings(warnings::add);
  }

  private Path export(SiteBuilder plan, Map<String, String> settings) throws InputException {
    return Exporters.export(Exporters.named("pdf"), request(plan, settings)).get(0);
  }

  private List<PrintedPage> print(SiteBuilder plan, Map<String, String> settings)
      throws InputException, IOException {
    return PrintedPage.of(export(plan, settings));
  }

  private static double sewerMillimetres(PrintedPage page) {
    return page.paths.stream()
        // The legend's sample is in the gutter.
        .filter(drawn -> Math.abs(drawn.pen() - SEWER_PEN) < 1e-3 && drawn.operator().equals("S"))
        .filter(drawn -> drawn.path().getEnvelopeInternal().getMinX() > 50)
        .mapToDouble(drawn -> drawn.path().getLength())
        .sum();
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {
        "si, auto, , 420, 1000, H 1:1000",
        "si, a1, , 841, 500, H 1:500",
        "si, a2, 750, 594, 750, H 1:750",
        "us, auto, , 431.8, 1200, H 1\" = 100'",
        "us, arch-d, 480, 914.4, 480, H 1\" = 40'"
      })
  void planAndProfileAreAtTheStatedScale(
      String units, String paper, String scale, double width, double ratio, String stated)
      throws InputException, IOException {
    SiteBuilder plan = street();
    plan.alternative().getSettings().put("units", units);
    PrintedPage sheet =
        print(plan, Map.of("paper", paper, "scale", Objects.toString(scale, ""))).get(1);

    assertThat(sheet.paper.getWidth()).isCloseTo(width, within(0.01));
    assertThat(sheet.words()).contains(stated, "N").anyMatch(text -> text.startsWith("No terrain"));
    assertThat(sewerMillimetres(sheet)).isCloseTo(80_000 / ratio, within(0.05));
    Envelope bore =
        sheet.paths.stream()
            .filter(drawn -> drawn.operator().equals("b"))
            .map(Drawn::path)
            .max(Comparator.comparingDouble(LineString::getLength))
            .orElseThrow()
            .getEnvelopeInternal();
    assertThat(bore.getWidth()).isCloseTo(80_000 / ratio, within(0.05));
    assertThat(bore.getHeight())
        .as("fall and diameter, exaggerated ten times")
        .isCloseTo(22_000 / ratio, within(0.05));
  }

  @Test
  void aCurvedPipeIsDrawnOnItsArcAndStatesItsRadius() throws InputException, IOException {
    SiteBuilder plan = street();
    plan.alternative().getLayout().getPipes().get(0).setBulge(0.5);
    PrintedPage sheet = print(plan, Map.of()).get(1);

    assertThat(sewerMillimetres(sheet)).isCloseTo(2 * 50 * Math.asin(40 / 50.0), within(0.1));
    assertThat(sheet.words()).contains("P1, 92.7 m, radius 50.0 m: 200 mm at 2.157%");
  }

  @Test
  void theScaleBarMeasuresTrue() throws InputException, IOException {
    PrintedPage sheet = print(street(), Map.of()).get(1);
    Function<String, Coordinate> mark =
        text ->
            sheet.texts.stream()
                .filter(each -> each.text().equals(text))
                .map(each -> each.box().getEnvelopeInternal().centre())
                .filter(at -> at.y < 40)
                .findFirst()
                .orElseThrow();
    assertThat(mark.apply("40").x - mark.apply("0").x).isCloseTo(40, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({"1, 1000", "2, 1000", "3, 2000", "4, 250"})
  void everyPipeIsDrawnOnceAndNoTextMeetsAnother(long seed, int scale)
      throws InputException, IOException {
    SiteBuilder plan = RandomSewer.of(seed, 22);
    plan.site().setName("A project with a very long name indeed ".repeat(12));
    plan.alternative().getLayout().getManholes().get(3).setId("W".repeat(60));
    List<PrintedPage> pages = print(plan, Map.of("scale", Integer.toString(scale)));

    List<Pipe> pipes = plan.alternative().getLayout().getPipes();
    assertThat(pages.stream().mapToDouble(PdfExportTest::sewerMillimetres).sum() * scale / 1000)
        .isCloseTo(pipes.stream().mapToDouble(Network::length).sum(), within(0.5));
    assertThat(pages.stream().flatMap(page -> page.words().stream()))
        .containsAll(pipes.stream().map(Pipe::getId).toList());
    for (int number = 1; number <= pages.size(); number++) {
      PrintedPage page = pages.get(number - 1);
      assertThat(page.words()).contains("Sheet " + number + " of " + pages.size());
      Envelope border = new Envelope(page.paper);
      border.expandBy(-9);
      for (Lettering text : page.texts) {
        assertThat(border.contains(text.box().getEnvelopeInternal())).as(text.text()).isTrue();
        assertThat(
                page.texts.stream()
                    .filter(other -> other != text && other.box().intersects(text.box()))
                    .map(Lettering::text))
            .as("what meets %s on sheet %d", text.text(), number)
            .isEmpty();
      }
    }
  }

  @Test
  void aRunThatOutgrowsItsSheetNamesTheNext() throws InputException, IOException {
    List<PrintedPage> pages = print(street(), Map.of("scale", "200"));
    assertThat(pages.get(1).words()).contains("Run 1: MH1 to 0+040.00", "Match line", "sheet 3");
    assertThat(pages.get(2).words()).contains("Run 1: 0+040.00 to OF1", "Match line", "sheet 2");
  }

  @Test
  void levelsThatDoNotFitTakeASmallerScaleAndSaySo() throws InputException, IOException {
    assertThat(print(street(), Map.of("vertical-scale", "20")).get(1).words()).contains("V 1:100");
    assertThat(warnings).singleElement().asString().contains("do not fit at 1:20");
  }

  @Test
  void aCrossingShowsItsClearance() throws InputException, IOException {
    SiteBuilder plan = street();
    Utility main = SiteBuilder.utility(plan.site(), "U1", "LINESTRING Z (0 32 -1.5, 50 32 -1.5)");
    main.setName("water main");
    main.setDiameter(0.15);
    // Halfway, the crown is at -3.
    assertThat(print(plan, Map.of()).get(1).words())
        .contains("invert -1.500", "clearance 1.50 m", "Utility");
  }

  @Test
  void aPlanThatIsUnfitSaysSoOnEverySheet() throws InputException, IOException {
    SiteBuilder plan = RandomSewer.of(1, 3);
    Map<String, String> issued = Map.of("status", "For construction");
    assertThat(print(plan, issued))
        .allSatisfy(
            page ->
                assertThat(page.words())
                    .doesNotContain("For construction")
                    .anyMatch(text -> text.startsWith("BREAKS ITS RULES")));
    plan.alternative().getDesign().setStale(true);
    assertThat(print(plan, issued))
        .allSatisfy(
            page -> assertThat(page.words()).anyMatch(text -> text.startsWith("STALE DESIGN")));
    plan.alternative().setDesign(null);
    assertThat(print(plan, issued))
        .allSatisfy(
            page -> assertThat(page.words()).anyMatch(text -> text.startsWith("NOT DESIGNED")));
  }

  @Test
  void aHalfEditedLayoutStillPrints() throws InputException, IOException {
    SiteBuilder plan = new SiteBuilder("POLYGON EMPTY");
    assertThat(print(plan, Map.of()).get(0).words()).contains("Key plan");
    Manhole one = plan.manhole("MH1", 0, 0);
    Manhole two = plan.manhole("MH2", 30, 0);
    Manhole same = plan.manhole("MH3", 30, 0);
    plan.pipe("loop-1", one, two);
    plan.pipe("loop-2", two, one);
    plan.design(plan.pipe("fork", two, same), 0.2, -2, -2.1);
    same.setGround(Double.NaN);
    assertThat(print(plan, Map.of()).stream().flatMap(page -> page.words().stream()))
        .contains("loop-1", "loop-2", "fork");
  }

  @Test
  void anyTextPrintsAndAMissingLetterIsReported() throws InputException, IOException {
    PrintedPage sheet =
        print(
                street(),
                Map.of("client", "Łódź (Ω) \\ Киев", "firm", "\u0378\u0007\uDBFF\uDFF0 & Co"))
            .get(0);
    assertThat(sheet.words()).contains("Łódź (Ω) \\ Киев", "□ □ & Co");
    assertThat(warnings).singleElement().asString().contains("\u0378", "font");
  }

  @Test
  void aLetterThatTheBuiltInFontLacksComesFromAnInstalledOne() throws InputException, IOException {
    assumeTrue(Files.exists(Path.of("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf")));
    assertThat(print(street(), Map.of("client", "თბილისი")).get(0).words()).contains("თბილისი");
    assertThat(warnings).isEmpty();
  }

  @Test
  void theBandOfAStormSewerGivesItsFlow() throws InputException, IOException {
    SiteBuilder plan = street();
    RuleSource.ofText(
            "storm.rules",
            """
            based-on = ten-states-storm
            [storm]
            catchment-width = 50 m
            runoff-coefficient = 0.5
            road-runoff-coefficient = same
            inlet-time = 10 min
            idf-curve = sherman
            idf-time-in = minutes
            idf-a = 1800 mm/h
            idf-b = 10
            idf-c = 1
            """)
        .applyTo(plan.alternative());
    plan.alternative().setDesign(null);
    // 80 m by 50 m with round ends, at 1800 / (10 + 10) mm/h: 0.5 x 0.596 x 90 / 0.36 L/s.
    assertThat(print(plan, Map.of()).get(1).words())
        .contains("Area (ha) / C", "0.60 / 0.50", "Tc (min) / rain (mm/h)", "10.0 / 90.0")
        .anyMatch(text -> text.startsWith("74.5"));
  }

  @Test
  void onePlanGivesTheSameBytes() throws InputException, IOException {
    byte[] first = Files.readAllBytes(export(RandomSewer.of(5, 8), Map.of()));
    assertThat(export(RandomSewer.of(5, 8), Map.of())).hasBinaryContent(first);
  }

  @Test
  void aCancelledOrRefusedExportLeavesTheOldFile() throws InputException, IOException {
    Path old = Files.writeString(folder.resolve("plan.pdf"), "old");
    NullProgressMonitor cancelled = new NullProgressMonitor();
    cancelled.setCanceled(true);
    assertThatThrownBy(
            () ->
                Exporters.export(
                    Exporters.named("pdf"), request(street(), Map.of()).withMonitor(cancelled)))
        .isInstanceOf(OperationCanceledException.class);
    assertThatThrownBy(() -> export(street(), Map.of("font", old.toString())))
        .hasMessageContainingAll("plan.pdf", "not a TrueType font");
    assertThatThrownBy(() -> export(street(), Map.of("scale", "1:500")))
        .hasMessageContaining("a whole number from 100 to 10000");
    assertThatThrownBy(() -> export(street(), Map.of("size", "a1")))
        .hasMessageContainingAll("no setting \"size\"", "paper");
    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("plan.pdf");
  }
}

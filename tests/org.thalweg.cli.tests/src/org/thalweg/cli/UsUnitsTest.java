package org.thalweg.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.reasons.PipeReasons;
import org.thalweg.model.Alternative;
import org.thalweg.model.Pipe;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.model.query.Ground;
import org.thalweg.model.query.Network;
import org.thalweg.testing.TestFiles;

/** Sweeps all that is written of a plan in US customary units for figures that stayed in SI. */
class UsUnitsTest {
  private static final Pattern SI =
      Pattern.compile(
          ".{0,40}(\\d /?(k?m|mm|m/s|m3/s|m³|L|L/[sd]|Pa|ha)\\b|\\((m|mm|m/s|L/s|ha)\\)|(each|per|square) (metre|hectare)).{0,20}");

  private static Path folder = Path.of("");
  private static Run planned = new Run(0, "", "");

  @BeforeAll
  static void planOnce(@TempDir Path temporary) {
    folder = temporary;
    planned = plan("us", "--units", "us", "--max-spacing", "300ft");
    assertThat(planned.status()).as(planned.err()).isZero();
  }

  @Test
  void thePlanAndItsFilesShowNoSiFigure() throws IOException {
    assertThat(planned.out()).containsPattern("[\\d,]+ ft of .* in").contains("USD ");
    assertNoSi(planned.out() + planned.err());
    assertNoSi(read("us/summary.json").replaceAll("\"note\" : .*", ""));
    // The size of the paper is in millimetres for the printer.
    assertNoSi(read("us/plan.svg").replaceAll("<[^>]*>", "\n"));
    assertThat(read("us/plan.svg").replace("&quot;", "\"")).containsPattern("SCALE 1\" = \\d+0");
    Run.of("export", plan(), "--out", folder.resolve("plan.dxf"));
    assertNoSi(read("plan.dxf"));
  }

  @Test
  void findingsAndReasonsShowNoSiFigure() throws IOException, InputException {
    Path strict =
        Files.writeString(
            folder.resolve("strict.rules"),
            """
        based-on = ten-states
        units = us
        [layout]
        max-spacing = 100 ft
        curb-clearance = 10 ft
        service-reach = 20 ft
        [depth]
        min-cover = 9 ft
        max-depth = 12 ft
        [manholes]
        min-drop = 6 in
        [hydraulics]
        min-velocity = 5 ft/s
        """);
    Run checked = Run.of("check", plan(), "--rules", strict);
    assertThat(checked.out()).as(checked.err()).contains("100 ft", "9 ft", "5 ft/s");
    assertNoSi(checked.out());
    assertNoSi(Run.of("rules", strict).out().replaceAll("ten-states: .*", ""));
    Alternative plan = SewerFile.load(plan()).getAlternatives().get(0);
    for (Pipe pipe : plan.getLayout().getPipes()) {
      assertNoSi(
          PipeReasons.of(Network.of(plan), pipe, RuleSets.of(plan), Ground.UNKNOWN)
              .orElseThrow()
              .toString());
    }
  }

  @Test
  void aFailureShowsNoSiFigure() {
    Run failed = plan("high", "--units", "us", "--outfall-invert", "137ft");
    assertThat(failed.err()).contains("137 ft");
    assertNoSi(failed.out() + failed.err());
  }

  @Test
  void aComparisonShowsNoSiFigure() throws IOException {
    Path swept = folder.resolve("swept.sewer");
    Run sweep = Run.of("sweep", plan(), "--vary", "max-spacing=200ft", "--out", swept);
    Run compared = Run.of("compare", swept, "--report", folder.resolve("report.html"));
    assertThat(compared.out()).contains("Pipe length (ft)", "Spacing 200ft");
    String report = read("report.html").replaceAll("(?s)<style>.*</style>|<[^>]*>", "\n");
    // A place is in the drawing's own coordinates, which are metres whatever the plan's units.
    String outfall = "OF1 at 1028.0 E, 2061.0 N (m)";
    assertThat(report).contains(outfall);
    assertNoSi(sweep.out() + compared.out() + report.replace(outfall, ""));
    assertThat(Run.of("compare", swept, "--units", "si").out()).contains("Pipe length (m)");
  }

  @Test
  void theTablesKeepTheirSiColumnsAndGainUsOnes() throws IOException {
    plan("si", "--max-spacing", "91.44");
    List<String> si = read("si/pipes.csv").lines().toList();
    List<String> us = read("us/pipes.csv").lines().toList();
    assertThat(us).hasSameSizeAs(si);
    for (int row = 0; row < si.size(); row++) {
      assertThat(us.get(row)).startsWith(si.get(row) + ",");
    }
    assertThat(cell(us, "length_ft")).isCloseTo(cell(us, "length_m") / 0.3048, within(1e-3));
    assertThat(cell(us, "diameter_in")).isCloseTo(cell(us, "diameter_m") / 0.0254, within(0.01));
    assertThat(cell(us, "flow_cfs")).isCloseTo(cell(us, "flow_m3s") * 35.3147, within(1e-4));
  }

  private static double cell(List<String> lines, String column) {
    return Double.parseDouble(
        lines.get(1).split(",")[List.of(lines.get(0).split(",")).indexOf(column)]);
  }

  private static void assertNoSi(String text) {
    assertThat(text).isNotBlank();
    assertThat(SI.matcher(text).results().map(MatchResult::group)).isEmpty();
  }

  private static String read(String name) throws IOException {
    return new String(Files.readAllBytes(folder.resolve(name)), StandardCharsets.UTF_8);
  }

  private static Path plan() {
    return folder.resolve("us/plan.sewer");
  }

  private static Run plan(String name, Object... options) {
    Stream<Object> usual =
        Stream.of(
            "plan",
            TestFiles.project("examples/riverside/curbs.dxf"),
            "--terrain",
            TestFiles.project("examples/riverside/terrain.asc"),
            "--outfall",
            "1028,2061",
            "--rules",
            "ten-states",
            "--edge-selection",
            "shortest-path",
            "--out",
            folder.resolve(name));
    return Run.of(Stream.concat(usual, Stream.of(options)).toArray());
  }
}

package org.thalweg.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.io.SewerFile;
import org.thalweg.testing.TestFiles;

/** Plans the example once, and uses the result as a user would. */
class ExamplePlanTest {
  @TempDir static Path folder;
  private static Path out;
  private static Run run;

  @BeforeAll
  static void planTheExample() throws IOException {
    out = folder.resolve("new folder/plan");
    run = plan(out, "--threads", "2");
  }

  private static Run plan(Path to, Object... more) throws IOException {
    Path example = TestFiles.project("examples/riverside");
    Properties site = new Properties();
    site.load(new StringReader(Files.readString(example.resolve("site.properties"))));
    Stream<Object> usual =
        Stream.of(
            "plan",
            example.resolve("curbs.dxf"),
            "--terrain",
            example.resolve("terrain.asc"),
            "--outfall",
            site.get("outfall"),
            "--rules=reference",
            "--name",
            site.get("name"),
            "--out",
            to);
    return Run.of(Stream.concat(usual, Stream.of(more)).toArray());
  }

  private static List<String[]> rows(String table) throws IOException {
    return Files.readAllLines(out.resolve(table)).stream()
        .skip(1)
        .map(row -> row.split(","))
        .toList();
  }

  private static double figure(String key) throws IOException {
    return Double.parseDouble(
        Files.readString(out.resolve("summary.json"))
            .replaceFirst("(?s).*?\"" + key + "\" *: ([\\d.]+).*", "$1"));
  }

  @Test
  void thePlanIsLegalAndTheExampleNeedsNoWarning() throws Exception {
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).startsWith("Riverside: a plan that meets the reference rules");
    assertThat(run.err()).doesNotContain("warning", "error", "\r");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "plan.sewer",
            "plan.svg",
            "manholes.csv",
            "pipes.csv",
            "intersections.csv",
            "summary.json");
  }

  @Test
  void theSummaryAgreesWithTheTables() throws Exception {
    List<String[]> pipes = rows("pipes.csv");
    double manholes = figure("manholes");

    assertThat(rows("manholes.csv")).hasSize((int) manholes).hasSize(pipes.size() + 1);
    assertThat(rows("intersections.csv").stream().mapToInt(row -> Integer.parseInt(row[3])).sum())
        .isEqualTo(2 * (int) figure("roads"));
    assertThat(pipes.stream().mapToDouble(row -> Double.parseDouble(row[3])).sum())
        .isCloseTo(figure("pipe_length_m"), within(0.01));
    assertThat(
            pipes.stream().mapToDouble(row -> Double.parseDouble(row[10])).sum()
                + 10_000 * manholes
                + 250_000 * figure("pumps"))
        .isCloseTo(figure("cost"), within(1.0));
    assertThat(figure("total"))
        .isGreaterThanOrEqualTo(
            figure("survey")
                + figure("placement")
                + figure("edge_selection")
                + figure("design")
                - 0.01);
    assertThat(out.resolve("summary.json"))
        .content()
        .containsPattern("\"crs\" *: null")
        .containsPattern("\"feasible\" *: true");
  }

  @Test
  void anotherLocaleAndThreadCountGiveTheSameBytes() throws Exception {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(plan(folder.resolve("again"), "--threads", "1").status()).isZero();
    } finally {
      Locale.setDefault(before);
    }

    for (String name :
        List.of("plan.sewer", "plan.svg", "manholes.csv", "pipes.csv", "intersections.csv")) {
      assertThat(folder.resolve("again").resolve(name)).hasSameBinaryContentAs(out.resolve(name));
    }
  }

  @Test
  void checkPassesThePlanAndFailsItUnderATighterSpacing() {
    Run tight = Run.of("check", out.resolve("plan.sewer"), "--max-spacing", "30");

    assertThat(Run.of("check", out.resolve("plan.sewer")).status()).isZero();
    assertThat(tight.status()).isOne();
    assertThat(tight.out()).contains("error: [spacing]", "breaks the reference rules");
  }

  @Test
  void exportWritesWhatPlanWrote() {
    assertThat(
            Run.of("export", out.resolve("plan.sewer"), "--out", folder.resolve("e.svg")).status())
        .isZero();
    assertThat(
            Run.of(
                    "export",
                    out.resolve("plan.sewer"),
                    "--format",
                    "csv",
                    "--out",
                    folder.resolve("tables"))
                .status())
        .isZero();

    assertThat(folder.resolve("e.svg")).hasSameBinaryContentAs(out.resolve("plan.svg"));
    assertThat(folder.resolve("tables/pipes.csv")).hasSameBinaryContentAs(out.resolve("pipes.csv"));
  }

  @Test
  void exportNeverReplacesThePlanItself() {
    Path plan = out.resolve("plan.sewer");

    Run.of("export", plan, "--format", "svg", "--out", plan).assertRefused("is the plan itself");
  }

  @Test
  void oneOfSeveralAlternativesMustBeNamedForExport() throws Exception {
    Site site = SewerFile.load(out.resolve("plan.sewer"));
    Alternative shallow = EcoreUtil.copy(site.getAlternatives().get(0));
    shallow.setId("A2");
    shallow.setName("Too shallow");
    shallow.getDesign().getPipes().get(0).setInvertUp(500);
    site.getAlternatives().add(shallow);
    Path two = folder.resolve("two.sewer");
    SewerFile.save(site, two);

    Run.of("export", two, "--out", folder.resolve("two.svg"))
        .assertRefused("A2 (Too shallow)", "--alternative");
    assertThat(
            Run.of(
                    "export",
                    two,
                    "--alternative",
                    "too shallow",
                    "--out",
                    folder.resolve("two.svg"))
                .err())
        .contains("breaks");
    assertThat(Run.of("check", two).status()).isOne();
    assertThat(Run.of("check", two, "--alternative", "A1").status()).isZero();
  }
}

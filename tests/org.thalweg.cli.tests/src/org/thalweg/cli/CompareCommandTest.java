package org.thalweg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;

/** Sweeps and comparisons from the command line. */
class CompareCommandTest {
  @TempDir Path folder;
  private Path curbs;
  private Path file;

  @BeforeEach
  void drawARoad() throws IOException {
    curbs =
        Files.writeString(
            folder.resolve("road.txt"),
            """
            CR Line 1000 0 0 1200 0 0
            CR Line 1200 0 0 1200 10 0
            CR Line 1200 10 0 1000 10 0
            CR Line 1000 10 0 1000 0 0
            """);
    file = folder.resolve("a/plan.sewer");
  }

  private Run plan(String out, String options) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "plan", curbs, "--out", folder.resolve(out), "--edge-selection=shortest-path"),
                Stream.of(options.split(" ")))
            .toArray());
  }

  private static List<String> names(Path file) throws InputException {
    return SewerFile.load(file).getAlternatives().stream().map(Alternative::getName).toList();
  }

  @Test
  void aSweepIsPlannedComparedAndReported() throws Exception {
    Run plan =
        plan("a", "--vary outfall=1005,5/1005,5+1195,5 --vary max-spacing=40,70 --rules reference");
    Path report = folder.resolve("report.html");

    Run compare = Run.of("compare", file, "--baseline", "a2", "--report", report);

    assertThat(plan.status()).as(plan.err()).isZero();
    assertThat(names(file)).hasSize(4).startsWith("Outfall 1005 E 5 N, spacing 40 m");
    assertThat(folder.resolve("a/summary.json")).content().contains("\"max-spacing\" : \"40\"");
    assertThat(compare.status()).as(compare.err()).isZero();
    assertThat(compare.out())
        .contains("[A2, reference rules, baseline]")
        .containsPattern("Manholes +40,000 +60,000 +\\+20,000");
    assertThat(report).content().contains("<svg").doesNotContain(folder.toString());
  }

  @Test
  void aFailingMemberIsToldAndTheRestWritten() throws Exception {
    Run run = plan("a", "--outfall 1005,5 --vary design=throwing,dp");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("error: Design throwing: ", "lost its way");
    assertThat(names(file)).containsExactly("Design dp");
    assertThat(folder.resolve("a/pipes.csv")).exists();
  }

  @Test
  void aSweepJoinsASavedPlanOrACopyOfIt() throws Exception {
    plan("a", "--outfall 1005,5");
    Path copy = folder.resolve("new/copy.sewer");

    assertThat(Run.of("sweep", file, "--vary", "max-depth=4").status()).isZero();
    assertThat(Run.of("sweep", file, "--vary", "outfall=1195,5", "--out", copy).status()).isZero();
    assertThat(Run.of("sweep", file, "--vary", "max-depth=1").status()).isEqualTo(1);

    assertThat(names(file)).containsExactly("Plan 1", "At most 4 m deep");
    assertThat(names(copy)).containsExactly("Plan 1", "At most 4 m deep", "Outfall 1195 E 5 N");
    assertThat(Run.of("check", copy).status()).isZero();
  }

  @Test
  void aSweepTakesOutfallsInTheSitesOwnUnit() throws Exception {
    plan("a", "--outfall 1005,5");
    Site site = SewerFile.load(file);
    site.setSourceUnit(0.3048);
    SewerFile.save(site, file);

    assertThat(Run.of("sweep", file, "--vary", "outfall=3920,16").status()).isZero();

    assertThat(names(file)).endsWith("Outfall 3920 E 16 N");
    assertThat(SewerFile.load(file).getAlternatives().get(1).getLayout().getManholes())
        .anyMatch(manhole -> Math.hypot(manhole.getX() - 1194.816, manhole.getY() - 4.877) < 0.01);
  }

  @Test
  void filesUnderOtherRulesAreFlaggedUntilOneSetIsGiven() {
    plan("a", "--outfall 1005,5");
    plan("b", "--outfall 1005,5 --rules reference-pumped");
    Path other = folder.resolve("b/plan.sewer");

    Run own = Run.of("compare", file, other, "--format", "json", "--baseline", other);
    Run one = Run.of("compare", file, other, "--format", "csv", "--rules", "reference");

    assertThat(own.err()).contains("not comparable", "--rules reference-pumped");
    assertThat(own.out()).contains("\"costs_comparable\" : false", "\"capital_cost\" : null");
    assertThat(one.err()).isEmpty();
    assertThat(one.out().lines()).hasSize(3).noneMatch(line -> line.contains("pumped"));
    Run.of("compare", file, other, "--baseline", "A1").assertRefused("could be any of");
  }

  @Test
  void twoVersionsOfOneRuleFileAreNotComparable() throws IOException {
    Path rules = Files.writeString(folder.resolve("town.rules"), "based-on = ten-states\n");
    plan("a", "--outfall 1005,5");
    Run.of("sweep", file, "--vary", "rules=" + rules);
    Files.writeString(rules, "based-on = uk-foul\n");
    Run.of("sweep", file, "--vary", "rules=" + rules);

    Run own = Run.of("compare", file, "--alternative", "A2", "--alternative", "A3");
    Run one = Run.of("compare", file, "--rules", rules, "--format", "json");

    assertThat(own.err()).contains("versions of town.rules", "not comparable");
    assertThat(one.out()).contains("\"costs_comparable\" : true");
  }

  @Test
  void badUsageIsRefusedAndChangesNothing() throws Exception {
    plan("a", "--outfall 1005,5");
    byte[] saved = Files.readAllBytes(file);

    Run.of("compare", file, "--baseline", "Z").assertRefused("no alternative 'Z'", "A1");
    Run.of("compare", file, "--format", "xml").assertRefused("text, csv or json");
    Run.of("compare", file, "--report", file).assertRefused("names a plan");
    Run.of("compare", file, "--upkeep-years", "5").assertRefused("Add --rules");
    Run.of("compare", curbs).assertRefused("road.txt");
    Run.of("sweep", file).assertRefused("--vary");
    Run.of("sweep", file, "--vary", "50,70").assertRefused("needs a key");
    Run.of("sweep", file, "--vary", "outfall=1,2,3,4").assertRefused("with / between");
    plan("c", "--vary seed=1,2").assertRefused("--outfall");
    plan("c", "--vary outfall=1005,5/9000,5").assertRefused("from the nearest road");
    assertThat(file).hasBinaryContent(saved);
    assertThat(folder.resolve("c")).doesNotExist();
  }
}

package org.thalweg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.model.Alternative;
import org.thalweg.model.io.SewerFile;

class RuleFilesTest {
  @TempDir Path folder;
  private Path curbs;
  private Path rules;

  @BeforeEach
  void drawARoadAndWriteRules() throws IOException {
    curbs =
        Files.writeString(
            folder.resolve("road.txt"),
            """
            CR Line 1000 0 0 1200 0 0
            CR Line 1200 0 0 1200 10 0
            CR Line 1200 10 0 1000 10 0
            CR Line 1000 10 0 1000 0 0
            """);
    String starter = Run.of("rules", "ten-states").out();
    rules =
        Files.writeString(
            folder.resolve("town.rules"),
            starter.replace("# max-spacing = 120 m", "max-spacing = 150 ft"));
  }

  @Test
  void aPlanKeepsItsRulesAndStatesWhatTheyAssume() throws Exception {
    Path out = folder.resolve("out");
    Run run =
        Run.of(
            "plan",
            curbs,
            "--outfall=1005,5",
            "--out",
            out,
            "--rules",
            rules,
            "--edge-selection=shortest-path");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("meets the rules of town.rules", "SAMPLE prices");
    assertThat(out.resolve("summary.json"))
        .content()
        .contains("depth.min-cover")
        .doesNotContain("layout.max-spacing");
    Path plan = out.resolve("plan.sewer");
    Alternative saved = SewerFile.load(plan).getAlternatives().get(0);
    assertThat(saved.getRuleText().lines()).isEqualTo(Files.readAllLines(rules));

    Files.writeString(rules, "based-on = ten-states\n[layout]\nmax-spacing = 20 m\n");
    assertThat(Run.of("check", plan, "--rules", rules).out()).contains("error: [spacing]");
    assertThat(Run.of("compare", plan, "--rules", rules).out()).contains("town.rules");
    Files.delete(rules);
    assertThat(Run.of("check", plan).status()).isZero();
    assertThat(Run.of("check", plan, "--rules", "reference").out()).contains("the reference rules");
  }

  @Test
  void aRouteFollowsTheFile() {
    assertThat(Run.of("route", curbs, "--from=1005,5", "--to=1195,5", "--rules", rules).out())
        .containsPattern("\"manholes\" *: *6");
  }

  @Test
  void refusesWhatCannotBeUsed() throws IOException {
    assertThat(Run.of("rules", rules).out()).contains("no faults", "depth.min-cover");
    Files.writeString(rules, "based-on = ten-state\n[depth]\nmin-covr = 2 m\n");
    Run.of("rules", rules)
        .assertRefused("error: " + rules + ": line 1: ", "error: " + rules + ": line 3: ");
    Run.of("rules", "uk-fowl").assertRefused("Did you mean uk-foul?");
    Run.of("rules", folder.resolve("lost.rules")).assertRefused("lost.rules", "no such file");
    Run.of("rules", folder).assertRefused("is not a rule file");
  }
}

package org.thalweg.engineering.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engineering.files.Item;
import org.thalweg.engineering.files.Key;
import org.thalweg.engineering.files.RuleFile;
import org.thalweg.engineering.files.RuleFormat;
import org.thalweg.engineering.files.RuleText;
import org.thalweg.engineering.files.Section;
import org.thalweg.engineering.files.Table;
import org.thalweg.model.io.InputException;
import org.thalweg.testing.TestFiles;

class RuleTextTest {
  private static Item item(String name) {
    return RuleFormat.SECTIONS.stream()
        .flatMap(section -> section.items().stream())
        .filter(item -> item.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void anEditKeepsCommentsOrderAndLineEnds() {
    RuleText text =
        new RuleText("# Top\r\n[Depth]\r\nMax Depth = 8 m     # clay\r\nmin-cover=2 m # frost\r\n")
            .with((Key) item("max-depth"), "7.5 m")
            .with((Key) item("min-cover"), "")
            .with((Key) item("min-depth"), "1 m")
            .with((Key) item("max-turn"), "60 deg");
    assertThat(text)
        .hasToString(
            "# Top\r\n[Depth]\r\nMax Depth = 7.5 m   # clay\r\nmin-depth = 1 m\r\n# frost\r\n\r\n[layout]\r\nmax-turn = 60 deg\r\n");
  }

  @Test
  void editsATableRowByRow() {
    Table pipes = (Table) item("pipes");
    RuleText text = new RuleText("[pipes]\ndiameter|price\n200|1 # old\n# large\n300|2\n");
    text = text.get(pipes).orElseThrow().withCell(1, pipes.columns().get(1), "PVC");
    text = text.get(pipes).orElseThrow().withRowAfter(1);
    text = text.get(pipes).orElseThrow().withoutRow(0);
    assertThat(text)
        .hasToString(
            "[pipes]\ndiameter | price | material\n# old\n# large\n300      | 2     | PVC\n300      | 2     | PVC\n");
    assertThat(text.without(pipes)).hasToString("# old\n# large\n");
  }

  @Test
  void aNewTableTakesABlankRow() {
    Table turns = (Table) item("drops-at-turns");
    RuleText text = new RuleText("").withNew(turns, Optional.empty());
    text = text.get(turns).orElseThrow().withRowAfter(-1);
    text = text.get(turns).orElseThrow().withCell(0, turns.columns().get(1), "50");
    assertThat(text.get(turns).orElseThrow().cell(0, turns.columns().get(1))).isEqualTo("50");
    assertThat(text.get(turns).orElseThrow().cell(0, turns.columns().get(0))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void damageGivesRulesOrAFaultOfTheFile(int seed) throws IOException, InputException {
    String template =
        Files.readString(
                TestFiles.project("bundles/org.thalweg.engineering/templates/uk-foul.rules"))
            .replace("force-mains = no", "force-mains = yes")
            .replace("curved-pipes = no", "curved-pipes = yes")
            .replace("peaking = none", "peaking = harmon");
    assertThat(RuleFile.parse("a.rules", template).faults()).isEmpty();
    String marks = "[]=|#,.:; \t\n0179e-%()";
    Random random = new Random(seed);
    for (int trial = 0; trial < 100; trial++) {
      StringBuilder text = new StringBuilder(template);
      text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
      RuleFile file = RuleFile.parse("a.rules", text.toString());
      assertThat(file.faults()).noneMatch(fault -> fault.line() == 0 && fault.item().isEmpty());
      if (file.faults().isEmpty()) {
        assertThat(file.rules().diameters()).isNotEmpty();
      }
    }
  }

  /** If this fails, its message has the text to put in the manual. */
  @Test
  void theManualListsEveryKeyAsTheFormatDescribesIt() throws IOException {
    StringBuilder reference = new StringBuilder();
    for (Section section : RuleFormat.SECTIONS) {
      String heading =
          section.name().isEmpty() ? "Before the first heading" : "`[" + section.name() + "]`";
      reference.append(
          "\n### " + heading + "\n\n| Key | Values | Default | Meaning |\n|---|---|---|---|\n");
      for (Key key : section.keys()) {
        reference.append(
            "| `%s` | %s | %s | %s |\n"
                .formatted(
                    key.name(),
                    key.allowed(),
                    key.isRequired() ? "required" : key.standard(),
                    key.help().isEmpty() ? key.title() + "." : key.help()));
      }
      for (Table table : section.tables()) {
        reference.append(
            "\nTable `[%s]`%s. %s Columns: %s.\n"
                .formatted(
                    table.name(),
                    table.isRequired() ? ", required" : "",
                    table.help(),
                    table.columns().stream()
                        .map(
                            key -> "`" + key.name() + "`" + (key.isRequired() ? "" : " (optional)"))
                        .collect(Collectors.joining(", "))));
      }
    }
    assertThat(Files.readString(TestFiles.project("docs/rule-files.md")))
        .withFailMessage("The reference should read:%n%s", reference)
        .endsWith(reference);
  }
}

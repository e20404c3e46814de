package org.thalweg.engineering.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.model.Alternative;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.testing.SiteBuilder;

/** A saved plan carries all the rule text that it needs. */
class KeptRulesTest {
  @TempDir Path folder;
  private final SiteBuilder site = new SiteBuilder("POLYGON ((0 0, 9 0, 9 9, 0 0))");

  /** Saves a plan, changes the file as another installation would have written it, and opens it. */
  private Alternative reopened(RuleSource rules, String from, String to)
      throws IOException, InputException {
    rules.applyTo(site.alternative());
    Path file = folder.resolve("plan.sewer");
    SewerFile.save(site.site(), file);
    Files.writeString(file, Files.readString(file).replace(from, to));
    return SewerFile.load(file).getAlternatives().get(0);
  }

  private RuleSource town() throws IOException, InputException {
    return RuleSource.read(
        Files.writeString(
            folder.resolve("town.rules"), "based-on = ten-states\n[depth]\nmax-depth = 7 m"));
  }

  @Test
  void anUnchangedTemplateIsTheInstalledOne() throws Exception {
    Alternative plan = reopened(RuleSource.installed("ten-states"), "", "");
    assertThat(RuleSource.of(plan)).isEqualTo(RuleSource.installed("ten-states"));
    assertThat(RuleSets.of(plan)).isSameAs(RuleSets.named("ten-states"));
  }

  @Test
  void aLaterTemplateDoesNotReachAPlan() throws Exception {
    for (RuleSource rules : new RuleSource[] {RuleSource.installed("ten-states"), town()}) {
      Alternative plan = reopened(rules, "min-cover = 2 m", "min-cover = 1.1 m");
      assertThat(RuleSets.of(plan).minCover()).isEqualTo(1.1);
      assertThat(RuleSource.of(plan)).isNotEqualTo(rules);
      assertThat(RuleSource.of(plan).assumptions().toString()).contains("1.1 m");
    }
    assertThat(RuleSets.named("ten-states").minCover()).isEqualTo(2);
  }

  @Test
  void aPlanOutlivesThePlugInOfItsTemplate() throws Exception {
    Alternative direct = reopened(RuleSource.installed("ten-states"), "ten-states", "gone");
    assertThat(RuleSets.of(direct).maxSpacing()).isEqualTo(120);
    assertThat(RuleSource.of(direct).phrase()).isEqualTo("the gone template");

    Alternative based = reopened(town(), "ten-states", "gone");
    assertThat(RuleSets.of(based).maxSpacing()).isEqualTo(120);
    assertThat(RuleSets.of(based).maxDepth()).isEqualTo(7);
  }

  @Test
  void aPlanThatKeptNoTemplateTakesTheInstalledOne() throws Exception {
    town().applyTo(site.alternative()).getTemplates().clear();
    assertThat(RuleSource.of(site.alternative())).isEqualTo(town());
  }

  @Test
  void aDamagedTemplateIsRefusedWithItsLine() throws Exception {
    Alternative plan =
        reopened(RuleSource.installed("ten-states"), "min-cover = 2 m", "min-cover = deep");
    assertThatThrownBy(() -> RuleSets.of(plan))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("ten-states: line", "deep");
  }
}

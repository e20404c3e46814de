package org.thalweg.engineering.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engineering.ReferenceRules;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSetProvider;
import org.thalweg.engineering.RuleSets;
import org.thalweg.model.Alternative;
import org.thalweg.model.io.InputException;

/** Rule sets as plug-ins contribute them; this bundle adds a good one and a broken one. */
public class RuleSetsTest {
  /** Inherits from the reference rules. */
  public static final class DeepFrost implements RuleSetProvider {
    @Override
    public void define(RuleSet.Builder rules) {
      new ReferenceRules().define(rules);
      rules.minCover(2.4);
    }
  }

  /** Leaves nearly everything out. */
  public static final class Unfinished implements RuleSetProvider {
    @Override
    public void define(RuleSet.Builder rules) {
      rules.maxSpacing(90);
    }
  }

  @Test
  void listsTheDefaultFirstAndEachWithItsBundle() throws InputException {
    assertThat(RuleSets.all())
        .extracting(RuleSet::id)
        .startsWith("ten-states")
        .contains("deep-frost", "uk-foul")
        .endsWith("kerman", "li-matthew", "li-matthew-pumps", "mays-wenzel")
        .doesNotContain("unfinished");
    assertThat(RuleSets.named("kerman").bundle()).isEqualTo("org.thalweg.benchmarks");
  }

  @Test
  void letsAPlugInInheritFromAnotherRuleSet() throws InputException {
    RuleSet rules = RuleSets.named("deep-frost");
    assertThat(rules.name()).isEqualTo("Deep frost");
    assertThat(rules.minCover()).isEqualTo(2.4);
    assertThat(rules.diameters()).hasSize(23);
  }

  @Test
  void saysWhyABrokenRuleSetCannotBeUsed() {
    assertThatThrownBy(() -> RuleSets.named("unfinished"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("org.thalweg.engineering.tests", "hydraulics");
    assertThat(RuleSets.faults()).hasSize(1);
  }

  @Test
  void offersTheKnownIdsForAnUnknownOne() {
    assertThatThrownBy(() -> RuleSets.named("referee"))
        .hasMessageContainingAll("referee", "kerman");
  }

  @Test
  void appliesTheSpacingOfAnAlternative() throws InputException {
    Alternative plan = new Street().alternative();
    assertThat(RuleSets.of(plan).maxSpacing()).isEqualTo(70);
    plan.getSettings().put("max-spacing", "92.5");
    assertThat(RuleSets.of(plan).maxSpacing()).isEqualTo(92.5);
    assertThat(RuleSets.named("reference").maxSpacing()).isEqualTo(70);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wide", "NaN", "-5", "1", "1e999"})
  void refusesAnImpossibleSpacing(String spacing) {
    Alternative plan = new Street().alternative();
    plan.getSettings().put("max-spacing", spacing);
    assertThatThrownBy(() -> RuleSets.of(plan))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("max-spacing", spacing);
  }

  @Test
  void refusesADepthThatLeavesNoRoomForAPipe() {
    assertThatThrownBy(() -> ReferenceRules.create().toBuilder().maxDepth(1.6).build())
        .hasMessageContaining("greatest depth");
  }
}

package org.thalweg.design.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.ReferenceRules;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.check.Quantities;
import org.thalweg.model.Design;
import org.thalweg.model.io.InputException;

/** The present value of upkeep, from the settings to the checker. */
class UpkeepTest {
  /** The tabled present value of 1 a year for 30 years at 5%. */
  private static final double ANNUITY = 15.37245;

  private static RuleSet over(String years, String percent) throws InputException {
    return RuleSets.of("reference", Map.of("upkeep-years", years, "discount-rate", percent));
  }

  @Test
  void countsMaintenanceAndEnergyApartFromTheCost() throws InputException {
    Designed plan = Designed.of(RandomTree.chain(0, 4, 8), over("30", "5"));
    double head = 4 - 1.5 - plan.pipe(0).getInvertDown();
    double kilowattHours = 9.81 * (0.3 * 0.002) * head / 0.6 * 8760;
    double yearly = 100 * 1.5 + 3 * 50 + 12_000 + 0.15 * kilowattHours;
    assertThat(plan.design().getUpkeep()).isCloseTo(ANNUITY * yearly, within(0.1));
    assertThat(plan.design().getCost())
        .isCloseTo(
            Quantities.of(plan.site().alternative(), ReferenceRules.create()).cost(), within(1e-6));
  }

  @Test
  void countsNothingWithoutAPeriod() throws InputException {
    assertThat(Designed.of(RandomTree.chain(0, 4, 8), over("0", "5")).design().getUpkeep())
        .isZero();
    assertThat(over("", "").upkeep().isCounted()).isFalse();
    assertThat(over("10", "0").upkeep().manhole()).isEqualTo(500);
  }

  @Test
  void spendsCapitalToSaveMoreUpkeep() throws InputException {
    RuleSet capital =
        RuleSets.named("reference-pumped").toBuilder().loads(Loads.perMetre(3e-4)).build();
    RuleSet lifetime = capital.toBuilder().upkeepOver(50, 0.02).build();
    Designed cheap = Designed.of(RandomTree.chain(0, 20), capital);
    double cheapUpkeep = Quantities.of(cheap.site().alternative(), lifetime).upkeep();
    Design lasting = Designed.of(RandomTree.chain(0, 20), lifetime).design();
    assertThat(lasting.getCost()).isGreaterThan(cheap.design().getCost());
    assertThat(lasting.getCost() + lasting.getUpkeep())
        .isLessThan(cheap.design().getCost() + cheapUpkeep);
  }

  @Test
  void checkerFindsAWrongPresentValue() throws InputException {
    Designed plan = Designed.of(RandomTree.chain(0, 4, 8), over("30", "5"));
    plan.design().setUpkeep(1000);
    assertThat(plan.errors()).singleElement().asString().contains("an upkeep of 1,000");
  }

  @Test
  void refusesSettingsThatMakeNoSense() {
    for (String years : List.of("-1", "2.5", "soon", "1e9")) {
      assertThatThrownBy(() -> over(years, "4"))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("upkeep-years");
    }
    assertThatThrownBy(() -> over("30", "4%"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("discount-rate");
  }
}

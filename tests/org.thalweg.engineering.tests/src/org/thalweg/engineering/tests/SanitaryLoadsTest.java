package org.thalweg.engineering.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.thalweg.engineering.Frontage;
import org.thalweg.engineering.Load;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.Peaking;
import org.thalweg.engineering.SanitaryLoads;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.io.InputException;

/** Loads against examples worked step by step. */
class SanitaryLoadsTest {
  private static final double LITRE_A_DAY = 1e-3 / 86_400;

  @Test
  void peakFactorsHaveTheirKnownValues() {
    assertThat(Peaking.HARMON.factor(0)).isEqualTo(4.5);
    assertThat(Peaking.HARMON.factor(1000)).isCloseTo(3.8, within(1e-12));
    assertThat(Peaking.HARMON.factor(100_000)).isCloseTo(2, within(1e-12));
    assertThat(Peaking.BABBITT.factor(200)).isEqualTo(5);
    assertThat(Peaking.BABBITT.factor(32_000)).isCloseTo(2.5, within(1e-12));
  }

  @Test
  void peaksTheSewageOfAllUpstreamButNotTheInfiltration() {
    Loads loads =
        new SanitaryLoads()
            .peoplePerHectare(50)
            .servedWidth(80)
            .flowPerPerson(379 * LITRE_A_DAY)
            .peaking(Peaking.HARMON)
            .infiltrationPerHectare(0.28e-3)
            .build();
    // 10 km serve 80 ha and 4,000 people: 17.546 L/s times 3.333, and 22.4 L/s of infiltration.
    assertThat(litres(loads, 6000, 4000)).isCloseTo(80.888, within(1e-3));
    assertThat(loads.assumptions(Units.US))
        .anyMatch(said -> said.contains("gallons"))
        .noneMatch(said -> said.matches(".*(metre|hectare| m | L).*"));
    assertThat(loads.assumptions(Units.SI))
        .containsExactly(
            "50 people live on each hectare.",
            "Each pipe serves a strip of land 80 m wide.",
            "A person gives 379 L of sewage a day.",
            "Sewage peaks by Harmon's factor, for the people upstream of each pipe.",
            "Infiltration adds 0.28 L/s for each hectare.");
  }

  @Test
  void turnsDwellingsIntoPeopleAndBack() {
    SanitaryLoads dwellings =
        new SanitaryLoads().dwellingsPerMetre(0.1).flowPerDwelling(4000 * LITRE_A_DAY);
    assertThat(litres(dwellings.build(), 216)).isCloseTo(1, within(1e-9));
    // 12,800 dwellings hold 32,000 people, and give 592.59 L/s.
    dwellings.peoplePerDwelling(2.5).peaking(Peaking.BABBITT);
    assertThat(litres(dwellings.build(), 128_000)).isCloseTo(1481.48, within(0.01));
    SanitaryLoads people =
        new SanitaryLoads().peoplePerMetre(0.25).peoplePerDwelling(2.5).flowPerDwelling(1e-4);
    assertThat(litres(people.build(), 100)).isCloseTo(1, within(1e-9));
  }

  @Test
  void addsAFlowAtEachManholeUnpeaked() {
    SanitaryLoads loads = new SanitaryLoads().flowPerManhole(0.5e-3);
    assertThat(litres(loads.build(), 10, 70, 33)).isCloseTo(1.5, within(1e-9));
    loads.dwellingsPerHectare(20).servedWidth(50).flowPerDwelling(1e-5);
    loads.peaking(Peaking.constant(4)).infiltrationPerMetre(1e-6);
    // 10 dwellings give 0.1 L/s, which peaks at 0.4; 0.1 seeps in; two manholes add 1.
    assertThat(litres(loads.build(), 60, 40)).isCloseTo(1.5, within(1e-9));
  }

  @Test
  void boundsThePeakFactorAndLeavesAFlowPerManholeUnpeaked() throws InputException {
    String text =
        """
        based-on = ten-states
        [loads]
        population = 1 /m
        flow-per-person = 432 L/d
        infiltration = none
        flow-per-manhole = 1 L/s
        min-peak-factor = 2
        max-peak-factor = 4
        """;
    Loads loads = RuleSource.ofText("town.rules", text).rules().loads();
    // A person gives 0.005 L/s. Harmon has 4.24 for 100 people, 3.8 for 1,000 and 1.58 for 400,000.
    assertThat(litres(loads, 100)).isCloseTo(0.5 * 4 + 1, within(1e-9));
    assertThat(litres(loads, 600, 400)).isCloseTo(5 * 3.8 + 2, within(1e-9));
    assertThat(litres(loads, 400_000)).isCloseTo(2000 * 2 + 1, within(1e-9));
    assertThat(loads.assumptions(Units.SI))
        .contains("The peak factor is at least 2.", "The peak factor is at most 4.")
        .noneMatch(said -> said.contains("dwelling"));
    assertThatThrownBy(() -> RuleSource.ofText("town.rules", text.replace("= 2", "= 5")).rules())
        .hasMessageContainingAll("line", "is above max-peak-factor");
  }

  @Test
  void namesWhatIsMissing() {
    refuses(new SanitaryLoads(), "some flow");
    refuses(new SanitaryLoads().peoplePerHectare(50).flowPerPerson(1e-6), "served width");
    refuses(new SanitaryLoads().peoplePerMetre(1), "one flow");
    refuses(new SanitaryLoads().peoplePerMetre(1).dwellingsPerMetre(1), "one density");
    refuses(new SanitaryLoads().dwellingsPerMetre(1).flowPerPerson(1e-6), "people in a dwelling");
    refuses(peaked().dwellingsPerMetre(1).flowPerDwelling(1e-6), "people in a dwelling");
  }

  private static SanitaryLoads peaked() {
    return new SanitaryLoads().peaking(Peaking.HARMON);
  }

  private static void refuses(SanitaryLoads loads, String words) {
    assertThatThrownBy(loads::build)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(words);
  }

  /** The design flow at the foot of a line of pipes. */
  private static double litres(Loads loads, double... lengths) {
    Load load = Load.NONE;
    for (double length : lengths) {
      load = load.plus(loads.collected(Frontage.of(length)));
    }
    return 1000 * loads.designFlow(load);
  }
}

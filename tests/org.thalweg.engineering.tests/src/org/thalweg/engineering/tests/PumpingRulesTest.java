package org.thalweg.engineering.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.thalweg.engineering.check.Rule;

/** Breaks each rule of lifting and of outfall levels on purpose, and sees the checker name it. */
class PumpingRulesTest {
  private final Street street = new Street();

  @Test
  void namesALiftStationThatIsForbiddenOrHasNothingToLiftInto() {
    street.design().getLiftStations().add(street.middle);
    assertThat(street.findings(Street.RULES.toBuilder().allowsLiftStations(false).build()))
        .anyMatch(
            each -> each.rule() == Rule.LIFT_STATION && each.message().contains("allow none"));
    street.design().getLiftStations().add(street.outfall);
    street.only(Rule.LIFT_STATION, "OF1", "no pipe to lift into");
  }

  @Test
  void namesAForceMainThatTheRulesDoNotAllow() {
    street.design().getLiftStations().add(street.middle);
    street.lower.setForceMain(true);
    street.only(Rule.FORCE_MAIN, "P2");
  }

  @Test
  void namesAPipeThatMissesItsOutfallsLevel() {
    street.outfall.setLowestInvert(-2.0);
    street.only(Rule.OUTFALL, "P2", "-2 m");
    street.outfall.setLowestInvert(null);
    street.outfall.setFixedInvert(-2.5);
    street.only(Rule.OUTFALL, "P2", "-2.5 m");
  }
}

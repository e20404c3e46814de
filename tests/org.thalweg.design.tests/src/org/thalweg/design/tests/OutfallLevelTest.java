package org.thalweg.design.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.thalweg.engineering.ReferenceRules;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.Manhole;
import org.thalweg.model.io.InputException;
import org.thalweg.testing.SiteBuilder;

/** An outfall's level, from the model through design to the checker and the reasons. */
class OutfallLevelTest {
  private static final RuleSet REFERENCE = ReferenceRules.create();

  private final SiteBuilder site = RandomTree.chain(0, 0, 0);
  private final Manhole outfall = site.alternative().getLayout().getManholes().get(2);

  @Test
  void endsAtAFixedInvertAndSaysSo() throws InputException {
    outfall.setFixedInvert(-3.0);
    Designed plan = Designed.of(site, REFERENCE);
    assertThat(plan.pipe(1).getInvertDown()).isEqualTo(-3);
    assertThat(plan.reasons(1).slope())
        .contains("It ends at the fixed invert of outfall OF1, -3 m");
  }

  @Test
  void staysAboveALowestInvert() throws InputException {
    outfall.setLowestInvert(-2.1);
    assertThat(Designed.of(site, REFERENCE).pipe(1).getInvertDown()).isGreaterThan(-2.1 - 1e-6);
  }

  @Test
  void checkerFindsAPipeThatMissesTheLevel() throws InputException {
    Designed plan = Designed.of(site, REFERENCE);
    outfall.setLowestInvert(-4.0);
    assertThat(plan.errors()).isEmpty();
    outfall.setLowestInvert(-2.0);
    assertThat(plan.errors()).singleElement().asString().contains("outfall:", "below the lowest");
    outfall.setFixedInvert(-4.0);
    assertThat(plan.errors()).singleElement().asString().contains("outfall:", "above the fixed");
  }

  @Test
  void saysWhenTheLevelCannotBeMet() throws InputException {
    outfall.setLowestInvert(-1.0);
    assertThat(Designed.of(site, REFERENCE).outcome().message())
        .contains("P2 cannot meet its outfall's lowest invert, -1 m");
    outfall.setFixedInvert(-9.0);
    assertThat(Designed.of(site, REFERENCE).outcome().message())
        .contains("outfall's fixed invert, -9 m", "greatest depth");
    outfall.setFixedInvert(-1.9);
    assertThat(
            Designed.of(site, REFERENCE.toBuilder().allowsLiftStations(false).build())
                .outcome()
                .message())
        .contains("outfall's invert, -1.9 m", "no lift station");
  }
}

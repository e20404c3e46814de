package org.thalweg.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thalweg.editor.tests.Towns.at;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.thalweg.model.SewerPackage.Literals;

class LocksAndPropertiesTest extends EditTestBase {
  @Test
  void aLockedManholeStaysPutAndTheDesignStaysGood() {
    perform(edits.lockPosition(List.of(manhole("A")), true));

    assertThat(alternative().getDesign().isStale()).isFalse();
    assertRefused(edits.moveManhole(manhole("A"), at(55, 0)), "A is locked");
    assertRefused(edits.set(manhole("A"), Literals.MANHOLE__X, Towns.EAST + 55), "A is locked");
    assertRefused(edits.delete(List.of(manhole("A"))), "A is locked");
    perform(edits.lockPosition(List.of(manhole("A")), false));
    perform(edits.set(manhole("A"), Literals.MANHOLE__X, Towns.EAST + 55));
  }

  @Test
  void aLockedHeadOutlivesItsCut() {
    perform(edits.lockPosition(List.of(manhole("H")), true));

    perform(edits.reverse(pipe("BA")));

    assertThat(wayFrom("B")).startsWith("B D H E");
  }

  @Test
  void locksTakeTheDesignedValues() {
    perform(edits.lockDiameter(List.of(pipe("BA")), true));
    perform(edits.lockLevels(List.of(pipe("BA")), true));

    assertThat(pipe("BA").getLockedDiameter()).isEqualTo(0.3);
    assertThat(pipe("BA").getLockedInvertUp()).isEqualTo(-2);
    assertThat(pipe("BA").getLockedInvertDown()).isEqualTo(-2.5);
    perform(edits.lockLevels(List.of(pipe("BA")), false));
    perform(edits.lockDiameter(List.of(pipe("BA")), false));
    assertThat(pipe("BA").getLockedInvertUp()).isNull();
  }

  @Test
  void anUndesignedPipeHasNothingToLock() {
    perform(edits.extend(manhole("T"), at(190, 100)));

    assertRefused(edits.lockDiameter(List.of(pipe("P1")), true), "no size or levels yet");
  }

  @Test
  void pipesWithLockedLevelsAreNotTurnedRound() {
    perform(edits.lockLevels(List.of(pipe("DB")), true));

    assertRefused(edits.reverse(pipe("BA")), "DB", "levels are locked");
    assertRefused(edits.moveCut(cut(), at(60, 0)), "DB", "levels are locked");
  }

  @Test
  void anExistingPipeIsFixedInEveryWay() {
    perform(edits.markExisting(List.of(pipe("BA")), true));

    assertThat(pipe("BA").getLockedDiameter()).isEqualTo(0.3);
    assertRefused(edits.moveManhole(manhole("B"), at(98, 0)), "already built");
    assertRefused(edits.delete(List.of(pipe("BA"))), "already built");
    assertRefused(edits.reconnect(pipe("BA"), manhole("A"), manhole("K")), "already built");
    assertRefused(edits.lockLevels(List.of(pipe("BA")), false), "already built");
  }

  @Test
  void aManholeInAnExistingPipeKeepsItsGradient() {
    perform(edits.markExisting(List.of(pipe("BA")), true));

    perform(edits.insertManhole(pipe("BA"), at(90, 0)));

    assertThat(pipe("BA").getLockedInvertDown()).isCloseTo(-2.1, within(1e-9));
    assertThat(pipe("P1").getLockedInvertUp()).isCloseTo(-2.1, within(1e-9));
    assertThat(pipe("P1").getLockedInvertDown()).isEqualTo(-2.5);
    assertThat(pipe("P1").isExisting()).isTrue();
  }

  @Test
  void typedValuesAreChecked() {
    assertRefused(edits.set(pipe("BA"), Literals.PIPE__LOCKED_DIAMETER, -0.2), "greater than zero");
    assertRefused(edits.set(manhole("A"), Literals.MANHOLE__GROUND, Double.NaN), "finite");
    assertRefused(edits.set(manhole("A"), Literals.MANHOLE__GROUND, null), "empty");
    assertRefused(edits.set(manhole("A"), Literals.IDENTIFIED__ID, "ba"), "BA is in use");
    assertRefused(edits.set(manhole("A"), Literals.IDENTIFIED__ID, "=1+1"), "starts with a letter");
    assertRefused(edits.set(alternative(), Literals.ALTERNATIVE__NAME, "a\u0001"), "control");
    perform(edits.set(manhole("A"), Literals.IDENTIFIED__ID, "S-12.1"));
    perform(edits.set(pipe("BA"), Literals.PIPE__LOCKED_DIAMETER, 0.45));
    perform(edits.set(pipe("BA"), Literals.PIPE__LOCKED_DIAMETER, null));
    perform(edits.set(alternative(), Literals.ALTERNATIVE__NAME, "<b>&\"=1+1"));
  }
}

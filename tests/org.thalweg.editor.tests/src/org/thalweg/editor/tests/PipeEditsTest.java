package org.thalweg.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thalweg.editor.tests.Towns.at;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.thalweg.editor.commands.Places;

class PipeEditsTest extends EditTestBase {
  @Test
  void aLoopIsRefusedWithItsReason() {
    assertRefused(edits.connect(manhole("H"), manhole("E")), "loop", "H and E both drain to O");
    assertRefused(edits.connect(manhole("A"), manhole("D")), "loop", "D already drains to A");
    assertRefused(edits.connect(manhole("A"), manhole("A")), "two different");
    assertRefused(edits.reconnect(pipe("EF"), manhole("F"), manhole("T")), "loop");
  }

  @Test
  void aRunDrawnFromTheNetworkDrainsIntoIt() {
    perform(edits.extend(manhole("T"), at(190, 100)));

    assertThat(wayFrom("MH1")).startsWith("MH1 T S");
  }

  @Test
  void joiningAnIslandTurnsItsPipesAndEndsItsCut() {
    perform(edits.delete(List.of(pipe("BA"))));

    perform(edits.connect(manhole("E"), manhole("H")));

    assertThat(wayFrom("B")).isEqualTo("B D H E F G K O");
    assertThat(layout().getCuts()).isEmpty();
    assertAllDrain();
  }

  @Test
  void aPipeToANewOutfallDivertsTheFlow() {
    perform(edits.addOutfall(at(130, 130)));

    perform(edits.connect(manhole("S"), manhole("OF1")));

    assertThat(wayFrom("T")).isEqualTo("T S OF1");
    assertThat(pipe("P1").isOutlet()).isTrue();
    assertAllDrain();
    assertRefused(edits.connect(manhole("O"), manhole("OF1")), "both outfalls");
  }

  @Test
  void aBranchJoinsTheSideOfAPipeInOneStep() {
    assertRefused(edits.tee(manhole("T"), pipe("DB"), at(100, 20)), "loop");
    perform(edits.delete(List.of(pipe("SE"))));

    perform(edits.tee(manhole("T"), pipe("DB"), at(102, 20)));

    assertThat(wayFrom("S")).isEqualTo("S T MH1 B A O");
    assertAt(manhole("MH1"), 100, 20, 1e-6);
  }

  @Test
  void aRunThatStopsShortOfAManholeMakesACut() {
    perform(edits.delete(List.of(pipe("BA"))));
    perform(edits.connect(manhole("H"), manhole("E")));

    perform(edits.extend(manhole("B"), at(65, 0)));
    assertThat(cut().getAcross()).isSameAs(manhole("A"));

    perform(edits.extend(manhole("MH1"), at(55, 0)));
    assertThat(layout().getCuts()).hasSize(1);
    assertThat(cut().getHead()).isSameAs(manhole("MH2"));
  }

  @Test
  void aTurnedPipeLosesTheLevelsThatWouldNowRunUphill() {
    perform(edits.reverse(pipe("BA")));

    assertThat(document.network().design(pipe("DB"))).isEmpty();
    assertThat(document.network().design(pipe("AO"))).isPresent();
  }

  @Test
  void aReconnectedPipeKeepsItsId() {
    perform(edits.reconnect(pipe("SE"), manhole("E"), manhole("D")));

    assertThat(pipe("SE").getTo()).isSameAs(manhole("D"));
    assertAllDrain();
  }

  @Test
  void reversingAPipeBringsTheCutToIt() {
    perform(edits.reverse(pipe("BA")));

    assertThat(pipe("BA").getTo()).isSameAs(manhole("B"));
    assertThat(cut().getAcross()).isSameAs(manhole("A"));
    assertThat(wayFrom("B")).as("the old head is no longer needed").isEqualTo("B D E F G K O");
    assertAllDrain();
  }

  @Test
  void aDeadEndCannotBeReversedOrCut() {
    assertRefused(edits.reverse(pipe("SE")), "only way from S");
    assertRefused(edits.cut(pipe("SE"), at(110, 100)), "only way from S");
  }

  @Test
  void anIslandIsReversedToItsEnd() {
    perform(edits.delete(List.of(pipe("BA"))));

    perform(edits.reverse(pipe("HD")));

    assertThat(wayFrom("B")).isEqualTo("B D H");
    assertForest();
  }

  @Test
  void aCutMovesToEitherSideOfItsLoop() {
    perform(edits.moveCut(cut(), at(1, 88)));

    assertThat(cut().getAcross()).isSameAs(manhole("G"));
    assertAt(cut().getHead(), 0, 88, 1e-6);
    assertThat(wayFrom("G")).isEqualTo("G F E D B A O");
    assertAllDrain();

    perform(edits.cut(pipe("BA"), at(60, 0)));

    assertThat(cut().getAcross()).isSameAs(manhole("A"));
    assertThat(wayFrom("B")).isEqualTo("B D E F G K O");
    assertAllDrain();
  }

  @Test
  void aSmallMoveOfACutOnlySlidesItsHead() {
    perform(edits.moveCut(cut(), at(102, 82)));

    assertAt(manhole("H"), 100, 82, 1e-6);
    assertThat(cut().getHead()).isSameAs(manhole("H"));
  }

  @Test
  void aCutNeverOpensWiderThanTheRulesAllow() {
    perform(edits.moveCut(cut(), at(74, 0)));

    assertThat(Places.of(cut()).getLength()).isBetween(19.9, 20.0);
  }

  @Test
  void aCutIsDeletedOnlyWhenItBreaksNoLoop() {
    assertRefused(edits.delete(List.of(cut())), "Move it instead");
    perform(edits.delete(List.of(pipe("BA"))));

    perform(edits.delete(List.of(cut())));

    assertThat(layout().getCuts()).isEmpty();
  }
}

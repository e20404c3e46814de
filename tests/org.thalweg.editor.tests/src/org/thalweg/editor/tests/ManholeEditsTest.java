package org.thalweg.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thalweg.editor.tests.Towns.at;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.model.HeightGrid;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.SewerPackage;
import org.thalweg.model.Site;

class ManholeEditsTest extends EditTestBase {
  @Test
  void aMoveMarksTheDesignStaleAndTheAlternativeEdited() {
    perform(edits.moveManhole(manhole("A"), at(55, 2)));

    assertAt(manhole("A"), 55, 2, 0);
    assertThat(alternative().getDesign().isStale()).isTrue();
    assertThat(alternative().isEdited()).isTrue();
  }

  @Test
  void aMovedManholeTakesTheGroundLevelAndStaysOnTheTerrain() {
    Site site = Towns.block();
    HeightGrid slope = SewerFactory.eINSTANCE.createHeightGrid();
    slope.setOriginX(Towns.EAST - 100);
    slope.setOriginY(Towns.NORTH - 100);
    slope.setCellSize(300);
    slope.setColumns(2);
    slope.setRows(2);
    slope.setHeights(new double[] {0, 30, 0, 30});
    site.setTerrain(slope);
    open(site);

    perform(edits.moveManhole(manhole("A"), at(60, 0)));

    assertThat(manhole("A").getGround()).isCloseTo(16, within(1e-6));
    assertRefused(edits.moveManhole(manhole("A"), at(9000, 0)), "terrain does not reach");
  }

  @Test
  void severalManholesMoveInOneStep() {
    perform(edits.moveManholes(List.of(manhole("S"), manhole("T")), 30, 1));

    assertAt(manhole("S"), 160, 101, 0);
    assertAt(manhole("T"), 190, 101, 0);
  }

  @Test
  void manholesKeepTheirDistance() {
    assertRefused(edits.moveManhole(manhole("A"), at(99, 0)), "1.00 m from B", "2.00 m");
    assertRefused(edits.insertManhole(pipe("BA"), at(101, 0)), "from B");
    assertRefused(edits.addManhole(new Coordinate(Double.NaN, 0)), "finite");
  }

  @Test
  void anInsertedManholeSplitsItsPipeAndIsSelected() {
    perform(edits.insertManhole(pipe("BA"), at(70, 3)));

    assertThat(wayFrom("B")).isEqualTo("B MH1 A O");
    assertAt(manhole("MH1"), 70, 0, 1e-6);
    document.execute(edits.insertManhole(pipe("AO"), at(20, 0)));
    assertThat(selectedIds()).containsExactly("MH2");
  }

  @Test
  void deletingManholesInARunJoinsItsPipes() {
    perform(edits.delete(List.of(manhole("F"), manhole("G"))));

    assertThat(wayFrom("E")).isEqualTo("E K O");
    assertAllDrain();
  }

  @Test
  void deletingAHeadPassesItsCutOn() {
    perform(edits.delete(List.of(manhole("H"))));

    assertThat(cut().getHead()).isSameAs(manhole("D"));
    assertAllDrain();
  }

  @Test
  void deletingALiftStationLeavesNoTraceInTheDesign() {
    alternative().getDesign().getLiftStations().add(manhole("S"));

    perform(edits.delete(List.of(manhole("S"))));

    assertThat(alternative().getDesign().getLiftStations()).isEmpty();
  }

  @Test
  void theLastOutfallStays() {
    assertRefused(edits.delete(List.of(manhole("O"))), "needs an outfall");
    assertRefused(
        edits.set(manhole("O"), SewerPackage.Literals.MANHOLE__KIND, ManholeKind.MANHOLE),
        "needs an outfall");
  }

  @Test
  void anOutfallMovedOffTheRoadGetsOutletPipes() {
    perform(edits.moveManhole(manhole("O"), at(-20, -20)));

    assertThat(pipe("AO").isOutlet()).isTrue();
    assertThat(pipe("BA").isOutlet()).isFalse();
  }

  @Test
  void aManholeThatBecomesAnOutfallIsCutFromWhatLayBelow() {
    perform(edits.makeOutfall(manhole("E")));

    assertThat(wayFrom("T")).isEqualTo("T S E");
    assertThat(layout().getCuts()).hasSize(2);
    assertAllDrain();
  }

  @Test
  void whatDrainedToADeletedOutfallLeavesByTheCut() {
    perform(edits.makeOutfall(manhole("E")));

    perform(edits.delete(List.of(manhole("O"))));

    assertThat(wayFrom("A")).endsWith(" E");
    assertThat(wayFrom("K")).endsWith(" E");
    assertAllDrain();
  }
}

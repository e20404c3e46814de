package org.thalweg.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.eclipse.swt.graphics.RGB;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.SewerPackage.Literals;
import org.thalweg.model.query.Arc;

/** Edits, drawing and picking follow the arc of a curved pipe. */
class CurvedPipesTest extends CanvasTestBase {
  /** Bends the pipe from (100, 0) to (50, 0) to its left, so that its middle is at (75, 5). */
  private Pipe bend() {
    perform(edits.set(pipe("BA"), Literals.PIPE__BULGE, 0.2));
    return pipe("BA");
  }

  @Test
  void aRadiusIsSetRefusedAndCleared() {
    perform(edits.bend(pipe("BA"), 65));
    assertThat(Math.abs(pipe("BA").getBulge())).isCloseTo(0.2, within(1e-9));
    assertThat(alternative().getDesign().isStale()).isTrue();
    assertRefused(edits.bend(pipe("BA"), 24), "at least 25");
    assertRefused(edits.bend(pipe("BA"), -65), "at least 25");
    assertRefused(edits.set(pipe("BA"), Literals.PIPE__BULGE, 1.5), "half circle");
    perform(edits.bend(pipe("BA"), Double.POSITIVE_INFINITY));
    assertThat(pipe("BA").eIsSet(Literals.PIPE__BULGE)).isFalse();
  }

  @Test
  void movingAnEndKeepsTheRadius() {
    Pipe pipe = bend();
    drag(50, 0, 40, 0);
    assertAt(manhole("A"), 40, 0, 0.3);
    assertThat(Arc.of(pipe).radius()).isCloseTo(65, within(1e-6));
    assertThat(pipe.getBulge()).isPositive();
  }

  @Test
  void aManholeIsInsertedOnTheArcAndDeletingItRestoresTheArc() {
    Pipe pipe = bend();
    perform(edits.insertManhole(pipe, Towns.at(75, 9)));
    Manhole added = pipe.getTo();
    assertAt(added, 75, 5, 1e-6);
    assertThat(List.of(pipe, document.network().leaving(added).get(0)))
        .allMatch(half -> Math.abs(Arc.of(half).radius() - 65) < 1e-6 && half.getBulge() > 0);
    perform(edits.delete(List.of(added)));
    assertThat(pipe.getBulge()).isCloseTo(0.2, within(1e-6));
  }

  @Test
  void pipesThatAreTurnedRoundKeepTheirCourse() {
    Pipe pipe = bend();
    perform(edits.reverse(pipe("AO")));
    assertThat(pipe.getFrom()).isSameAs(manhole("A"));
    assertThat(Arc.of(pipe).pointAt(0.5).distance(Towns.at(75, 5))).isLessThan(1e-6);
  }

  @Test
  void whatACutLeavesOfAPipeStaysOnItsCircle() {
    Pipe pipe = bend();
    Coordinate centre = Arc.of(pipe).centre();
    perform(edits.reverse(pipe));
    assertThat(pipe.getTo()).isSameAs(manhole("B"));
    assertThat(Arc.of(pipe).centre().distance(centre)).isLessThan(1e-4);
  }

  @Test
  void itIsDrawnAndPickedOnItsArc() {
    RGB straight = colourAt(65, 0);
    Pipe pipe = bend();
    assertThat(colourAt(65, 0)).isNotEqualTo(straight);
    click(75, 0);
    assertThat(selectedIds()).isEmpty();
    click(75, 5);
    assertThat(selectedIds()).containsExactly(pipe.getId());
  }
}

package org.thalweg.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.EditPart;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.figures.Layer;
import org.thalweg.editor.tools.Curbs;
import org.thalweg.editor.tools.PlanTool;
import org.thalweg.model.Alternative;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.StreetDrawing;
import org.thalweg.testing.SiteBuilder;

class ToolsTest extends CanvasTestBase {
  @Test
  void selectionIsSharedBothWays() {
    click(50, 0);
    assertThat(selectedIds()).containsExactly("A");
    click(75, 0.5);
    assertThat(selectedIds()).containsExactly("BA");
    click(100, 92.5);
    assertThat(selectedIds()).containsExactly("C1");
    click(50, 50);
    assertThat(selectedIds()).isEmpty();

    document.select(List.of(manhole("K")));

    List<?> parts = canvas.viewer().getSelectedEditParts();
    assertThat(parts).hasSize(1);
    assertThat(((EditPart) parts.get(0)).getModel()).isSameAs(manhole("K"));
  }

  @Test
  void aMarqueeTakesWhatLiesWhollyInItAndIsShown() {
    drag(120, 110, 170, 90);
    assertThat(selectedIds()).containsExactlyInAnyOrder("S", "T", "TS");

    canvas.scene().setShown(Layer.PIPES, false);
    drag(120, 110, 170, 90);
    assertThat(selectedIds()).containsExactlyInAnyOrder("S", "T");
  }

  @Test
  void shiftAddsAMarqueeAndCtrlTogglesIt() {
    click(50, 0);
    marquee(SWT.SHIFT, 120, 170);
    assertThat(selectedIds()).containsExactlyInAnyOrder("A", "S", "T", "TS");

    marquee(SWT.MOD1, 150, 170);
    assertThat(selectedIds()).containsExactlyInAnyOrder("A", "S", "TS");
  }

  /** Drags a box across the cul-de-sac. */
  private void marquee(int modifier, double fromX, double toX) {
    send(SWT.MouseDown, fromX, 110, 1, modifier);
    send(SWT.MouseMove, toX, 90, 0, SWT.BUTTON1 | modifier);
    send(SWT.MouseUp, toX, 90, 1, SWT.BUTTON1 | modifier);
  }

  @Test
  void aDragShowsLengthsAndFaultsAndIsOneStep() {
    press(50, 0);
    pull(60, 0);
    assertThat(canvas.feedback().notes()).containsExactlyInAnyOrder("40.0 m", "60.0 m");
    pull(80, 20);
    assertThat(canvas.feedback().notes())
        .contains("82.5 m: too long (at most 70.0 m), leaves the corridor");
    picture();
    pull(60, 2);
    assertThat(document.isDirty()).isFalse();
    release(60, 2);

    assertAt(manhole("A"), 60, 2, 1e-6);
    assertThat(canvas.feedback().notes()).isEmpty();
    key(SWT.MOD1 | 'z');
    assertThat(document.isDirty()).isFalse();
  }

  @Test
  void aDragSurvivesLeavingTheCanvas() {
    press(50, 0);
    pull(50, -40);
    send(SWT.MouseExit, 50, -40, 0, SWT.BUTTON1);
    send(SWT.MouseEnter, 50, -20, 0, SWT.BUTTON1);
    pull(60, 0);
    release(60, 0);

    assertAt(manhole("A"), 60, 0, 1e-6);
  }

  @Test
  void aDragWorksAfterAContextMenuHasSwallowedTheRelease() {
    send(SWT.MouseDown, 75, 0, 3, 0);
    assertThat(selectedIds()).containsExactly("BA");

    pull(50, 0);
    send(SWT.MouseDown, 50, 0, 1, 0);
    pull(60, 0);
    release(60, 0);

    assertAt(manhole("A"), 60, 0, 1e-6);
  }

  @Test
  void aRightClickKeepsASelectionThatItIsOn() {
    drag(120, 110, 170, 90);

    send(SWT.MouseDown, 130, 100, 3, 0);

    assertThat(selectedIds()).hasSize(3);
    send(SWT.MouseDown, 50, 50, 3, 0);
    assertThat(selectedIds()).as("on open ground the menu is about the ground").isEmpty();
  }

  @Test
  void escapeAbandonsADrag() {
    press(50, 0);
    pull(60, 0);
    key(SWT.ESC);
    release(60, 0);

    assertThat(document.isDirty()).isFalse();
    assertThat(canvas.feedback().notes()).isEmpty();
  }

  @Test
  void aRedesignDoesNotDisturbADrag() {
    press(50, 0);
    pull(60, 0);
    document.applyRedesign(document.revision(), EcoreUtil.copy(alternative()));
    release(60, 0);

    assertAt(manhole("A"), 60, 0, 1e-6);
  }

  @Test
  void aLockedManholeSaysWhyItWillNotMove() {
    click(50, 0);
    key('l');
    press(50, 0);
    pull(60, 0);
    assertThat(canvas.feedback().notes()).anyMatch(note -> note.contains("A is locked"));
    release(60, 0);

    assertAt(manhole("A"), 50, 0, 0);
    assertThat(messages).anyMatch(message -> message.contains("A is locked"));
  }

  @Test
  void draggingAPipeReconnectsItsNearerEnd() {
    drag(108, 100, 100, 40);

    assertThat(wayFrom("S")).startsWith("S D");
  }

  @Test
  void draggingACutRedrainsItsLoop() {
    drag(100, 92.5, 60, 0);

    assertThat(cut().getAcross()).isSameAs(manhole("A"));
    assertAllDrain();
  }

  @Test
  void thePipeToolDrawsARunAndRefusesALoop() {
    key('p');
    click(100, 40);
    click(130, 40);
    click(150, 60);
    assertThat(wayFrom("MH2")).startsWith("MH2 MH1 D");

    hover(160, 100);
    assertThat(canvas.feedback().notes()).anyMatch(note -> note.contains("close a loop"));
    click(160, 100);
    assertThat(messages).anyMatch(message -> message.contains("close a loop"));
    assertAllDrain();

    key(SWT.ESC);
    assertThat(canvas.tool()).isEqualTo(PlanTool.PIPE);
    key(SWT.ESC);
    assertThat(canvas.tool()).isEqualTo(PlanTool.SELECT);
    assertThat(actions.get(PlanTool.SELECT).isChecked()).isTrue();
  }

  @Test
  void aPipeCanBeDraggedOutToANewOutfall() {
    canvas.setTool(PlanTool.OUTFALL);
    click(130, 70);
    canvas.setTool(PlanTool.PIPE);
    drag(130, 100, 130, 70);

    assertThat(wayFrom("T")).isEqualTo("T S OF1");
  }

  @Test
  void aRunStartsOnOpenGroundAndEndsInAPipe() {
    canvas.setTool(PlanTool.PIPE);
    click(60, 20);
    click(100.5, 20);

    assertThat(wayFrom("MH1")).isEqualTo("MH1 MH2 B A O");
  }

  @Test
  void clickToolsEditWhatIsUnderTheCursor() {
    canvas.setTool(PlanTool.MANHOLE);
    click(25, 0.5);
    assertThat(wayFrom("A")).isEqualTo("A MH1 O");
    canvas.setTool(PlanTool.DELETE);
    click(25, 0);
    assertThat(wayFrom("A")).isEqualTo("A O");
    canvas.setTool(PlanTool.REVERSE);
    click(100, 20);
    assertThat(pipe("DB").getTo()).isSameAs(manhole("D"));
    canvas.setTool(PlanTool.CUT);
    click(0, 60);
    assertThat(cut().getAcross()).isSameAs(manhole("K"));
    assertAllDrain();
  }

  @Test
  void tracesSelectAndMeasure() {
    canvas.setTool(PlanTool.TRACE_UPSTREAM);
    click(100, 100);
    assertThat(selectedIds()).containsExactlyInAnyOrder("E", "SE", "S", "TS", "T");
    canvas.setTool(PlanTool.TRACE_DOWNSTREAM);
    click(75, 0);
    assertThat(selectedIds()).containsExactlyInAnyOrder("B", "BA", "A", "AO", "O");
    assertThat(messages).contains("Downstream of BA: 2 pipes, 100.0 m.");
  }

  @Test
  void doublesAndCracksMakeNoLooseEnds() {
    StreetDrawing drawing = SewerFactory.eINSTANCE.createStreetDrawing();
    drawing.setGeometry(
        SiteBuilder.geometry(
            "MULTILINESTRING((0 0, 9 0), (9 0, 0 0), (9.3 0, 20 0), (15 0, 15 5))"));

    assertThat(new HashSet<>(Curbs.looseEnds(drawing)))
        .containsExactlyInAnyOrder(
            new Coordinate(0, 0), new Coordinate(20, 0), new Coordinate(15, 5));
  }

  @Test
  void aCurbSnapsToLooseEndsAndAsksForASurvey() {
    List<StreetDrawing> drawings = new ArrayList<>();
    canvas.onCurbDrawn(drawings::add);
    canvas.setTool(PlanTool.CURB);

    click(41, -7);
    click(50, -12);
    click(59, -5);

    assertThat(drawings).hasSize(1);
    assertThat(drawings.get(0).getGeometry().getGeometryN(2).getCoordinates())
        .containsExactly(Towns.at(40, -6), Towns.at(50, -12), Towns.at(60, -6));
    assertThat(Curbs.looseEnds(drawings.get(0)))
        .containsExactly(Towns.at(-6, -6), Towns.at(106, -6));
    assertThat(document.isDirty()).isFalse();
  }

  @Test
  void theNoteUnderARestingCursorFollowsANewDesign() {
    hover(50, 0);
    send(SWT.MouseHover, 50, 0, 0, 0);
    assertThat(canvas.feedback().notes()).singleElement().asString().contains("invert -2.50 m");

    Alternative solved = EcoreUtil.copy(alternative());
    solved
        .getDesign()
        .getPipes()
        .forEach(
            sized -> {
              sized.setInvertUp(-3);
              sized.setInvertDown(-3);
            });
    document.applyRedesign(document.revision(), solved);

    assertThat(canvas.feedback().notes()).singleElement().asString().contains("invert -3.00 m");
  }
}

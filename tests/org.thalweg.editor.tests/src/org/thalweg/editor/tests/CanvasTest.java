package org.thalweg.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.EditPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.editor.PlanOverview;
import org.thalweg.editor.figures.Layer;
import org.thalweg.editor.figures.Mark;
import org.thalweg.editor.tools.PlanTool;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;

class CanvasTest extends CanvasTestBase {
  @Test
  void theWheelZoomsAboutTheCursor() {
    Event wheel = eventAt(100, 100);
    wheel.count = 3;

    canvas.control().notifyListeners(SWT.MouseWheel, wheel);

    assertThat(canvas.camera().scale()).isEqualTo(5);
    assertThat(canvas.camera().toWorld(wheel.x, wheel.y).distance(Towns.at(100, 100)))
        .isLessThan(1e-6);
  }

  @Test
  void theMiddleButtonSpaceAndArrowsPanInAnyTool() {
    canvas.setTool(PlanTool.DELETE);
    send(SWT.MouseDown, 50, 0, 2, 0);
    send(SWT.MouseMove, 60, 0, 0, SWT.BUTTON2);
    send(SWT.MouseUp, 50, 0, 2, SWT.BUTTON2);
    assertThat(canvas.camera().centre()).isEqualTo(Towns.at(70, 50));
    key(' ');
    drag(50, 0, 50, 10);
    assertThat(canvas.camera().centre()).isEqualTo(Towns.at(70, 40));
    key(SWT.ARROW_RIGHT);
    assertThat(canvas.camera().centre()).isEqualTo(Towns.at(85, 40));
    assertThat(document.isDirty()).isFalse();
  }

  @Test
  void theCursorIsReportedInTheWorld() {
    List<Optional<Coordinate>> places = new ArrayList<>();
    canvas.addCursorListener(places::add);

    hover(12, 34);
    send(SWT.MouseExit, 12, 34, 0, 0);

    assertThat(places).containsExactly(Optional.of(Towns.at(12, 34)), Optional.empty());
  }

  @Test
  void aReadOnlyCanvasSelectsAndPansButNeverEdits() {
    useReadOnlyCanvas();
    List<Coordinate> clicks = new ArrayList<>();
    canvas.onClick(clicks::add);
    canvas.setTool(PlanTool.DELETE);

    click(50, 0);
    key(SWT.DEL);
    drag(50, 0, 60, 0);

    assertThat(clicks).containsExactly(Towns.at(50, 0));
    assertThat(selectedIds()).containsExactly("A");
    assertThat(canvas.camera().centre()).isEqualTo(Towns.at(70, 50));
    assertThat(document.isDirty()).isFalse();
  }

  @Test
  void aSiteWithoutAPlanShowsItsStreetsAndThePickedOutfall() {
    Site site = Towns.block();
    site.getAlternatives().clear();
    open(site);
    useReadOnlyCanvas();
    RGB street = colourAt(30, 0);
    assertThat(street).isNotEqualTo(colourAt(50, 50));

    canvas.showOutfalls(List.of(Towns.at(30, 0)));

    assertThat(colourAt(30, 0)).isNotEqualTo(street);
  }

  @Test
  void editPartsFollowTheAlternative() {
    document.execute(edits.addAlternative(EcoreUtil.copy(Towns.grid(3).getAlternatives().get(0))));
    assertThat(shownModels()).isEqualTo(document.parts());

    document.commandStack().undo();
    document.execute(edits.delete(List.of(manhole("A"))));
    document.commandStack().undo();

    assertThat(shownModels()).isEqualTo(document.parts());
  }

  @Test
  void aSizeKeepsItsColourFromOneAlternativeToTheNext() {
    hideAnnotations();
    Alternative first = document.alternative().orElseThrow();
    double size = document.network().design(pipe("AO")).orElseThrow().getDiameter();
    Alternative uniform = EcoreUtil.copy(first);
    uniform.getDesign().getPipes().forEach(sized -> sized.setDiameter(size));
    RGB before = colourAt(15, 0);
    assertThat(before).as("beside a smaller size").isNotEqualTo(colourAt(140, 100));

    document.execute(edits.addAlternative(uniform));

    assertThat(document.alternative()).containsSame(uniform);
    assertThat(colourAt(15, 0)).isEqualTo(before);
  }

  @Test
  void farOutALiftStationIsSmallAndHasNoLabel() {
    Site site = Towns.block();
    Alternative plan = site.getAlternatives().get(0);
    plan.getDesign().getLiftStations().add(plan.getLayout().getManholes().get(4));
    open(site);
    useReadOnlyCanvas();
    canvas.scene().setShown(Layer.PROBLEMS, false);
    canvas.scene().setShown(Layer.OUTFALLS, false);
    canvas.camera().lookAt(Towns.at(80, 50), 0.1);
    canvas.scene().setMarks(List.of());
    ImageData with = picture();

    canvas.scene().setShown(Layer.LIFT_STATIONS, false);

    assertThat(pixelsChangedSince(with)).isBetween(25L, 64L);
  }

  @Test
  void farOutOnlyAMoveThatCanBeSeenIsMarked() {
    canvas.camera().lookAt(Towns.at(80, 50), 0.1);
    canvas.scene().setMarks(List.of());
    ImageData unmarked = picture();

    markMove(5);
    assertThat(pixelsChangedSince(unmarked)).isZero();
    markMove(50);
    assertThat(pixelsChangedSince(unmarked)).isPositive();
  }

  @Test
  void aHiddenLayerIsNeitherPaintedNorPicked() {
    hideAnnotations();
    RGB street = colourAt(15, -4);
    assertThat(colourAt(15, 0)).isNotEqualTo(street);

    actions.get(Layer.PIPES).run();

    assertThat(colourAt(15, 0)).isEqualTo(street);
    assertThat(actions.get(Layer.PIPES).isChecked()).isFalse();
    click(15, 0);
    assertThat(selectedIds()).isEmpty();
  }

  @Test
  void aStaleDesignFadesAndADarkThemeDarkensThePaper() {
    hideAnnotations();
    float saturation = colourAt(15, 0).getHSB()[1];
    document.execute(edits.moveManhole(manhole("T"), Towns.at(155, 100)));
    assertThat(colourAt(15, 0).getHSB()[1]).isLessThan(saturation - 0.1f);

    assertThat(colourAt(50, 50).getHSB()[2]).isGreaterThan(0.9f);
    shell.setBackground(new Color(47, 47, 47));
    assertThat(colourAt(50, 50).getHSB()[2]).isLessThan(0.2f);
  }

  @Test
  void aPipeIsPaintedAtTheClosestZoomThoughItsEndsAreFarOffTheCanvas() {
    hideAnnotations();
    RGB pipe = colourAt(15, 0);
    RGB street = colourAt(15, -4);

    canvas.camera().lookAt(Towns.at(15, 0), 200);

    assertThat(colourAt(14, 0)).isEqualTo(pipe);
    assertThat(colourAt(14, -1)).isEqualTo(street);
  }

  @Test
  void aRevealRequestAndTheOverviewMoveTheCamera() {
    document.reveal(Towns.EAST + 900, Towns.NORTH);
    assertThat(canvas.camera().centre()).isEqualTo(Towns.at(900, 0));

    Control overview = new PlanOverview(shell, canvas).control();
    shell.layout();
    Event click = new Event();
    click.button = 1;
    click.x = overview.getSize().x / 2;
    click.y = overview.getSize().y / 2;
    overview.notifyListeners(SWT.MouseDown, click);

    assertThat(canvas.camera().centre().distance(Towns.at(80, 50))).isLessThan(1);
  }

  private void markMove(double metres) {
    LineSegment move = new LineSegment(Towns.at(50 - metres, 0), Towns.at(50, 0));
    canvas.scene().setMarks(List.of(new Mark(Mark.Kind.MANHOLE_MOVED, move)));
  }

  private long pixelsChangedSince(ImageData before) {
    ImageData now = picture();
    return IntStream.range(0, now.width * now.height)
        .filter(
            i ->
                now.getPixel(i % now.width, i / now.width)
                    != before.getPixel(i % now.width, i / now.width))
        .count();
  }

  private void hideAnnotations() {
    canvas.scene().setShown(Layer.PROBLEMS, false);
    canvas.scene().setShown(Layer.LABELS, false);
  }

  private List<Object> shownModels() {
    List<?> parts = canvas.viewer().getContents().getChildren();
    return parts.stream().map(part -> ((EditPart) part).getModel()).toList();
  }
}

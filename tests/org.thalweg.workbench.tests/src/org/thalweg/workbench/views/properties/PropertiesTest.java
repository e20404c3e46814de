package org.thalweg.workbench.views.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.engineering.reasons.PipeReasons;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Ground;
import org.thalweg.workbench.files.Editors;
import org.thalweg.workbench.solving.AutoDesign;
import org.thalweg.workbench.tests.Ui;
import org.thalweg.workbench.views.OpenPlanCase;
import org.thalweg.workbench.views.Plans;

/** The Properties view. */
class PropertiesTest extends OpenPlanCase {
  private Composite view;

  @BeforeEach
  void showProperties() {
    openPlan(Plans.tee());
    view = show(PropertiesView.ID);
  }

  @Test
  void withNothingSelectedEditsTheAlternative() {
    assertThat(labels(view))
        .contains(
            "Pipe length\n180 m", "Cost\n" + Unit.COUNT.format(shown().getDesign().getCost()));
    enter("Name", " Smith & Sons ");
    field("Notes").setText("One\nTwo");
    field("Notes").notifyListeners(SWT.FocusOut, new Event());
    assertThat(shown().getName()).isEqualTo("Smith & Sons");
    assertThat(shown().getNotes()).isEqualTo("One\nTwo");
    undo();
    undo();
    assertThat(field("Name").getText()).isEqualTo("First");
    assertThat(field("Notes").getText()).isEmpty();
  }

  @Test
  void aTypedFigureIsOneStepOfUndo() {
    select("MH2");
    enter("X", "100,5");
    field("X").notifyListeners(SWT.FocusOut, new Event());
    assertThat(manhole("MH2").getX()).isEqualTo(100.5);
    undo();
    assertThat(field("X").getText()).isEqualTo("110.000");
    assertThat(document.commandStack().canUndo()).isFalse();
    redo();
    assertThat(field("X").getText()).isEqualTo("100.500");
  }

  @Test
  void figuresAreShownAndTypedInTheChosenUnits() {
    select("MH2");
    document.execute(document.edits().setUnits(Optional.of(Units.US)));
    Ui.settle();
    assertThat(document.needsDesign()).isFalse();
    assertThat(shown().isEdited()).isFalse();
    assertThat(labels(view)).contains("Ground\nft", "98 ft of pipe");
    enter("Ground", "100");
    assertThat(manhole("MH2").getGround()).isCloseTo(30.48, within(1e-9));
    undo();
    undo();
    Ui.settle();
    assertThat(labels(view)).contains("Ground\nm").doesNotContain("ft");
  }

  @Test
  void aRadiusIsTypedAndCleared() {
    select("P1");
    assertThat(field("Radius").getText()).isEmpty();
    enter("Radius", "400");
    assertThat(Arc.of(pipe("P1")).radius()).isBetween(399.999, 400.001);
    assertThat(Ui.button(view, "Curves left").getSelection()).isEqualTo(pipe("P1").getBulge() > 0);
    enter("Radius", "");
    assertThat(pipe("P1").getBulge()).isZero();
  }

  @Test
  void aSaveTakesWhatIsStillBeingTyped() throws InputException {
    field("Notes").setText("Check the ford");
    run("org.eclipse.ui.file.save");
    assertThat(SewerFile.load(folder.resolve("plan.sewer")).getAlternatives().get(0).getNotes())
        .isEqualTo("Check the ford");
  }

  @Test
  void aLockTicksABoxThatTheThemeLeavesAlone() {
    select("P1");
    Button box = Ui.button(view, "Size locked");

    document.execute(document.edits().lockDiameter(List.of(pipe("P1")), true));
    Ui.settle();
    assertThat(box.getSelection()).isTrue();
    // On GTK, the style sheet's background would hide the tick.
    if (Util.isGtk()) {
      assertThat(box.getData("org.eclipse.e4.ui.css.disabled")).isEqualTo(true);
    }
  }

  @Test
  void whatAnEditMakesIsNotShownBeforeItsDesign() {
    AutoDesign.setOn(true);
    document.execute(document.edits().moveManhole(manhole("MH2"), new Coordinate(100, 1)));
    document.select(List.of(manhole("MH2")));
    List<String> atOnce = new ArrayList<>();
    view.getDisplay()
        .asyncExec(() -> Ui.all(view, Label.class).forEach(label -> atOnce.add(label.getText())));
    Ui.waitUntil("the manhole shows", () -> labels(view).contains("Manhole MH2"));
    assertThat(atOnce).isNotEmpty().noneMatch(text -> text.contains("stale"));
  }

  @Test
  void thePlanCanBeClosedWhileAViewHasTheFocus() {
    assertThat(page().getActivePart()).isInstanceOf(PropertiesView.class);
    run("org.eclipse.ui.file.close");
    assertThat(Editors.all(page())).isEmpty();
  }

  @Test
  void setsSeveralPipesAtOnce() {
    double size = document.rules().orElseThrow().diameters().get(4);
    select("P1", "P2");
    assertThat(field("Invert up").getText()).isEmpty();
    assertThat(labels(view)).contains("2 pipes", "110.00 m");
    enter("Size", Units.SI.diameter().format(size));
    assertThat(List.of(pipe("P1"), pipe("P2"))).allMatch(pipe -> pipe.getLockedDiameter() == size);
    assertThat(Ui.button(view, "Size locked").getSelection()).isTrue();
    assertThat(document.needsDesign()).isTrue();
    undo();
    assertThat(List.of(pipe("P1"), pipe("P2"))).allMatch(pipe -> pipe.getLockedDiameter() == null);
    assertThat(document.isDirty()).isFalse();
    redo();
    assertThat(pipe("P2").getLockedDiameter()).isEqualTo(size);
  }

  @Test
  void aBoxIsGreyWhileTheObjectsDiffer() {
    select("MH1");
    Ui.press(view, "Position locked");
    select("MH1", "MH2");
    assertThat(Ui.button(view, "Position locked").getGrayed()).isTrue();
    Ui.press(view, "Position locked");
    assertThat(manhole("MH2").isLocked()).isTrue();
    select("P3");
    Ui.press(view, "Existing");
    assertThat(pipe("P3").isExisting()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "MH2, X, abc, is not a number in m",
    "MH2, Id, MH1, is in use",
    "MH2, Id, ' ', cannot be empty",
    "MH2, Ground, 99999, must be from",
    "P2, Size, 123, only these sizes",
    "P2, Size, -200, only these sizes",
    "P2, Invert up, 2.5, not below the ground at MH2"
  })
  void saysWhyAValueIsRefused(String id, String name, String typed, String reason) {
    select(id);
    String before = field(name).getText();
    enter(name, typed);
    assertThat(labels(view)).contains(name + " was not changed.", reason);
    assertThat(document.isDirty()).isFalse();
    Event escape = new Event();
    escape.keyCode = SWT.ESC;
    field(name).notifyListeners(SWT.KeyDown, escape);
    assertThat(field(name).getText()).isEqualTo(before);
    assertThat(labels(view)).doesNotContain(reason);
  }

  @Test
  void typingOutlivesAChangeOfThePlanButNotOfTheSelection() {
    select("MH1");
    field("Y").setText("1.");
    document.execute(document.edits().moveManhole(manhole("MH2"), new Coordinate(100, 0)));
    assertThat(field("Y").getText()).isEqualTo("1.");
    select("MH2");
    field("Y").notifyListeners(SWT.FocusOut, new Event());
    assertThat(manhole("MH2").getY()).isZero();
  }

  @Test
  void anOutfallTakesOneLevelAtATime() {
    select("OF1");
    enter("Fixed invert", "-3.2");
    assertThat(manhole("OF1").getFixedInvert()).isEqualTo(-3.2);
    assertThat(document.needsDesign()).isTrue();
    enter("Lowest invert", "-4");
    assertThat(labels(view)).contains("Clear the other first");
    enter("Fixed invert", "");
    enter("Lowest invert", "-4");
    assertThat(manhole("OF1").getFixedInvert()).isNull();
    assertThat(manhole("OF1").getLowestInvert()).isEqualTo(-4);
  }

  @Test
  void saysWhyAPipeHasItsSizeAndSlope() {
    select("P2");
    PipeReasons why =
        PipeReasons.of(
                document.network(), pipe("P2"), document.rules().orElseThrow(), Ground.UNKNOWN)
            .orElseThrow();
    assertThat(labels(view)).contains(why.size(), why.slope(), why.level());
  }

  private Text field(String name) {
    Ui.settle();
    List<Control> controls = Ui.all(view, Control.class);
    Label label =
        Ui.all(view, Label.class).stream()
            .filter(each -> each.getText().equals(name))
            .findFirst()
            .orElseThrow();
    return (Text) controls.get(controls.indexOf(label) + 1);
  }

  private void enter(String name, String text) {
    field(name).setText(text);
    field(name).notifyListeners(SWT.DefaultSelection, new Event());
    Ui.settle();
  }
}

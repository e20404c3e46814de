package org.thalweg.workbench.solving;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.engineering.units.Unit;
import org.thalweg.model.Design;
import org.thalweg.model.SewerPackage.Literals;
import org.thalweg.workbench.tests.Ui;
import org.thalweg.workbench.views.OpenPlanCase;
import org.thalweg.workbench.views.Plans;
import org.thalweg.workbench.views.tables.ProblemsView;

/** Designing in the background after an edit. */
class AutoDesignTest extends OpenPlanCase {
  @BeforeEach
  void openTee() {
    AutoDesign.setOn(true);
    openPlan(Plans.tee());
  }

  @Test
  void theNewDesignIsPartOfTheEditsStepOfUndo() {
    Design before = shown().getDesign();
    moveHead(144);
    waitForDesign();
    Design after = shown().getDesign();
    long change = Math.round(after.getCost()) - Math.round(before.getCost());
    assertThat(status)
        .contains(Unit.COUNT.format(after.getCost()) + " (+" + Unit.COUNT.format(change) + ")");
    assertThat(document.findings()).isEmpty();
    undo();
    assertThat(shown().getDesign()).isSameAs(before);
    assertThat(document.commandStack().canUndo()).isFalse();
    redo();
    assertThat(shown().getDesign()).isSameAs(after);
  }

  @Test
  void aBurstOfEditsIsDesignedOnce() {
    long before = document.revision();
    for (int x = 131; x <= 135; x++) {
      moveHead(x);
    }
    waitForDesign();
    waitForJobs();
    assertThat(document.revision()).isEqualTo(before + 5 + 1);
    assertThat(document.findings()).isEmpty();
  }

  @Test
  void waitsWhileItIsTurnedOff() {
    AutoDesign.setOn(false);
    moveHead(135);
    waitForJobs();
    assertThat(document.needsDesign()).isTrue();
    AutoDesign.setOn(true);
    waitForDesign();
    assertThat(document.findings()).isEmpty();
  }

  @Test
  void saysWhyNoDesignIsPossible() {
    document.execute(document.edits().set(pipe("P2"), Literals.PIPE__LOCKED_INVERT_UP, -30.0));
    Ui.waitUntil("the status line is told", () -> !status.isEmpty());
    assertThat(status).contains("stays stale", "P2");
    assertThat(document.needsDesign()).isTrue();
    assertThat(labels(show(ProblemsView.ID))).contains("No new design is possible.", "P2");
    undo();
    assertThat(status).isEmpty();
    assertThat(labels(show(ProblemsView.ID))).startsWith("No problems.");
  }

  private void moveHead(double x) {
    document.execute(document.edits().moveManhole(manhole("MH10"), new Coordinate(x, 0)));
  }

  private void waitForDesign() {
    Ui.waitUntil("the design is fresh", () -> !document.needsDesign());
  }
}

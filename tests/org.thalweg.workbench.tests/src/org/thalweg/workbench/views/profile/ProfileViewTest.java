package org.thalweg.workbench.views.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.workbench.tests.Ui;
import org.thalweg.workbench.views.OpenPlanCase;
import org.thalweg.workbench.views.Plans;

/** The Profile view. */
class ProfileViewTest extends OpenPlanCase {
  private ProfileCanvas canvas;

  @BeforeEach
  void showProfile() {
    openPlan(Plans.tee());
    canvas = Ui.all(show(ProfileView.ID), ProfileCanvas.class).get(0);
  }

  @Test
  void showsTheRunThatTheSelectionAsksFor() {
    assertThat(stations()).containsExactly("MH10", "MH2", "MH1", "OF1");
    select("P3");
    assertThat(stations()).containsExactly("MH3", "MH1", "OF1");
    select("MH2", "MH3");
    assertThat(stations()).containsExactly("MH2", "MH1", "MH3");
    select("OF1");
    assertThat(stations()).containsExactly("MH10", "MH2", "MH1", "OF1");
  }

  @Test
  void aClickSelectsAndKeepsTheRun() {
    click(90);
    assertThat(selectedIds()).containsExactly("MH1");
    click(60);
    assertThat(selectedIds()).containsExactly("P2");
    assertThat(stations()).containsExactly("MH10", "MH2", "MH1", "OF1");
  }

  @Test
  void theWheelZoomsAboutThePointer() {
    Event wheel = new Event();
    wheel.x = canvas.xOf(90);
    wheel.count = 3;
    int before = canvas.xOf(100) - wheel.x;
    canvas.notifyListeners(SWT.MouseVerticalWheel, wheel);
    assertThat(canvas.xOf(90)).isBetween(wheel.x - 1, wheel.x + 1);
    assertThat(canvas.xOf(100) - wheel.x).isGreaterThan(before);
  }

  @Test
  void showsAStaleDesignAsStale() {
    select("MH10");
    document.execute(document.edits().insertManhole(pipe("P2"), new Coordinate(80, 0)));
    select("MH10");
    assertThat(labels(show(ProfileView.ID))).contains("stale");
    assertThat(stations()).hasSize(5);
    undo();
    assertThat(labels(show(ProfileView.ID))).doesNotContain("stale");
    assertThat(stations()).hasSize(4);
  }

  @Test
  void saysWhyThereIsNoRun() {
    document.execute(document.edits().delete(List.of(pipe("P2"))));
    select("MH2", "MH3");
    assertThat(labels(show(ProfileView.ID))).startsWith("No pipes join the selected manholes.");
    select("MH3");
    assertThat(stations()).containsExactly("MH3", "MH1", "OF1");
  }

  private void click(double chainage) {
    Event click = new Event();
    click.button = 1;
    click.x = canvas.xOf(chainage);
    canvas.notifyListeners(SWT.MouseDown, click);
  }

  private List<String> stations() {
    Ui.settle();
    return canvas.section().orElseThrow().stations().stream()
        .map(s -> s.manhole().getId())
        .toList();
  }
}

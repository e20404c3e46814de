package org.thalweg.workbench.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.model.Site;
import org.thalweg.model.io.SewerFile;
import org.thalweg.workbench.tests.Ui;
import org.thalweg.workbench.views.common.Phrases;
import org.thalweg.workbench.views.overview.OverviewView;
import org.thalweg.workbench.views.tables.ManholesView;
import org.thalweg.workbench.views.tables.PipesView;

/** What all views do alike. */
class DocumentViewTest extends OpenPlanCase {
  private static final String VIEWS = "org.thalweg.workbench.views.";

  @ParameterizedTest
  @ValueSource(
      strings = {"properties", "outline", "manholes", "pipes", "problems", "profile", "overview"})
  void invitesToOpenAPlanWheneverNoneIsOpen(String name) {
    Composite view = show(VIEWS + name);
    assertThat(labels(view)).startsWith("Open a plan to see");
    openPlan(Plans.tee());
    assertThat(labels(view)).doesNotContain("Open a plan");
    page().closeEditor(page().getActiveEditor(), false);
    assertThat(labels(view)).startsWith("Open a plan to see");
  }

  @ParameterizedTest
  @ValueSource(strings = {"properties", "outline", "manholes", "pipes", "problems", "profile"})
  void saysSoWhenTheSiteHasNoPlan(String name) {
    Site site = Plans.tee();
    site.getAlternatives().clear();
    site.getNeighborhood().getRepairs().clear();
    openPlan(site);
    assertThat(labels(show(VIEWS + name))).isEqualTo(Phrases.NO_PLAN);
  }

  @Test
  void followsTheActiveEditor() throws Exception {
    Path other = folder.resolve("other.sewer");
    SewerFile.save(Plans.randomTree(1, 30).site(), other);
    openPlan(Plans.tee());
    Composite view = show(ManholesView.ID);
    open(other);
    assertThat(rows(view)).isEqualTo(30);
    open(folder.resolve("plan.sewer"));
    assertThat(rows(view)).isEqualTo(5);
  }

  @Test
  void catchesUpOnlyWhenItComesIntoSight() {
    openPlan(Plans.tee());
    Composite view = show(ManholesView.ID);
    show(PipesView.ID);
    document.execute(document.edits().insertManhole(pipe("P2"), new Coordinate(80, 0)));
    assertThat(rows(view)).isEqualTo(5);
    show(ManholesView.ID);
    assertThat(rows(view)).isEqualTo(6);
  }

  @Test
  void overviewHoldsTheEditorsMap() {
    openPlan(Plans.tee());
    assertThat(Ui.all(show(OverviewView.ID), Canvas.class))
        .singleElement()
        .matches(Canvas::isVisible);
  }

  private static int rows(Composite view) {
    Ui.settle();
    return Ui.all(view, Table.class).get(0).getItemCount();
  }
}

package org.thalweg.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.workbench.alternatives.AlternativesView;
import org.thalweg.workbench.views.OpenPlanCase;
import org.thalweg.workbench.views.Plans;

/** Managing alternatives from the menus and the view. */
class AlternativesTest extends OpenPlanCase {
  private static final String HOSTILE = "<b>&\"=1+1";

  private Table table;

  @BeforeEach
  void openTee() {
    openPlan(Plans.tee());
    table = Ui.all(show(AlternativesView.ID), Table.class).get(0);
  }

  @Test
  void eachChangeIsOneStepOfUndoAndRedo() {
    List<Site> states = new ArrayList<>(List.of(EcoreUtil.copy(document.site())));
    dialogs.expect("Name and Notes", shell -> describe(shell, HOSTILE, "Two\nlines"));
    for (String item :
        List.of(
            "Duplicate Alternative", "Name and Notes", "Mark as Baseline", "Delete Alternative")) {
      MenuBar.click("Plan", item);
      assertThat(EcoreUtil.equals(document.site(), states.get(states.size() - 1))).isFalse();
      states.add(EcoreUtil.copy(document.site()));
    }
    assertThat(status).startsWith("The baseline is deleted.");
    for (int step = states.size() - 2; step >= 0; step--) {
      undo();
      assertThat(EcoreUtil.equals(document.site(), states.get(step))).isTrue();
    }
    for (Site state : states.subList(1, 4)) {
      redo();
      assertThat(EcoreUtil.equals(document.site(), state)).isTrue();
    }
    assertThat(row(1)).contains(HOSTILE, "Baseline · As solved", "reference", "Two lines");
  }

  @Test
  void theViewShowsWhatIsSelectedAndDeletesSeveralButNeverAll() {
    MenuBar.click("Plan", "Duplicate Alternative");
    MenuBar.click("Plan", "Duplicate Alternative");
    table.setSelection(1);
    table.notifyListeners(SWT.Selection, new Event());
    assertThat(shown().getName()).isEqualTo("Copy of First");
    table.selectAll();
    run("org.eclipse.ui.edit.delete");
    assertThat(status).contains("at least one");
    table.setSelection(0, 1);
    run("org.eclipse.ui.edit.delete");
    assertThat(table.getItemCount()).isEqualTo(1);
    undo();
    assertThat(table.getItemCount()).isEqualTo(3);
  }

  @Test
  void runningAgainAsksBeforeItDropsEdits() {
    shown().getSettings().put("edge-selection", "shortest-path");
    shown().getSettings().put("seed", "7");
    document.execute(document.edits().moveManhole(manhole("MH2"), new Coordinate(100, 1)));
    dialogs.expect("Run Again", "Keep Both");
    MenuBar.click("Plan", "Run Again");
    waitForJobs();
    assertThat(row(0)).contains("Edited · Stale design");
    assertThat(row(1)).contains("As solved", "7").anyMatch(cell -> cell.contains("shortest-path"));

    Alternative solved = shown();
    MenuBar.click("Plan", "Run Again");
    waitForJobs();
    assertThat(document.site().getAlternatives()).hasSize(2).doesNotContain(solved);
    assertThat(EcoreUtil.equals(shown(), solved)).isTrue();
  }

  private static void describe(Shell dialog, String name, String notes) {
    Ui.all(dialog, Text.class).get(0).setText(name);
    Ui.all(dialog, Text.class).get(1).setText(notes);
    Ui.press(dialog, "OK");
  }

  private List<String> row(int index) {
    Ui.settle();
    return IntStream.range(0, table.getColumnCount())
        .mapToObj(table.getItem(index)::getText)
        .toList();
  }
}

package org.thalweg.workbench.solving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.SolverCatalog;
import org.thalweg.planning.run.SolverDescriptor;
import org.thalweg.planning.run.Stage;
import org.thalweg.workbench.solving.PlanRequest.Mode;
import org.thalweg.workbench.tests.Ui;
import org.thalweg.workbench.views.OpenPlanCase;
import org.thalweg.workbench.views.common.ScrollingGrid;

/** Choosing solvers and their settings. */
class SolveDialogTest extends OpenPlanCase {
  private static final Map<String, String> RECORDED =
      Map.of("edge-selection", "waiting", "edge-selection.steps", "5", "seed", "7");

  @Test
  void aDesignOffersNoFurtherPlans() {
    ask(
        new PlanRequest(Mode.DESIGN, RuleSource.installed("reference"), Map.of()),
        shell -> {
          List<Control> cells =
              List.of(Ui.all(shell, ScrollingGrid.class).get(0).grid().getChildren());
          assertThat(cells)
              .filteredOn(cell -> !cell.getEnabled())
              .extracting(cell -> ((Label) cells.get(cells.indexOf(cell) - 1)).getText())
              .contains("Plans", "Trade-off");
        });
  }

  @Test
  void everyGeneralSettingStartsInSight() {
    ask(
        new PlanRequest(Mode.REPLAN, RuleSource.installed("reference"), Map.of()),
        shell -> {
          ScrollingGrid general = Ui.all(shell, ScrollingGrid.class).get(0);
          assertThat(general.getMinHeight()).isPositive().isLessThanOrEqualTo(general.getSize().y);
        });
  }

  @Test
  void startsFromTheGivenSettingsAndChecksWhatIsTyped() throws InputException {
    PlanRequest chosen =
        ask(
            new PlanRequest(Mode.REPLAN, RuleSource.installed("reference"), RECORDED),
            shell -> {
              StagePanel edges = panel(shell, Stage.EDGE_SELECTION);
              assertThat(Ui.all(edges, Label.class))
                  .anyMatch(l -> l.getText().equals("Finds a tree && waits."));
              Text steps =
                  Ui.all(edges, Text.class).stream()
                      .filter(t -> "Takes a whole number from 1 to 9".equals(t.getToolTipText()))
                      .findFirst()
                      .orElseThrow();
              assertThat(steps.getText()).isEqualTo("5");
              steps.setText("10");
              assertThat(labels(shell)).contains("Steps must be a whole number from 1 to 9.");
              assertThat(Ui.button(shell, "Solve").isEnabled()).isFalse();
              steps.setText("9");
              Ui.all(steps.getParent(), Button.class).get(0).setSelection(true);
              Ui.all(steps.getParent(), Combo.class).get(0).select(1);
            });
    assertThat(PlanSettings.of(chosen.settings()).asMap())
        .containsEntry("seed", "7")
        .containsEntry("edge-selection.steps", "9")
        .containsEntry("edge-selection.deaf", "true")
        .containsEntry("edge-selection.tree", "random");
  }

  @Test
  void anotherSolverLeavesTheOldOnesSettingsBehind() {
    List<String> ids =
        SolverCatalog.solvers(Stage.EDGE_SELECTION).stream().map(SolverDescriptor::id).toList();
    PlanRequest chosen =
        ask(
            new PlanRequest(Mode.REPLAN, RuleSource.installed("reference"), RECORDED),
            shell -> {
              Table solvers = Ui.all(panel(shell, Stage.EDGE_SELECTION), Table.class).get(0);
              assertThat(solvers.getItemCount()).isEqualTo(ids.size());
              solvers.select(ids.indexOf("shortest-path"));
              solvers.notifyListeners(SWT.Selection, new Event());
            });
    assertThat(chosen.settings())
        .containsEntry("edge-selection", "shortest-path")
        .doesNotContainKey("edge-selection.steps");
  }

  @Test
  void aDesignKeepsTheRecordOfHowTheLayoutWasMade() {
    Map<String, String> recorded =
        Map.of("edge-selection", "gone", "edge-selection.x", "1", "seed", "7");
    PlanRequest chosen =
        ask(new PlanRequest(Mode.DESIGN, RuleSource.installed("reference"), recorded), shell -> {});
    assertThat(chosen.mode()).isEqualTo(Mode.DESIGN);
    assertThat(chosen.settings()).containsAllEntriesOf(recorded).containsKey("design");
  }

  @Test
  void saysWhatIsNoLongerInstalled() {
    PlanRequest chosen =
        ask(
            new PlanRequest(
                Mode.REPLAN, RuleSource.installed("lost"), Map.of("edge-selection", "gone")),
            shell -> {
              assertThat(labels(shell))
                  .contains("\"gone\" is not installed", "\"lost\" is not installed");
              assertThat(Ui.button(shell, "Solve").isEnabled()).isFalse();
              Combo rules = Ui.all(shell, Combo.class).get(0);
              rules.select(0);
              rules.notifyListeners(SWT.Selection, new Event());
            });
    assertThat(chosen.rules().name()).isEqualTo("ten-states");
  }

  private PlanRequest ask(PlanRequest given, Consumer<Shell> choose) {
    return SolveDialogs.ask(dialogs, given, choose);
  }

  private static StagePanel panel(Shell shell, Stage<?> stage) {
    return Ui.all(shell, StagePanel.class).get(Stage.ALL.indexOf(stage));
  }
}

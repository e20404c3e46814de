package org.thalweg.workbench.solving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.thalweg.model.Alternative;
import org.thalweg.model.ManholeKind;
import org.thalweg.planning.run.SolverCatalog;
import org.thalweg.planning.run.Stage;
import org.thalweg.workbench.tests.Ui;
import org.thalweg.workbench.views.OpenPlanCase;
import org.thalweg.workbench.views.Plans;

/** Generating a set of alternatives from its dialog. */
class GenerateTest extends OpenPlanCase {
  private static final String TITLE = "Generate Alternatives";
  private static final int OUTFALLS = 0;
  private static final int SPACING = 1;

  @BeforeEach
  void openTee() {
    openPlan(Plans.tee());
    shown().getSettings().put("edge-selection", "shortest-path");
  }

  @AfterEach
  void closeWindows() {
    WaitingSelector.waiting = false;
    window().ifPresent(Shell::dispose);
  }

  @Test
  void aSweepIsOneStepOfUndo() {
    generate(
        dialog -> {
          type(dialog, OUTFALLS, "OF1; 140, 0");
          type(dialog, SPACING, "40, 80");
          assertThat(labels(dialog)).contains("This makes 4 plans.");
        });
    waitForJobs();
    List<Alternative> all = List.copyOf(document.site().getAlternatives());
    assertThat(all.subList(1, all.size()))
        .extracting(plan -> plan.getSettings().get("max-spacing") + " " + outfallX(plan))
        .containsExactly("40 0", "80 0", "40 140", "80 140");
    undo();
    assertThat(document.site().getAlternatives()).hasSize(1);
    redo();
    assertThat(document.site().getAlternatives()).isEqualTo(all);
  }

  @Test
  void aFailingMemberIsListedAndLosesNoOther() {
    generate(dialog -> tick(dialog, ": Throwing", "Design: " + standardDesign()));
    waitForJobs();
    assertThat(document.site().getAlternatives()).hasSize(2);
    assertThat(status).isEqualTo("Added 1 alternative. 1 of 2 failed.");
    Ui.waitUntil("it shows", () -> window().filter(w -> labels(w).contains("failed")).isPresent());
    assertThat(Ui.all(window().orElseThrow(), Text.class).get(0).getText())
        .contains("out of graph paper");
  }

  @Test
  void stoppingKeepsTheMembersThatAreFinished() {
    shown().getSettings().put("threads", "1");
    generate(dialog -> tick(dialog, "Edge selection: Shortest", ": Waiting"));
    Ui.waitUntil("the second member waits", () -> WaitingSelector.waiting);
    Ui.press(window().orElseThrow(), "Stop");
    waitForJobs();
    assertThat(status).isEqualTo("Stopped. Added 1 alternative.");
    assertThat(shown().getName()).contains("shortest-path");
  }

  @Test
  void whatCannotBeReadIsExplainedAndCannotBeRun() {
    dialogs.expect(
        TITLE,
        dialog -> {
          Map.of("60,90", "two ways", "5", "from 10 to 1000", "wide", "must be a number")
              .forEach(
                  (typed, reason) -> {
                    type(dialog, SPACING, typed);
                    assertThat(labels(dialog)).contains(reason);
                    assertThat(Ui.button(dialog, "Generate").isEnabled()).isFalse();
                  });
          type(dialog, OUTFALLS, "MH99");
          assertThat(labels(dialog)).contains("\"MH99\" is neither");
          Ui.press(dialog, "Cancel");
        });
    run("org.thalweg.workbench.generateAlternatives");
    assertThat(document.isDirty()).isFalse();
  }

  @Test
  void distinctPlansGoBesideTheStart() {
    Alternative start = shown();
    generate(
        dialog -> {
          CTabFolder tabs = Ui.all(dialog, CTabFolder.class).get(0);
          tabs.setSelection(1);
          tabs.notifyListeners(SWT.Selection, new Event());
        });
    waitForJobs();
    assertThat(document.site().getAlternatives()).startsWith(start).hasSizeGreaterThan(1);
    undo();
    assertThat(document.site().getAlternatives()).containsExactly(start);
  }

  private void generate(Consumer<Shell> fill) {
    dialogs.expect(TITLE, fill.andThen(dialog -> Ui.press(dialog, "Generate")));
    run("org.thalweg.workbench.generateAlternatives");
  }

  private static String standardDesign() {
    return SolverCatalog.solvers(Stage.DESIGN).get(0).name();
  }

  private static long outfallX(Alternative plan) {
    return plan.getLayout().getManholes().stream()
        .filter(manhole -> manhole.getKind() == ManholeKind.OUTFALL)
        .mapToLong(outfall -> Math.round(outfall.getX()))
        .sum();
  }

  private static void type(Shell dialog, int field, String text) {
    Ui.all(dialog, Text.class).get(field).setText(text);
  }

  private static void tick(Shell dialog, String... solvers) {
    Table list = Ui.all(dialog, Table.class).get(1);
    for (TableItem item : list.getItems()) {
      item.setChecked(Stream.of(solvers).anyMatch(item.getText()::contains));
    }
    list.notifyListeners(SWT.Selection, new Event());
  }

  private static Optional<Shell> window() {
    return Stream.of(page().getWorkbenchWindow().getShell().getShells())
        .filter(shell -> shell.getData() instanceof PlanJob)
        .findFirst();
  }
}

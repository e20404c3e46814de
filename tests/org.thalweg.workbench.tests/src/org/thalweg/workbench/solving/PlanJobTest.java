package org.thalweg.workbench.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.ui.IWorkbenchCommandConstants.FILE_CLOSE;
import static org.eclipse.ui.IWorkbenchCommandConstants.FILE_EXIT;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.model.Alternative;
import org.thalweg.model.SewerPackage.Literals;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.workbench.files.Editors;
import org.thalweg.workbench.solving.PlanRequest.Mode;
import org.thalweg.workbench.solving.PlanTask.Answer;
import org.thalweg.workbench.tests.Ui;
import org.thalweg.workbench.views.OpenPlanCase;
import org.thalweg.workbench.views.Plans;
import org.thalweg.workbench.views.properties.PropertiesView;

/** Runs of the solvers, and how their results enter the document. */
class PlanJobTest extends OpenPlanCase {
  private static final Map<String, String> QUICK = Map.of("edge-selection", "shortest-path");
  private static final Map<String, String> WAITING = Map.of("edge-selection", "waiting");

  private Alternative first;

  @BeforeEach
  void openTee() {
    openPlan(Plans.tee());
    first = shown();
  }

  @AfterEach
  void closeWindows() {
    WaitingSelector.waiting = false;
    window().ifPresent(Shell::dispose);
  }

  @Test
  void aRunIsOneStepOfUndo() {
    Site before = EcoreUtil.copy(document.site());
    assertThat(finish(start(Mode.REPLAN, QUICK)).failed()).isFalse();
    Alternative planned = shown();
    assertThat(document.site().getAlternatives()).containsExactly(planned).doesNotContain(first);
    assertThat(planned.getName()).isEqualTo("First");
    assertThat(document.findings()).isEmpty();
    assertThat(status).startsWith("Planned. Cost ");
    undo();
    assertThat(EcoreUtil.equals(document.site(), before)).isTrue();
    redo();
    assertThat(shown()).isSameAs(planned);
  }

  @Test
  void theTextOfARuleFileGoesWithTheResult() {
    int depth = 5;
    for (Mode mode : Mode.values()) {
      String text = "based-on = ten-states\n[depth]\nmax-depth = " + ++depth + " m\n";
      PlanRequest request = new PlanRequest(mode, RuleSource.ofText("town.rules", text), QUICK);
      assertThat(finish(PlanJob.start(shell(), document, request).orElseThrow()).failed())
          .isFalse();
      assertThat(shown().getRuleText()).isEqualTo(text);
      assertThat(document.rules().orElseThrow().maxDepth()).isEqualTo(depth);
    }
  }

  @Test
  void propertiesTellHowTheSolversEndedUntilThePlanIsEdited() {
    Composite properties = show(PropertiesView.ID);
    for (Mode mode : List.of(Mode.DESIGN, Mode.REPLAN)) {
      finish(start(mode, QUICK));
      assertThat(labels(properties)).contains("How the solvers ended", "Design (");
    }
    assertThat(labels(properties)).contains("(shortest-path)", "proved optimal");

    document.execute(document.edits().moveManhole(manhole("MH1"), new Coordinate(70, 1)));
    assertThat(labels(properties)).doesNotContain("proved optimal");
    undo();
    assertThat(labels(properties)).contains("proved optimal");
  }

  @Test
  void severalPlansStandBesideTheOldAsOneStepOfUndo() {
    PlanTask task = new PlanTask(document.site(), first, PlanRequest.of(Mode.REPLAN, first));
    Alternative other = EcoreUtil.copy(first);
    other.setName("First, variant 2");
    Answer answer =
        new Answer(
            Optional.of(EcoreUtil.copy(first)), List.of(other), false, "", List.of(), List.of());

    PlanReport report =
        new Delivery(document, first, document.site().getNeighborhood(), Mode.REPLAN, task)
            .deliver(answer);

    List<Alternative> all = document.site().getAlternatives();
    assertThat(all)
        .extracting(Alternative::getName)
        .containsExactly("First", "Plan 2", "Plan 2, variant 2");
    assertThat(all).extracting(Alternative::getId).doesNotHaveDuplicates();
    assertThat(shown()).isSameAs(all.get(1));
    assertThat(String.join("\n", report.details()))
        .contains("Added \"Plan 2\"", "Added \"Plan 2, variant 2\"", "old one is kept");
    undo();
    assertThat(all).containsExactly(first);
    assertThat(document.isDirty()).isFalse();
  }

  @Test
  void aNewAlternativeStandsBesideTheOld() {
    finish(start(Mode.NEW_ALTERNATIVE, QUICK));
    assertThat(document.site().getAlternatives()).containsExactly(first, shown());
    assertThat(shown().getId()).isNotEqualTo(first.getId());
    assertThat(shown().getName()).isNotEqualTo(first.getName());
  }

  @Test
  void locksHoldThroughADesignAndANewPlan() {
    double size = document.rules().orElseThrow().diameters().get(3);
    document.execute(document.edits().moveManhole(manhole("MH2"), new Coordinate(97, 2)));
    document.execute(document.edits().lockPosition(List.of(manhole("MH2")), true));
    document.execute(document.edits().set(pipe("P3"), Literals.PIPE__LOCKED_DIAMETER, size));
    for (Mode mode : List.of(Mode.DESIGN, Mode.REPLAN)) {
      assertThat(finish(start(mode, QUICK)).details()).isEmpty();
      assertThat(document.needsDesign()).isFalse();
      assertThat(shown().getLayout().getManholes())
          .anyMatch(kept -> kept.isLocked() && kept.getX() == 97 && kept.getY() == 2);
      assertThat(shown().getDesign().getPipes())
          .filteredOn(sized -> sized.getPipe().getLockedDiameter() != null)
          .singleElement()
          .matches(sized -> sized.getDiameter() == size);
    }
  }

  @Test
  void stopKeepsTheBestPlanSoFar() {
    PlanJob job = startAndHold(WAITING);
    Ui.waitUntil(
        "the cost shows", () -> window().filter(w -> labels(w).contains("Best")).isPresent());
    assertThat(labels(window().orElseThrow())).contains("Best cost 800, 20.0% below the first");
    assertThat(PlanJob.start(shell(), document, PlanRequest.of(Mode.DESIGN, first))).isEmpty();
    Ui.press(window().orElseThrow(), "Stop");
    assertThat(finish(job).summary()).startsWith("Stopped, and kept the best plan so far.");
    assertThat(shown()).isNotSameAs(first);
    assertThat(document.findings()).isEmpty();
  }

  @Test
  void aSolverThatIgnoresStopCanBeAbandoned() {
    PlanJob job = startAndHold(Map.of("edge-selection", "waiting", "edge-selection.deaf", "true"));
    Shell window = window().orElseThrow();
    Ui.press(window, "Stop");
    Ui.waitUntil("it may be abandoned", () -> Ui.button(window, "Abandon").isEnabled());
    Ui.press(window, "Abandon");
    assertThat(finish(job).summary()).startsWith("Abandoned.");
    WaitingSelector.waiting = false;
    waitForJobs();
    assertThat(document.isDirty()).isFalse();
  }

  @Test
  void anEditMadeDuringARunIsKept() {
    PlanJob job = startAndHold(WAITING);
    document.execute(document.edits().moveManhole(manhole("MH2"), new Coordinate(100, 1)));
    WaitingSelector.waiting = false;
    assertThat(finish(job).details()).anyMatch(detail -> detail.contains("\"First\" was edited"));
    assertThat(document.site().getAlternatives()).containsExactly(first, shown());
    assertThat(first.getLayout().getManholes()).anyMatch(moved -> moved.getX() == 100);
  }

  @Test
  void notesWrittenDuringARunGoWithItsResult() {
    PlanJob job = startAndHold(WAITING);
    document.execute(document.edits().set(first, Literals.ALTERNATIVE__NOTES, "For the tender"));
    WaitingSelector.waiting = false;
    finish(job);
    assertThat(document.site().getAlternatives()).hasSize(1).doesNotContain(first);
    assertThat(shown().getNotes()).isEqualTo("For the tender");
  }

  @Test
  void closingTheEditorEndsItsRun() {
    PlanJob job = startAndHold(WAITING);
    page().closeEditor(page().getActiveEditor(), false);
    waitForJobs();
    assertThat(finish(job).summary()).startsWith("Abandoned.");
    assertThat(document.isDirty()).isFalse();
  }

  @Test
  void closingOrExitingDuringARunAsksFirst() {
    IEditorPart editor = page().getActiveEditor();
    PlanJob job = startAndHold(WAITING);
    for (String command : List.of(FILE_CLOSE, FILE_EXIT)) {
      var question = dialogs.expect("Still Solving", "Keep Open");
      run(command);
      assertThat(question.text()).contains("still working on plan.sewer");
      assertThat(page().getActiveEditor()).isSameAs(editor);
      assertThat(job.isStopping()).isFalse();
    }
    dialogs.expect("Still Solving", "Abandon");
    run(FILE_CLOSE);
    assertThat(Editors.all(page())).isEmpty();
    assertThat(finish(job).summary()).startsWith("Abandoned.");
  }

  @Test
  void closingCanSaveTheBestPlanSoFar() throws InputException {
    PlanJob job = startAndHold(WAITING);
    dialogs.expect("Still Solving", "Stop and Save");
    run(FILE_CLOSE);
    assertThat(Editors.all(page())).isEmpty();
    assertThat(finish(job).summary()).startsWith("Stopped, and kept the best plan so far.");
    Alternative saved = SewerFile.load(folder.resolve("plan.sewer")).getAlternatives().get(0);
    assertThat(saved.getSettings().get("edge-selection")).isEqualTo("waiting");
  }

  @Test
  void aRunGoesOnIfTheClosingIsCancelledOverUnsavedEdits() {
    PlanJob job = startAndHold(WAITING);
    document.execute(document.edits().set(first, Literals.ALTERNATIVE__NOTES, "For the tender"));
    dialogs.expect("Still Solving", "Abandon");
    dialogs.expect("Unsaved Changes", "Cancel");
    run(FILE_CLOSE);
    assertThat(PlanJob.of(document)).contains(job);
    assertThat(job.isStopping()).isFalse();
  }

  @Test
  void theTabIsMarkedAsUnsavedOnlyWhileAResultIsToCome() {
    // The tab's own close button asks this, and not the editor.
    MPart tab = page().getActiveEditor().getSite().getService(MPart.class);
    PlanJob job = startAndHold(WAITING);
    assertThat(tab.isDirty()).isTrue();
    job.abandon();
    assertThat(tab.isDirty()).isFalse();
  }

  @Test
  void aSolverThatThrowsIsNamedAndChangesNothing() {
    assertThat(finish(start(Mode.DESIGN, Map.of("design", "throwing"))).failed()).isTrue();
    Ui.waitUntil(
        "it shows", () -> window().filter(w -> labels(w).contains("No design")).isPresent());
    assertThat(Ui.all(window().orElseThrow(), Text.class).get(0).getText())
        .contains("\"throwing\"", "out of graph paper");
    assertThat(document.isDirty()).isFalse();
    assertThat(shown().getSettings().get("design")).isNotEqualTo("throwing");
  }

  private PlanJob start(Mode mode, Map<String, String> settings) {
    return PlanJob.start(
            shell(), document, new PlanRequest(mode, RuleSource.installed("reference"), settings))
        .orElseThrow();
  }

  private PlanJob startAndHold(Map<String, String> settings) {
    PlanJob job = start(Mode.REPLAN, settings);
    Ui.waitUntil("the search waits", () -> WaitingSelector.waiting || job.report().isPresent());
    assertThat(job.report()).isEmpty();
    return job;
  }

  private static PlanReport finish(PlanJob job) {
    Ui.waitUntil("the run has ended", () -> job.report().isPresent());
    return job.report().orElseThrow();
  }

  private static Shell shell() {
    return page().getWorkbenchWindow().getShell();
  }

  private static Optional<Shell> window() {
    return Arrays.stream(shell().getShells())
        .filter(each -> List.of("Planning", "Designing").contains(each.getText()))
        .findFirst();
  }
}

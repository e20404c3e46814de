package org.thalweg.workbench.solving;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.thalweg.workbench.solving.SearchProgress.Step;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.views.common.Icon;
import org.thalweg.workbench.views.common.Notice;

/**
 * Shows a run's progress and its falling cost, without blocking the main window. It opens only if
 * the run takes a while, and stays afterwards only if there is something to read.
 */
final class ProgressWindow {
  private static final int TICK_MILLIS = 100;
  private static final double QUIET_SECONDS = 0.4;
  private static final int BAR_STEPS = 1000;
  private static final int WIDTH_IN_LINES = 26;

  private final PlanJob job;
  private final Shell shell;
  private final Label stage;
  private final ProgressBar bar;
  private final CostCurve curve;
  private final Label best;
  private final Button button;
  private final int line;

  private ProgressWindow(Shell parent, PlanJob job) {
    this.job = job;
    shell = new Shell(parent, SWT.DIALOG_TRIM | SWT.RESIZE);
    shell.setText(job.getName());
    shell.setData(job);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).applyTo(shell);
    stage = new Label(shell, SWT.NONE);
    line = stage.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    wide().applyTo(stage);
    bar = new ProgressBar(shell, SWT.SMOOTH);
    bar.setMaximum(BAR_STEPS);
    wide().applyTo(bar);
    curve = new CostCurve(shell);
    wide()
        .grab(true, true)
        .hint(WIDTH_IN_LINES * line, 9 * line)
        .exclude(!job.reportsCosts())
        .applyTo(curve);
    curve.setVisible(job.reportsCosts());
    best = new Label(shell, SWT.NONE);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(best);
    button = new Button(shell, SWT.PUSH);
    button.setText("Stop");
    button.setToolTipText(
        job.reportsCosts()
            ? "End the search, and keep the best plan so far"
            : "Keep the plans that are finished, and make no more");
    GridDataFactory.swtDefaults()
        .align(SWT.END, SWT.CENTER)
        .hint(6 * line, SWT.DEFAULT)
        .applyTo(button);
    button.addListener(SWT.Selection, event -> press());
    shell.addListener(
        SWT.Close,
        event -> {
          event.doit = job.report().isPresent();
          job.stop();
        });
  }

  /** Closes the reports of earlier runs, and follows this one. */
  static void watch(Shell parent, PlanJob job) {
    for (Shell other : parent.getShells()) {
      if (other.getData() instanceof PlanJob earlier && earlier.report().isPresent()) {
        other.dispose();
      }
    }
    new ProgressWindow(parent, job).tick();
  }

  private void tick() {
    if (shell.isDisposed()) {
      return;
    }
    Optional<PlanReport> report = job.report();
    if (report.isPresent()) {
      finish(report.get());
      return;
    }
    showProgress();
    if (!shell.isVisible() && job.progress().seconds() > QUIET_SECONDS) {
      appear();
    }
    shell.getDisplay().timerExec(TICK_MILLIS, this::tick);
  }

  private void showProgress() {
    SearchProgress progress = job.progress();
    stage.setText(job.isStopping() ? "Stopping…" : Prompts.literal(progress.stage()));
    bar.setSelection((int) (BAR_STEPS * progress.share()));
    List<Step> steps = progress.steps();
    curve.show(steps, progress.seconds());
    if (!steps.isEmpty()) {
      double first = steps.get(0).cost();
      double last = steps.get(steps.size() - 1).cost();
      String saving =
          String.format(Locale.ROOT, ", %.1f%% below the first", 100 * (1 - last / first));
      best.setText("Best cost " + job.money().format(last) + (last < first ? saving : ""));
    }
  }

  private void press() {
    if (job.report().isPresent()) {
      shell.dispose();
    } else if (job.isStopping()) {
      job.abandon();
    } else {
      job.stop();
      button.setText("Abandon");
      button.setToolTipText("Do not wait for the solver, and drop its plan");
      button.setEnabled(false);
      // So that a double click on Stop does not throw the plan away.
      shell.getDisplay().timerExec(10 * TICK_MILLIS, this::enableButton);
    }
  }

  private void enableButton() {
    if (!button.isDisposed()) {
      button.setEnabled(true);
    }
  }

  private void finish(PlanReport report) {
    if (report.details().isEmpty()) {
      shell.dispose();
      return;
    }
    // GTK wraps a text that is added to a visible window at the wrong width.
    shell.setVisible(false);
    List.of(stage, bar, curve).forEach(control -> control.dispose());
    Notice summary = new Notice(shell, report.failed() ? Icon.ERROR : Icon.WARNING);
    summary.control().moveAbove(best);
    summary.say(report.summary());
    wide().applyTo(summary.control());
    Text details =
        new Text(shell, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
    details.moveAbove(best);
    details.setText(String.join("\n\n", report.details()));
    wide().grab(true, true).hint(WIDTH_IN_LINES * line, 8 * line).applyTo(details);
    best.setText("");
    button.setText("Close");
    button.setToolTipText(null);
    button.setEnabled(true);
    shell.setDefaultButton(button);
    shell.layout(true, true);

    appear();
  }

  /** In the lower right corner, where it hides least of the plan. It does not take the keyboard. */
  private void appear() {
    if (!shell.isVisible()) {
      Rectangle main = shell.getParent().getBounds();
      Point size = shell.computeSize(SWT.DEFAULT, SWT.DEFAULT);
      int x = Math.max(0, main.width - size.x - 2 * line);
      int y = Math.max(0, main.height - size.y - 4 * line);
      shell.setBounds(main.x + x, main.y + y, size.x, size.y);
      shell.setVisible(true);
    }
  }

  private GridDataFactory wide() {
    return GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(2, 1)
        .hint(WIDTH_IN_LINES * line, SWT.DEFAULT);
  }
}

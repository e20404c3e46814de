package org.thalweg.workbench.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.units.Unit;
import org.thalweg.model.io.InputException;
import org.thalweg.workbench.ui.Waiting;

/**
 * Runs the solvers on a copy of the alternative being shown, while the user works on. A document
 * has one run at a time. All methods but the job's own are for the UI thread.
 */
public final class PlanJob extends Job {
  private static final List<PlanJob> UNFINISHED = new ArrayList<>();
  private static final List<Runnable> LISTENERS = new ArrayList<>();

  private final PlanDocument document;
  private final Run work;
  private final SearchProgress progress = new SearchProgress();
  private Optional<PlanReport> report = Optional.empty();
  private boolean stopping;

  private PlanJob(PlanDocument document, Run work) {
    super(work.name());
    this.document = document;
    this.work = work;
    Display display = Display.getCurrent();
    // A job that is cancelled while it waits is done without ever having run.
    addJobChangeListener(IJobChangeListener.onDone(event -> later(display, this::deliver)));
  }

  /**
   * Starts a run, and opens the window that shows its progress.
   *
   * @return empty, with the reason on the status line, if no run can start now
   */
  public static Optional<PlanJob> start(Shell parent, PlanDocument document, PlanRequest request) {
    return start(parent, document, () -> new SingleRun(document, request));
  }

  /** The same for other work, which is made only if it can start. */
  public static Optional<PlanJob> start(Shell parent, PlanDocument document, Supplier<Run> work) {
    Optional<String> obstacle = obstacle(document);
    if (obstacle.isPresent()) {
      document.showRefusal(obstacle.get());
      return Optional.empty();
    }
    PlanJob job = new PlanJob(document, work.get());
    UNFINISHED.add(job);
    announce();
    job.schedule();
    ProgressWindow.watch(parent, job);
    return Optional.of(job);
  }

  /** The run that a document is waiting for. */
  public static Optional<PlanJob> of(PlanDocument document) {
    return UNFINISHED.stream().filter(job -> job.document == document).findFirst();
  }

  /** Hears when any run starts, and when it has ended. */
  public static void addListener(Runnable listener) {
    LISTENERS.add(listener);
  }

  public static void removeListener(Runnable listener) {
    LISTENERS.remove(listener);
  }

  /** Why no run can start now. */
  public static Optional<String> obstacle(PlanDocument document) {
    if (document.alternative().isEmpty()) {
      return Optional.of("This site has no alternative to start from.");
    }
    return of(document).map(job -> "The solvers are still running. Wait for them, or stop them.");
  }

  /** Asks the solvers to end now. The best plan that they have is kept. */
  public void stop() {
    stopping = true;
    cancel();
  }

  /** Stops the run, and waits until its result is in the document. False if the user gave up. */
  public boolean stopAndWait() {
    stop();
    try {
      Waiting.run("Stopping the solvers", this::await);
    } catch (InputException cancelled) {
      return false;
    }
    deliver();
    return true;
  }

  /** Ends the run at once and drops its result, as for a closed editor or a deaf solver. */
  public void abandon() {
    stop();
    if (UNFINISHED.remove(this)) {
      report = Optional.of(new PlanReport(false, "Abandoned. Nothing has changed.", List.of()));
      announce();
    }
  }

  /** How the costs of the run are shown. */
  Unit money() {
    return document.money();
  }

  /** How the run ended; empty until its result is in the document. */
  public Optional<PlanReport> report() {
    return report;
  }

  boolean reportsCosts() {
    return work.reportsCosts();
  }

  boolean isStopping() {
    return stopping;
  }

  SearchProgress progress() {
    return progress;
  }

  @Override
  @NonNullByDefault({})
  protected IStatus run(IProgressMonitor monitor) {
    work.solve(progress.tap(monitor));
    return Status.OK_STATUS;
  }

  static void later(Display display, Runnable work) {
    if (!display.isDisposed()) {
      display.asyncExec(work);
    }
  }

  private static void announce() {
    List.copyOf(LISTENERS).forEach(Runnable::run);
  }

  private void await(IProgressMonitor monitor) {
    try {
      join(0, monitor);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new OperationCanceledException();
    }
  }

  private void deliver() {
    if (UNFINISHED.remove(this)) {
      PlanReport made = work.deliver();
      report = Optional.of(made);
      announce();
      if (made.failed()) {
        document.showRefusal(made.summary());
      } else {
        document.showMessage(made.summary());
      }
    }
  }
}

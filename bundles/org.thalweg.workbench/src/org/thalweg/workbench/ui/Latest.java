package org.thalweg.workbench.ui;

import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.thalweg.model.io.InputException;

/**
 * Background work of which only the newest request matters. A new request cancels the one before,
 * and so does the disposal of the owner. Answers arrive on the UI thread.
 */
public final class Latest {
  /** Long enough that typing does not start a job for each key. */
  private static final int DELAY_MS = 150;

  private final Display display;
  private final String name;
  private @Nullable Job current;

  public Latest(Control owner, String name) {
    this.name = name;
    display = owner.getDisplay();
    owner.addDisposeListener(event -> cancel());
  }

  /** Exactly one of the two consumers is called, unless a newer request comes first. */
  public <T> void request(Work<T> work, Consumer<T> onResult, Consumer<String> onFault) {
    cancel();
    Job job =
        new Job(name) {
          @Override
          protected IStatus run(@Nullable IProgressMonitor monitor) {
            try {
              T result = work.attempt(IProgressMonitor.nullSafe(monitor));
              deliver(this, () -> onResult.accept(result));
            } catch (InputException fault) {
              deliver(this, () -> onFault.accept(fault.getMessage()));
            } catch (OperationCanceledException cancelled) {
              deliver(this, () -> onFault.accept(name + " was cancelled."));
            } catch (RuntimeException | OutOfMemoryError bug) {
              ILog.get().error(name + " failed.", bug);
              deliver(this, () -> onFault.accept(name + " failed in Thalweg itself: " + bug));
            }
            return Status.OK_STATUS;
          }
        };
    current = job;
    job.schedule(DELAY_MS);
  }

  public boolean isBusy() {
    return current != null;
  }

  public void cancel() {
    Job job = current;
    current = null;
    if (job != null) {
      job.cancel();
    }
  }

  private void deliver(Job job, Runnable answer) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (job == current) {
              current = null;
              answer.run();
            }
          });
    }
  }
}

package org.thalweg.survey;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/**
 * Runs work so that cancelling answers at once. One call into JTS can take seconds on a city, so
 * the work has a thread of its own, which stops at its next checkpoint after the caller has left.
 */
final class Cancellable {
  private static final long POLL_MILLISECONDS = 50;

  private Cancellable() {}

  /** The work is given a checkpoint to run often, and must change nothing that others can see. */
  static <T> T run(IProgressMonitor monitor, Function<Runnable, T> work) {
    FutureTask<T> task = new FutureTask<>(() -> work.apply(Cancellable::checkpoint));
    Thread worker = new Thread(task, "Survey");
    worker.setDaemon(true);
    worker.start();
    try {
      while (!monitor.isCanceled()) {
        try {
          return task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillWorking) {
          continue;
        }
      }
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException("The survey failed: " + failure.getCause(), failure);
    } finally {
      task.cancel(true);
    }
    throw new OperationCanceledException();
  }

  private static void checkpoint() {
    if (Thread.currentThread().isInterrupted()) {
      throw new OperationCanceledException();
    }
  }
}

package org.thalweg.workbench.ui;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.operation.IRunnableWithProgress;
import org.eclipse.ui.PlatformUI;
import org.thalweg.model.io.InputException;

/**
 * Does file work that the user must wait for on another thread, so that the window keeps painting.
 * A progress dialog appears if it takes long.
 */
public final class Waiting {
  /** {@link Work} without a result. */
  @FunctionalInterface
  public interface Task {
    void run(IProgressMonitor monitor) throws InputException, IOException, CoreException;
  }

  private Waiting() {}

  /**
   * Returns when the work is done.
   *
   * @throws InputException with the plain reason, if the work failed or was cancelled
   */
  public static <T> T get(String name, Work<T> work) throws InputException {
    AtomicReference<T> result = new AtomicReference<>();
    IRunnableWithProgress attempt =
        monitor -> {
          monitor.beginTask(name, IProgressMonitor.UNKNOWN);
          try {
            result.set(work.attempt(monitor));
          } catch (InputException fault) {
            throw new InvocationTargetException(fault);
          }
        };
    try {
      PlatformUI.getWorkbench().getProgressService().busyCursorWhile(attempt);
      return result.get();
    } catch (InterruptedException | OperationCanceledException cancelled) {
      throw new InputException("it was cancelled", cancelled);
    } catch (InvocationTargetException wrapper) {
      if (wrapper.getCause() instanceof InputException fault) {
        throw fault;
      }
      throw new IllegalStateException(wrapper.getCause());
    }
  }

  /** As {@link #get}. */
  public static void run(String name, Task task) throws InputException {
    get(
        name,
        monitor -> {
          task.run(monitor);
          return name;
        });
  }
}

package org.thalweg.workbench.ui;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.ui.PlatformUI;
import org.thalweg.model.io.FileFaults;
import org.thalweg.model.io.InputException;

/**
 * Does file work that the user must wait for on another thread, so that the window keeps painting.
 * A progress dialog appears if it takes long.
 */
public final class Waiting {
  /** Work with a result. */
  @FunctionalInterface
  public interface Query<T> {
    T run(IProgressMonitor monitor) throws InputException, IOException, CoreException;
  }

  /** Work without one. */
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
  public static <T> T get(String name, Query<T> query) throws InputException {
    AtomicReference<T> result = new AtomicReference<>();
    run(name, monitor -> result.set(query.run(monitor)));
    return result.get();
  }

  /** As {@link #get}. */
  public static void run(String name, Task task) throws InputException {
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                monitor.setTaskName(name);
                try {
                  task.run(monitor);
                } catch (InputException | IOException | CoreException fault) {
                  throw new InvocationTargetException(fault);
                }
              });
    } catch (InterruptedException | OperationCanceledException cancelled) {
      throw new InputException("it was cancelled", cancelled);
    } catch (InvocationTargetException wrapper) {
      throw explained(wrapper);
    }
  }

  private static InputException explained(InvocationTargetException wrapper) {
    Throwable fault = wrapper.getCause();
    if (fault instanceof InputException input) {
      return input;
    }
    if (fault instanceof IOException io) {
      return new InputException(FileFaults.describe(io), io);
    }
    if (fault instanceof CoreException core) {
      var causes = core.getStatus().getChildren();
      return new InputException(
          (causes.length > 0 ? causes[0] : core.getStatus()).getMessage(), core);
    }
    throw new IllegalStateException(fault);
  }
}

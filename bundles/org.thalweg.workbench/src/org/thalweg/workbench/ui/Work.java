package org.thalweg.workbench.ui;

import java.io.IOException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.thalweg.model.files.FileFaults;
import org.thalweg.model.io.InputException;

/** Slow work for another thread, which may fail for a reason that the user can mend. */
@FunctionalInterface
public interface Work<T> {
  T run(IProgressMonitor monitor) throws InputException, IOException, CoreException;

  /** Runs the work, and gives a failure of any kind in plain words. */
  default T attempt(IProgressMonitor monitor) throws InputException {
    try {
      return run(monitor);
    } catch (IOException fault) {
      throw new InputException(FileFaults.describe(fault), fault);
    } catch (CoreException fault) {
      IStatus[] causes = fault.getStatus().getChildren();
      throw new InputException(
          (causes.length > 0 ? causes[0] : fault.getStatus()).getMessage(), fault);
    }
  }
}

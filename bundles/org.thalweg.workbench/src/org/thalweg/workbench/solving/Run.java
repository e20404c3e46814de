package org.thalweg.workbench.solving;

import org.eclipse.core.runtime.IProgressMonitor;

/** The work of a {@link PlanJob}. It is made on the UI thread, with copies of all that it reads. */
public interface Run {
  /** The title of its progress window. */
  String name();

  /** Whether it tells its monitor of a falling cost. */
  boolean reportsCosts();

  /** Called on another thread, unless the job is stopped before it starts. */
  void solve(IProgressMonitor monitor);

  /** Enters what there is of a result into the document, on the UI thread. */
  PlanReport deliver();
}

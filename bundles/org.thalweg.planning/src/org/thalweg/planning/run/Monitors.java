package org.thalweg.planning.run;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.ProgressMonitorWrapper;
import org.thalweg.planning.search.SearchListener;

/** The monitors that solvers are given. */
final class Monitors {
  private Monitors() {}

  /** Passes on a cancel and nothing else, so any thread may report to it. */
  static final class Quiet extends NullProgressMonitor {
    private final IProgressMonitor user;
    private volatile boolean finishing;

    Quiet(IProgressMonitor user) {
      this.user = user;
    }

    /** Lets the work that completes a cancelled search's best plan run to its end. */
    void ignoreCancel() {
      finishing = true;
    }

    @Override
    public boolean isCanceled() {
      return !finishing && user.isCanceled();
    }
  }

  /** A part of the user's monitor that still tells it of a search's progress. */
  static IProgressMonitor listening(IProgressMonitor part, IProgressMonitor user) {
    return user instanceof SearchListener listener ? new Listening(part, listener) : part;
  }

  /** Adds a listener to a monitor. */
  private static final class Listening extends ProgressMonitorWrapper implements SearchListener {
    private final SearchListener listener;

    Listening(IProgressMonitor monitor, SearchListener listener) {
      super(monitor);
      this.listener = listener;
    }

    @Override
    public void improved(double cost) {
      listener.improved(cost);
    }
  }
}

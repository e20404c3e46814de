package org.thalweg.workbench.solving;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ProgressMonitorWrapper;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.thalweg.planning.search.SearchListener;

/** What a run has reported so far. Its thread writes, and the UI thread reads when it likes. */
final class SearchProgress {
  /** A cost, and how long after the start it was reached. */
  record Step(double seconds, double cost) {}

  /** Improvements closer together than this count as one, which bounds the curve's size. */
  private static final double RESOLUTION_SECONDS = 0.05;

  private final long started = System.nanoTime();
  private final List<Step> steps = new ArrayList<>();
  private String stage = "";
  private int total;
  private double done;

  /** A monitor that reports here as well as to the given one. */
  IProgressMonitor tap(IProgressMonitor monitor) {
    return new Tap(monitor);
  }

  double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }

  synchronized List<Step> steps() {
    return List.copyOf(steps);
  }

  synchronized String stage() {
    return stage;
  }

  /** The share of the work that is done, from 0 to 1. */
  synchronized double share() {
    return total > 0 ? Math.min(1, done / total) : 0;
  }

  private synchronized void enter(String name) {
    stage = name.isBlank() ? stage : name;
  }

  private synchronized void begin(int work) {
    total = work;
    done = 0;
  }

  private synchronized void advance(double work) {
    done += work;
  }

  private synchronized void reach(double cost) {
    int last = steps.size() - 1;
    if (!Double.isFinite(cost) || (last >= 0 && cost >= steps.get(last).cost())) {
      return;
    }
    if (last > 0 && seconds() - steps.get(last).seconds() < RESOLUTION_SECONDS) {
      steps.set(last, new Step(steps.get(last).seconds(), cost));
    } else {
      steps.add(new Step(seconds(), cost));
    }
  }

  @NonNullByDefault({})
  private final class Tap extends ProgressMonitorWrapper implements SearchListener {
    Tap(IProgressMonitor monitor) {
      super(monitor);
    }

    @Override
    public void beginTask(String name, int work) {
      super.beginTask(name, work);
      begin(work);
    }

    @Override
    public void setTaskName(String name) {
      super.setTaskName(name);
      enter(name == null ? "" : name);
    }

    @Override
    public void subTask(String name) {
      super.subTask(name);
      enter(name == null ? "" : name);
    }

    @Override
    public void worked(int work) {
      super.worked(work);
      advance(work);
    }

    @Override
    public void internalWorked(double work) {
      super.internalWorked(work);
      advance(work);
    }

    @Override
    public void improved(double cost) {
      reach(cost);
    }
  }
}

package org.thalweg.workbench.solving;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.IEclipsePreferences.IPreferenceChangeListener;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Display;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.editor.document.PlanListener;
import org.thalweg.engineering.RuleSets;
import org.thalweg.model.Alternative;
import org.thalweg.workbench.solving.PlanRequest.Mode;
import org.thalweg.workbench.solving.PlanTask.Answer;
import org.thalweg.workbench.ui.Preferences;

/**
 * Designs a document's layout again in the background whenever an edit leaves the design stale, and
 * puts the new cost, or the reason why there is none, on the status line. For the UI thread.
 */
public final class AutoDesign {
  private static final String PREFERENCE = "autoDesign";

  /** Long enough to gather the repeats of a held arrow key. */
  public static final int PAUSE_MILLIS = 60;

  private static final Map<PlanDocument, String> FAILURES = new HashMap<>();

  private final PlanDocument document;
  private final Display display = Display.getCurrent();
  private final Runnable launch = this::launch;
  private final IPreferenceChangeListener switched = event -> switched(event.getKey());
  private final PlanListener edits =
      new PlanListener() {
        @Override
        public void planChanged() {
          restart();
        }
      };
  private Optional<Job> running = Optional.empty();
  private boolean busy;
  private boolean disposed;
  private boolean hasSpoken;

  public AutoDesign(PlanDocument document) {
    this.document = document;
    document.addListener(edits);
    preferences().addPreferenceChangeListener(switched);
  }

  public static boolean isOn() {
    return Boolean.parseBoolean(Preferences.get(PREFERENCE, "true"));
  }

  /** Turns it on or off for every document. Turning it on designs those that are stale. */
  public static void setOn(boolean on) {
    Preferences.put(PREFERENCE, Boolean.toString(on));
  }

  /** Why the last re-design of a document failed, if the document has not changed since. */
  public static Optional<String> failure(PlanDocument document) {
    return Optional.of(FAILURES.getOrDefault(document, "")).filter(reason -> !reason.isEmpty());
  }

  /** Whether a re-design is waiting or running. */
  public boolean isBusy() {
    return busy;
  }

  public void dispose() {
    disposed = true;
    document.removeListener(edits);
    preferences().removePreferenceChangeListener(switched);
    restart();
  }

  private static IEclipsePreferences preferences() {
    return InstanceScope.INSTANCE.getNode("org.thalweg.workbench");
  }

  private void switched(String key) {
    if (key.equals(PREFERENCE)) {
      PlanJob.later(display, this::restart);
    }
  }

  private void restart() {
    running.ifPresent(Job::cancel);
    running = Optional.empty();
    FAILURES.remove(document);
    if (hasSpoken) {
      // What it said was about the plan as it was.
      hasSpoken = false;
      document.showMessage("");
    }
    busy = !disposed && isOn() && document.needsDesign();
    display.timerExec(busy ? PAUSE_MILLIS : -1, launch);
  }

  private void launch() {
    Alternative shown = document.alternative().orElseThrow();
    long revision = document.revision();
    PlanTask task = new PlanTask(document.site(), shown, PlanRequest.of(Mode.DESIGN, shown));
    ICoreRunnable work =
        monitor -> {
          Answer answer = task.solve(monitor);
          if (!monitor.isCanceled()) {
            PlanJob.later(display, () -> finish(revision, shown, answer));
          }
        };
    Job job = Job.createSystem("Designing after an edit", work);
    job.setPriority(Job.SHORT);
    running = Optional.of(job);
    job.schedule();
  }

  private void finish(long revision, Alternative shown, Answer answer) {
    if (!busy || revision != document.revision()) {
      return;
    }
    busy = false;
    double earlier = Delivery.cost(shown);
    if (answer.alternative().filter(made -> document.applyRedesign(revision, made)).isPresent()) {
      String cost =
          PlanReport.costAndChange(Delivery.cost(shown), earlier, RuleSets.moneyOf(shown));
      document.showMessage("Designed again. Cost " + cost + ".");
    } else {
      FAILURES.put(document, answer.failure());
      document.showRefusal("The design stays stale. " + answer.failure());
    }
    hasSpoken = true;
  }
}

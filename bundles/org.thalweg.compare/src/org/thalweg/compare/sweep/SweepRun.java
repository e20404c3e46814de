package org.thalweg.compare.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.DoubleAdder;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Status;
import org.thalweg.planning.run.PlanResult;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.Planner;
import org.thalweg.planning.run.SolverException;

/** Plans the members of a sweep on a pool of threads, while the calling thread tells of it. */
final class SweepRun {
  private static final int TICKS = 1000;
  private static final long POLL_MILLISECONDS = 50;

  private final Site site;
  private final List<Alternative> starts;
  private final IProgressMonitor monitor;
  private final DoubleAdder membersDone = new DoubleAdder();
  private volatile boolean cancelled;

  SweepRun(Site site, List<Alternative> starts, IProgressMonitor monitor) {
    this.site = site;
    this.starts = starts;
    this.monitor = monitor;
  }

  List<Member> run() {
    cancelled = monitor.isCanceled();
    int cores = cores();
    int workers = Math.min(cores, starts.size());
    ExecutorService pool = Executors.newFixedThreadPool(workers);
    List<CompletableFuture<Member>> members = new ArrayList<>();
    for (Alternative start : starts) {
      Alternative own = EcoreUtil.copy(start);
      own.getSettings()
          .put(PlanSettings.THREADS, Integer.toString(Math.floorDiv(cores + workers - 1, workers)));
      members.add(CompletableFuture.supplyAsync(() -> attempt(own), pool));
    }
    pool.shutdown();
    watch(pool, members);
    return members.stream().map(CompletableFuture::join).toList();
  }

  private void watch(ExecutorService pool, List<CompletableFuture<Member>> members) {
    SubMonitor progress =
        SubMonitor.convert(monitor, "Planning " + Words.count(starts.size(), "alternative"), TICKS);
    int told = 0;
    try {
      do {
        cancelled |= monitor.isCanceled();
        int ticks = (int) (TICKS * membersDone.sum() / starts.size());
        progress.worked(ticks - told);
        told = ticks;
        long ended = members.stream().filter(CompletableFuture::isDone).count();
        progress.subTask(ended + " of " + starts.size() + " done");
      } while (!pool.awaitTermination(POLL_MILLISECONDS, TimeUnit.MILLISECONDS));
    } catch (InterruptedException interrupted) {
      cancelled = true;
      Thread.currentThread().interrupt();
    }
    progress.done();
  }

  private Member attempt(Alternative start) {
    String name = start.getName();
    Share share = new Share();
    try {
      return cancelled ? Member.cancelled(name) : memberOf(name, Planner.plan(site, start, share));
    } catch (InputException | SolverException refused) {
      return Member.failed(name, Objects.toString(refused.getMessage(), ""));
    } catch (OutOfMemoryError tooLarge) {
      return Member.failed(name, "There was not enough memory. Allow more, or use fewer threads.");
    } catch (RuntimeException bug) {
      Platform.getLog(SweepRun.class).error("Planning " + name + " failed", bug);
      return Member.failed(name, "Thalweg failed through a fault of its own: " + bug);
    } finally {
      share.advance(1);
    }
  }

  /**
   * The plan of a search that was cut short is dropped, as its settings would not make it again.
   */
  private static Member memberOf(String name, PlanResult result) {
    if (result.status() == Status.CANCELLED) {
      return Member.cancelled(name);
    }
    return result.alternative().filter(plan -> plan.getDesign() != null).isPresent()
        ? new Member(name, Optional.of(result), Optional.empty())
        : Member.failed(name, result.failure().orElse("No plan meets the rules."));
  }

  private int cores() {
    String allowed = starts.get(0).getSettings().get(PlanSettings.THREADS);
    return allowed == null || allowed.isBlank()
        ? Runtime.getRuntime().availableProcessors()
        : Integer.parseInt(allowed.strip());
  }

  /** The monitor of one member, which adds its progress to that of the sweep. */
  private final class Share extends NullProgressMonitor {
    private double total = 1;
    private double done;

    @Override
    public synchronized void beginTask(@Nullable String name, int totalWork) {
      total = Math.max(1, totalWork);
    }

    @Override
    public void worked(int work) {
      internalWorked(work);
    }

    @Override
    public synchronized void internalWorked(double work) {
      advance(work / total);
    }

    @Override
    public boolean isCanceled() {
      return cancelled;
    }

    synchronized void advance(double share) {
      double step = Math.min(share, 1 - done);
      done += step;
      membersDone.add(step);
    }
  }
}

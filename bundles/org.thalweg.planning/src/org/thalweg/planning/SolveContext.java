package org.thalweg.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.thalweg.model.settings.Settings;

/**
 * What a solver is given beside its problem: a seed, a time limit, a monitor and its settings.
 * Immutable, and safe to ask from any thread.
 *
 * <p>One seed must give one solution, whatever the number of threads, unless the solver is stopped.
 */
public final class SolveContext {
  private static final double NANOS_PER_SECOND = 1e9;

  private final long seed;
  private final double deadline;
  private final int threads;
  private final IProgressMonitor monitor;
  private final Settings settings;

  private SolveContext(
      long seed, double deadline, int threads, IProgressMonitor monitor, Settings settings) {
    this.seed = seed;
    this.deadline = deadline;
    this.threads = threads;
    this.monitor = monitor;
    this.settings = settings;
  }

  /** Seed 1, every core, no time limit and no settings. */
  public static SolveContext standard() {
    int cores = Runtime.getRuntime().availableProcessors();
    return new SolveContext(
        1, Double.POSITIVE_INFINITY, cores, new NullProgressMonitor(), Settings.NONE);
  }

  public SolveContext withSeed(long newSeed) {
    return new SolveContext(newSeed, deadline, threads, monitor, settings);
  }

  /** A context that ends so many seconds from now, or when this one does if that is sooner. */
  public SolveContext withTimeLimit(double seconds) {
    return new SolveContext(seed, Math.min(deadline, now() + seconds), threads, monitor, settings);
  }

  public SolveContext withThreads(int count) {
    return new SolveContext(seed, deadline, Math.max(1, count), monitor, settings);
  }

  public SolveContext withMonitor(IProgressMonitor newMonitor) {
    return new SolveContext(seed, deadline, threads, newMonitor, settings);
  }

  /** A context with these settings in place of the present ones. */
  public SolveContext withSettings(Map<String, String> values) {
    return new SolveContext(seed, deadline, threads, monitor, Settings.of(values));
  }

  public long seed() {
    return seed;
  }

  /** How many threads the solver may keep busy. */
  public int threads() {
    return threads;
  }

  /**
   * Runs a task for each number from 0 up to the count, on as many threads as this context allows,
   * and waits for all. If a task throws, no more are started and the exception is thrown here.
   */
  public void forEach(int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          try {
            for (int index = next.getAndIncrement(); index < count; ) {
              task.accept(index);
              index = next.getAndIncrement();
            }
          } finally {
            next.set(count);
          }
        };
    List<ForkJoinTask<?>> others = new ArrayList<>();
    for (int thread = 1; thread < Math.min(threads, count); thread++) {
      others.add(ForkJoinTask.adapt(worker).fork());
    }
    try {
      worker.run();
    } finally {
      others.forEach(ForkJoinTask::quietlyJoin);
    }
    others.forEach(ForkJoinTask::join);
  }

  /** For progress reports, from the thread that called the solver only. */
  public IProgressMonitor monitor() {
    return monitor;
  }

  public boolean isCancelled() {
    return monitor.isCanceled();
  }

  /** The time until the limit: infinite without one, and never negative. */
  public double secondsLeft() {
    return Math.max(0, deadline - now());
  }

  /**
   * Whether the run is cancelled or out of time. Ask several times a second. Out of time, a solver
   * still returns a solution: the best that it has, or the first that it can find.
   */
  public boolean shouldStop() {
    return isCancelled() || secondsLeft() == 0;
  }

  /** The values of the settings that the solver's extension declares. */
  public Settings settings() {
    return settings;
  }

  private static double now() {
    return System.nanoTime() / NANOS_PER_SECOND;
  }
}

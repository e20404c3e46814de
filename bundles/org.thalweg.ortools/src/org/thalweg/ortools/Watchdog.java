package org.thalweg.ortools;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Runs a native solver, which cannot ask a Java monitor itself, so that it can be stopped. */
public final class Watchdog {
  private static final long POLL_MILLISECONDS = 50;
  private static final int POLLS_OF_GRACE = 10;

  private Watchdog() {}

  /**
   * Runs a solver on a thread of its own, and waits. Once it should stop it is interrupted at every
   * poll, because a request that comes before its search has begun is lost. Some phases of a solver
   * are deaf to requests, so after half a second the caller goes on without it.
   *
   * @return the solver's answer; empty if it was left running, in which case it must not be freed
   */
  public static <T> Optional<T> run(
      Supplier<T> solver, BooleanSupplier shouldStop, Runnable interrupt) {
    FutureTask<T> task = new FutureTask<>(solver::get);
    Thread thread = start(task, "OR-Tools solver");
    try {
      int requests = 0;
      while (!task.isDone() && requests < POLLS_OF_GRACE) {
        if (shouldStop.getAsBoolean()) {
          interrupt.run();
          requests++;
        }
        thread.join(POLL_MILLISECONDS);
      }
      if (task.isDone()) {
        return Optional.ofNullable(task.get());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      throw new IllegalStateException("OR-Tools failed: " + e.getCause(), e);
    }
    start(() -> keepInterrupting(thread, interrupt), "OR-Tools watchdog");
    return Optional.empty();
  }

  private static void keepInterrupting(Thread solver, Runnable interrupt) {
    while (solver.isAlive()) {
      interrupt.run();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLISECONDS));
    }
  }

  private static Thread start(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}

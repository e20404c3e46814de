package org.thalweg.ortools;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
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
   * are deaf to requests, so after half a second it is left to end by itself.
   *
   * @return the solver's answer; empty if it was left running, in which case it must not be freed
   */
  public static <T> Optional<T> run(
      Supplier<T> solver, BooleanSupplier shouldStop, Runnable interrupt) {
    FutureTask<T> task = new FutureTask<>(solver::get);
    Thread thread = new Thread(task, "OR-Tools solver");
    thread.setDaemon(true);
    thread.start();
    try {
      int requests = 0;
      while (!task.isDone() && requests < POLLS_OF_GRACE) {
        if (shouldStop.getAsBoolean()) {
          interrupt.run();
          requests++;
        }
        thread.join(POLL_MILLISECONDS);
      }
      return task.isDone() ? Optional.ofNullable(task.get()) : Optional.empty();
    } catch (InterruptedException e) {
      interrupt.run();
      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (ExecutionException e) {
      throw new IllegalStateException("OR-Tools failed: " + e.getCause(), e);
    }
  }
}

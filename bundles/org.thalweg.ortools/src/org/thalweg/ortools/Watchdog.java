package org.thalweg.ortools;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Stops a native solver, which cannot ask a Java monitor itself, from a second thread. */
public final class Watchdog {
  private static final long POLL_MILLISECONDS = 50;

  private Watchdog() {}

  /**
   * Runs a solver on this thread. Once it should stop, it is interrupted again and again until it
   * does, because a request that comes before its search has begun is lost. It is never interrupted
   * after this method has returned, so the caller may then free it.
   */
  public static <T> T run(Supplier<T> solver, BooleanSupplier shouldStop, Runnable interrupt) {
    AtomicBoolean running = new AtomicBoolean(true);
    Thread watcher = new Thread(() -> watch(running, shouldStop, interrupt), "OR-Tools watchdog");
    watcher.setDaemon(true);
    watcher.start();
    try {
      return solver.get();
    } finally {
      synchronized (running) {
        running.set(false);
        running.notifyAll();
      }
    }
  }

  private static void watch(AtomicBoolean running, BooleanSupplier shouldStop, Runnable interrupt) {
    synchronized (running) {
      try {
        while (running.get()) {
          if (shouldStop.getAsBoolean()) {
            interrupt.run();
          }
          running.wait(POLL_MILLISECONDS);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}

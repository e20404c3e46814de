package org.thalweg.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * While it is open, Ctrl-C cancels the work, and the program ends only once this is closed. That
 * lets a command save what it had finished.
 */
final class Interrupt implements AutoCloseable {
  /** A solver that ignores a cancel must not keep the program alive. */
  private static final long PATIENCE_SECONDS = 60;

  private final Progress progress;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::cancelAndWait, "Interrupt");

  Interrupt(Progress progress) {
    this.progress = progress;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** The monitor that Ctrl-C cancels. */
  Progress progress() {
    return progress;
  }

  void cancelAndWait() {
    progress.setCanceled(true);
    try {
      closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException ending) {
      // The hook is running, and waits for the count below.
    } finally {
      closed.countDown();
    }
  }
}

package org.thalweg.placement.global.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.thalweg.ortools.Watchdog;

class WatchdogTest {
  private final Semaphore release = new Semaphore(0);

  private String solverThatWaits() {
    release.acquireUninterruptibly();
    return "stopped";
  }

  @Test
  void returnsWhatAnInterruptedSolverAnswers() {
    assertThat(Watchdog.run(this::solverThatWaits, () -> true, release::release))
        .contains("stopped");
  }

  @Test
  void leavesASolverThatIsDeafButGoesOnInterruptingIt() throws InterruptedException {
    Semaphore requests = new Semaphore(0);

    assertThat(Watchdog.run(this::solverThatWaits, () -> true, requests::release)).isEmpty();

    requests.drainPermits();
    assertThat(requests.tryAcquire(1, TimeUnit.MINUTES)).isTrue();
    release.release();
  }
}

package org.thalweg.bench;

import java.util.function.Supplier;

/** Times work in this process. */
final class Stopwatch {
  private static final double WARM_SECONDS = 3;
  private static final int LEAST_RUNS = 3;

  private Stopwatch() {}

  /** The seconds since a reading of {@link System#nanoTime}. */
  static double since(long started) {
    return (System.nanoTime() - started) / 1e9;
  }

  /** The least time of many runs, which is that of compiled code on an undisturbed machine. */
  static double warm(Runnable work) {
    return warmEach(() -> work);
  }

  /** The same, for work that must be prepared afresh, untimed, for each run. */
  static double warmEach(Supplier<Runnable> prepare) {
    double least = Double.POSITIVE_INFINITY;
    double total = 0;
    for (int run = 0; run < LEAST_RUNS || total < WARM_SECONDS; run++) {
      Runnable work = prepare.get();
      long started = System.nanoTime();
      work.run();
      double seconds = since(started);
      least = Math.min(least, seconds);
      total += seconds;
    }
    return least;
  }
}

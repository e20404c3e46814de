package org.thalweg.planning.run;

/** Times the stages of a run. */
final class Stopwatch {
  private static final double NANOS_PER_SECOND = 1e9;

  private long last = System.nanoTime();

  /** The seconds since the last lap, or since the start. */
  double lap() {
    long before = last;
    last = System.nanoTime();
    return (last - before) / NANOS_PER_SECOND;
  }
}

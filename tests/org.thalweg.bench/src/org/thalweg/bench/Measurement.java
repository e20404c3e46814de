package org.thalweg.bench;

/** One thing that the benchmark measures. To add another, list its class in {@link Benchmark}. */
interface Measurement {
  /** The word that selects it on the command line. */
  String name();

  String description();

  void take(Sites sites, Report report) throws Exception;
}

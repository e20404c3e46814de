package org.thalweg.benchmarks;

import org.thalweg.engineering.ReferenceRules;
import org.thalweg.engineering.RuleSet;

/** What the benchmarks share. */
final class Benchmark {
  private Benchmark() {}

  /**
   * Their layouts and flows are given, so they have no rules for those and borrow the reference's.
   * They need no drop at a manhole, and have no pumps unless they say so.
   */
  static RuleSet.Builder start(RuleSet.Builder rules) {
    new ReferenceRules().define(rules);
    return rules.minDrop(0).allowsLiftStations(false);
  }
}

package org.thalweg.benchmarks;

import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSetProvider;

/** The network of Li and Matthew, where any manhole may be a lift station. */
public final class LiMatthewWithPumps implements RuleSetProvider {
  @Override
  public void define(RuleSet.Builder rules) {
    new LiMatthew().define(rules);
    rules.allowsLiftStations(true);
  }
}

package org.thalweg.engineering.samples;

import java.util.List;
import org.thalweg.engineering.ForceMains;
import org.thalweg.engineering.ReferenceRules;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSetProvider;

/** The reference rules with force mains. Their limits and prices are samples, from no source. */
public final class PumpedReferenceRules implements RuleSetProvider {
  private static final List<ForceMains.Size> SIZES =
      List.of(
          new ForceMains.Size(0.1, 70),
          new ForceMains.Size(0.15, 95),
          new ForceMains.Size(0.2, 125),
          new ForceMains.Size(0.25, 160),
          new ForceMains.Size(0.3, 200),
          new ForceMains.Size(0.4, 300),
          new ForceMains.Size(0.5, 420),
          new ForceMains.Size(0.6, 560));
  private static final double LEAST_VELOCITY = 0.75;
  private static final double GREATEST_VELOCITY = 2.5;
  private static final double ROUGHNESS = 120;
  private static final double GREATEST_HEAD = 45;
  private static final double VALVE_CHAMBER = 10_000;

  @Override
  public void define(RuleSet.Builder rules) {
    new ReferenceRules().define(rules);
    rules.forceMains(
        ForceMains.of(SIZES)
            .withVelocities(LEAST_VELOCITY, GREATEST_VELOCITY)
            .withRoughness(ROUGHNESS)
            .withMaxHead(GREATEST_HEAD)
            .withValveChamber(VALVE_CHAMBER));
  }
}

package org.thalweg.engineering;

/** A small, fully stated rule set for comparing solvers. It is no municipality's standard. */
public final class ReferenceRules implements RuleSetProvider {
  public static final String ID = "reference";

  private static final double ROUGHNESS = 0.013;
  private static final double LEAST_VELOCITY = 0.6;
  private static final double GREATEST_VELOCITY = 4.5;
  private static final double FLOW_PER_METRE = 0.02e-3;

  /** Sample values, from no source. */
  private static final UpkeepRates UPKEEP =
      UpkeepRates.maintenance(1.5, 50, 12_000).withEnergy(0.15, 0.6, 0.3);

  /** The rules without the extension registry, for tests and for use outside OSGi. */
  public static RuleSet create() {
    RuleSet.Builder rules = RuleSet.builder(ID);
    new ReferenceRules().define(rules);
    return rules.build();
  }

  @Override
  public void define(RuleSet.Builder rules) {
    FlowLimits limits = FlowLimits.velocities(LEAST_VELOCITY, GREATEST_VELOCITY);
    rules
        .maxSpacing(70)
        .minSeparation(2)
        .maxCutGap(20)
        .serviceReach(20)
        .diameters(ReferenceCosts.diameters())
        .minCover(1.5)
        .maxDepth(8)
        .minDrop(0.075)
        .matchedHeight(1)
        .allowsLiftStations(true)
        .hydraulics(Hydraulics.fullBore(Friction.manning(ROUGHNESS), (diameter, flow) -> limits))
        .loads(Loads.perMetre(FLOW_PER_METRE))
        .costs(new ReferenceCosts())
        .upkeepRates(UPKEEP);
  }
}

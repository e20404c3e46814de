package org.thalweg.engineering.loads;

import org.thalweg.engineering.Frontage;
import org.thalweg.engineering.Load;
import org.thalweg.engineering.Loads;

/** All that a pipe or a street takes in: its frontage, and the flow of the point loads by it. */
public record Intake(Frontage frontage, double inflow) {
  /** What the whole of it gives. */
  public Load load(Loads model) {
    return withInflow(model.collected(frontage), inflow);
  }

  /** What a stretch of it gives, were all spread evenly along it. */
  public Load load(Loads model, double length) {
    return withInflow(
        model.collected(frontage.stretch(length)),
        inflow == 0 ? 0 : inflow * length / frontage.length());
  }

  static Load withInflow(Load load, double flow) {
    return flow == 0 ? load : load.withSteadyFlow(load.steadyFlow() + flow);
  }
}

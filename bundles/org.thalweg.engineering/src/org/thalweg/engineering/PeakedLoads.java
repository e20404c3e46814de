package org.thalweg.engineering;

import java.util.List;

/**
 * Sewage that peaks by the number of people, and infiltration that does not. Each figure is for a
 * metre of pipe, so a load tells how many metres, and so how many people, lie upstream.
 */
record PeakedLoads(
    double people, double sewage, double infiltration, Peaking peaking, List<String> assumptions)
    implements Loads {
  @Override
  public double collected(double length) {
    return (sewage + infiltration) * length;
  }

  @Override
  public double designFlow(double load) {
    double metres = load / (sewage + infiltration);
    return metres * (sewage * peaking.factor(people * metres) + infiltration);
  }
}

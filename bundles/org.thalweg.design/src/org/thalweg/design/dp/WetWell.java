package org.thalweg.design.dp;

import org.thalweg.engineering.RuleSet;
import org.thalweg.planning.design.MainSection;
import org.thalweg.planning.design.PipeSpec;

/**
 * The ways to feed the lift station at the start of a force main. Which is best is known only when
 * the main ends, since a higher floor costs more upstream but leaves more head. Immutable.
 */
final class WetWell {
  private final Staircase floors = new Staircase();
  private final double maxHead;

  /** The energy for each metre of head. */
  private final double headPrice;

  /**
   * Prices the station for each floor.
   *
   * @param inlets what it costs upstream to allow each floor
   */
  WetWell(RuleSet rules, PipeSpec pipe, MainSection first, Staircase inlets) {
    maxHead = rules.forceMains().orElseThrow().maxHead();
    headPrice = rules.upkeep().energy(pipe.flow(), 1);
    double station = rules.costs().liftStation(pipe.flow());
    for (int step = 0; step < inlets.size(); step++) {
      double floor = Math.min(first.up(), inlets.level(step));
      double manhole =
          pipe.isManholeExisting()
              ? 0
              : rules.costs().manhole(first.diameter(), pipe.groundUp() - floor);
      floors.climb(inlets.cost(step) + station + manhole - headPrice * floor, floor);
    }
  }

  /** The station, its energy and all upstream, if it pumps to a grade; infinite if it cannot. */
  double cost(double grade) {
    int step = step(grade);
    return step < floors.size() ? floors.cost(step) + headPrice * grade : Double.POSITIVE_INFINITY;
  }

  /** The floor that gives a finite {@link #cost}. */
  double floor(double grade) {
    return floors.level(step(grade));
  }

  private int step(double grade) {
    int step = 0;
    while (step < floors.size() && floors.level(step) < grade - maxHead) {
      step++;
    }
    return step;
  }
}

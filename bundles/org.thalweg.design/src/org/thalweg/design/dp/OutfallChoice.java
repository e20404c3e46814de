package org.thalweg.design.dp;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.thalweg.engineering.CostModel;
import org.thalweg.planning.design.Front;
import org.thalweg.planning.design.OutfallSpec;

/**
 * The cheapest way to end pipes at an outfall.
 *
 * @param cost that of the outfall and all that drains to it; infinite if there is no way
 * @param diameter the largest arriving one
 * @param floor the lowest arriving invert
 */
record OutfallChoice(double cost, double diameter, double floor) {
  static OutfallChoice cheapest(CostModel costs, List<Front> arriving, OutfallSpec outfall) {
    if (arriving.isEmpty()) {
      return new OutfallChoice(price(costs, outfall, 0, outfall.ground()), 0, outfall.ground());
    }
    double least = 0;
    for (Front front : arriving) {
      least += front.leastCost();
    }
    OutfallChoice best = new OutfallChoice(Double.POSITIVE_INFINITY, 0, outfall.ground());
    // Some label is the lowest of the best choice; with it, try each diameter as the largest.
    Inlets inlets = new Inlets();
    Set<Double> tried = new HashSet<>();
    for (Front front : arriving) {
      Labels labels = Labels.of(front);
      double others = least - labels.leastCost();
      for (int label = 0; label < labels.size(); label++) {
        double diameter = labels.diameter(label);
        if (labels.cost(label) + others < best.cost && tried.add(diameter)) {
          Joint well = Joint.well(diameter, false);
          Staircase floors = inlets.combine(arriving, well, Double.MAX_VALUE);
          best = best.orCheaper(costs, outfall, diameter, floors);
        }
      }
    }
    return best;
  }

  private OutfallChoice orCheaper(
      CostModel costs, OutfallSpec outfall, double largest, Staircase floors) {
    OutfallChoice best = this;
    for (int step = 0; step < floors.size(); step++) {
      double total = floors.cost(step) + price(costs, outfall, largest, floors.level(step));
      if (total < best.cost) {
        best = new OutfallChoice(total, largest, floors.level(step));
      }
    }
    return best;
  }

  private static double price(CostModel costs, OutfallSpec outfall, double diameter, double floor) {
    return outfall.isExisting() ? 0 : costs.manhole(diameter, outfall.ground() - floor);
  }
}

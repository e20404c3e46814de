package org.thalweg.design.dp;

import java.util.List;
import org.thalweg.engineering.CostModel;
import org.thalweg.planning.design.Front;
import org.thalweg.planning.design.OutfallSpec;

/**
 * The cheapest way to end pipes at an outfall.
 *
 * @param cost that of the outfall and all that drains to it; infinite if there is no way
 * @param diameter the largest arriving one
 * @param floor the lowest arriving invert; infinite if only force mains arrive
 */
record OutfallChoice(double cost, double diameter, double floor) {
  private static final ThreadLocal<Inlets> INLETS = ThreadLocal.withInitial(Inlets::new);

  static OutfallChoice cheapest(CostModel costs, List<Front> arriving, OutfallSpec outfall) {
    if (arriving.isEmpty()) {
      return new OutfallChoice(price(costs, outfall, 0, outfall.ground()), 0, outfall.ground());
    }
    double least = 0;
    for (Front front : arriving) {
      least += front.leastCost();
    }
    OutfallChoice best = new OutfallChoice(Double.POSITIVE_INFINITY, 0, outfall.ground());
    Inlets inlets = INLETS.get();
    for (Front front : arriving) {
      Labels labels = Labels.of(front);
      for (int group = 0; group < labels.groups(); group++) {
        double largest = labels.diameter(group);
        double bound = least - labels.leastCost() + labels.cost(labels.start(group));
        if (bound + price(costs, outfall, 0, outfall.ground()) < best.cost) {
          inlets.start(arriving);
          best = best.orCheaper(costs, outfall, largest, inlets.at(Joint.well(largest, false)));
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
    return outfall.isExisting()
        ? 0
        : costs.manhole(diameter, floor == Double.POSITIVE_INFINITY ? 0 : outfall.ground() - floor);
  }
}

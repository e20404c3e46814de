package org.thalweg.planning.search;

import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.planning.layout.Arrangement;
import org.thalweg.planning.search.RoadDesigner.Delivery;

/**
 * An arrangement with its designed cost, and with what each road delivers at each end, so that a
 * changed copy is priced by designing only what lies downstream of the change. Immutable.
 */
final class Ledger {
  final Arrangement layout;

  /** At a road's start in place 2r, and at its end in place 2r + 1. */
  final @Nullable Delivery[] deliveries;

  /** For each outfall, by node, the cost of all that drains to it. */
  final double[] outfallCosts;

  final double cost;

  Ledger(Arrangement layout, @Nullable Delivery[] deliveries, double[] outfallCosts) {
    this.layout = layout;
    this.deliveries = deliveries;
    this.outfallCosts = outfallCosts;
    double sum = 0;
    for (double each : outfallCosts) {
      sum += each;
    }
    cost = sum;
  }
}

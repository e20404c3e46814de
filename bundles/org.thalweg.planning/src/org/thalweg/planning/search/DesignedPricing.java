package org.thalweg.planning.search;

import org.thalweg.planning.layout.Arrangement;
import org.thalweg.planning.layout.Pricing;
import org.thalweg.planning.layout.RoadRoutes;

/** Prices changes by designing them down to the outfall. Not thread safe. */
final class DesignedPricing implements Pricing {
  private final RoadRoutes routes;
  private final RoadDesigner designer;
  private Ledger ledger;

  DesignedPricing(RoadRoutes routes, RoadDesigner designer, Arrangement start) {
    this.routes = routes;
    this.designer = designer;
    ledger = Repricing.whole(routes.streets().graph(), designer, start);
  }

  @Override
  public double rise(Arrangement before, Arrangement after) {
    if (ledger.layout != before) {
      ledger = changedTo(before);
    }
    // A layout without a design has no cost to compare with.
    return Double.isFinite(ledger.cost)
        ? changedTo(after).cost - ledger.cost + after.fine() - before.fine()
        : routes.rise(before, after);
  }

  private Ledger changedTo(Arrangement layout) {
    return Repricing.of(routes.streets().graph(), designer, ledger, layout).finish();
  }
}

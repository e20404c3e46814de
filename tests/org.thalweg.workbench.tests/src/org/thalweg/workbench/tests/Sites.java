package org.thalweg.workbench.tests;

import org.thalweg.model.Manhole;
import org.thalweg.model.Site;
import org.thalweg.testing.SiteBuilder;

/** Small plans to edit. */
final class Sites {
  private Sites() {}

  /** A street 10 m wide, drained from M1 at x = 105 through M2 to the outfall O1 at x = 5. */
  static Site street() {
    SiteBuilder site = new SiteBuilder("POLYGON ((0 0, 110 0, 110 10, 0 10, 0 0))");
    Manhole head = site.manhole("M1", 105, 5);
    Manhole middle = site.manhole("M2", 55, 5);
    Manhole outfall = site.outfall("O1", 5, 5);
    site.design(site.pipe("P1", head, middle), 0.2, -1.8, -2.3);
    site.design(site.pipe("P2", middle, outfall), 0.2, -2.4, -2.9);
    site.alternative().getDesign().setCost(40_000);
    return site.site();
  }
}

package org.thalweg.workbench.tests;

import org.thalweg.model.Cut;
import org.thalweg.model.Manhole;
import org.thalweg.model.SewerFactory;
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

  /** The street goes on, past a cut between M1 and M3, to the outfall O2. M5 has no pipe. */
  static Site cutStreet() {
    SiteBuilder site = new SiteBuilder("POLYGON ((0 0, 220 0, 220 10, 0 10, 0 0))");
    Manhole head = site.manhole("M1", 105, 5);
    Manhole middle = site.manhole("M2", 55, 5);
    Manhole across = site.manhole("M3", 120, 5);
    Manhole next = site.manhole("M4", 170, 5);
    site.design(site.pipe("P1", head, middle), 0.2, -1.8, -2.3);
    site.design(site.pipe("P2", middle, site.outfall("O1", 5, 5)), 0.2, -2.4, -2.9);
    site.design(site.pipe("P3", across, next), 0.2, -1.8, -2.3);
    site.design(site.pipe("P4", next, site.outfall("O2", 215, 5)), 0.2, -2.4, -2.9);
    site.manhole("M5", 90, 9);
    Cut cut = SewerFactory.eINSTANCE.createCut();
    cut.setId("C1");
    cut.setHead(across);
    cut.setAcross(head);
    site.alternative().getLayout().getCuts().add(cut);
    return site.site();
  }
}

package org.thalweg.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.Site;
import org.thalweg.model.query.Network;
import org.thalweg.planning.Point;

/** Ground on which the nearest outfall is the wrong one. */
class LandformsTest {
  @Test
  void twoValleysJoinedByOneStreetEachDrainToTheirOwnOutfall() throws Exception {
    // The crest, at x = 300, is far from the middle of the joining street.
    Site site =
        Sites.of(
            "(0 0, 0 200), (400 0, 400 200), (0 100, 400 100)",
            (x, y) -> 20 + 0.01 * y + Math.min(0.04 * x, 0.12 * (400 - x)));

    assertDividedAt(300, search(site, new Point(400, 0)));
  }

  @Test
  void aBoundaryStreetThatFallsAwayDrainsToTheOutfallBelowIt() throws Exception {
    Site site =
        Sites.of(
            "(0 0, 700 0), (100 0, 100 120)",
            (x, y) -> 40 + 0.01 * y + Math.min(0.01 * x, 1.5 - 0.04 * (x - 150)));

    Alternative plan = search(site, new Point(700, 0));

    assertThat(plan.getDesign().getLiftStations()).isEmpty();
    assertThat(plan.getLayout().getManholes())
        .filteredOn(manhole -> manhole.getX() > 300)
        .allMatch(manhole -> outfallOf(plan, manhole).getX() == 700);
  }

  private static Alternative search(Site site, Point second) throws Exception {
    return Sites.plan(
        site,
        Sites.start(
            List.of(Sites.CORNER, second),
            "edge-selection=annealing",
            "edge-selection.effort=0.2"));
  }

  private static void assertDividedAt(double crest, Alternative plan) {
    assertThat(plan.getDesign().getLiftStations()).isEmpty();
    assertThat(plan.getLayout().getManholes())
        .filteredOn(manhole -> Math.abs(manhole.getX() - crest) > 70)
        .allMatch(manhole -> (manhole.getX() < crest) == (outfallOf(plan, manhole).getX() < crest));
  }

  private static Manhole outfallOf(Alternative plan, Manhole manhole) {
    List<Pipe> way = Network.of(plan).downstream(manhole);
    return way.isEmpty() ? manhole : way.get(way.size() - 1).getTo();
  }
}

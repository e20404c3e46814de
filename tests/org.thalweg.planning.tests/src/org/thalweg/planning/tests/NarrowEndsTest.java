package org.thalweg.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.model.Alternative;
import org.thalweg.model.Layout;
import org.thalweg.model.Site;
import org.thalweg.model.query.Network;
import org.thalweg.testing.SiteBuilder;

/** A road that tapers to less than twice the curb clearance keeps its sewer up to there. */
class NarrowEndsTest {
  @ParameterizedTest
  @CsvSource({"180, 2, none, 0", "180, 2, 1 m, 0", "100, 2, none, 1", "100, 3, 1 m, 1"})
  void onlyTheTipGoesWithout(int taperFrom, int clearance, String band, int unserved)
      throws Exception {
    Site site = Sites.of("(0 0, 200 0)", (x, y) -> 20 + 0.01 * x);
    Geometry road =
        SiteBuilder.geometry(
            "POLYGON ((-5 -4.5, %1$s -4.5, 201 -0.5, 201 0.5, %1$s 4.5, -5 4.5, -5 -4.5))"
                .formatted(taperFrom));
    site.getNeighborhood().setCorridor(road);
    Alternative start =
        Sites.tenStatesWith(
                "[layout]", "curb-clearance = " + clearance + " m", "centreline-band = " + band)
            .applyTo(Sites.start(List.of(Sites.CORNER)));

    Layout layout = Sites.plan(site, start).getLayout();

    double lastRoom = taperFrom + (201 - taperFrom) * (4.5 - clearance) / 4;
    assertThat(layout.getManholes()).anyMatch(each -> Math.abs(each.getX() - lastRoom) < 3);
    assertThat(layout.getPipes())
        .allMatch(pipe -> road.getBoundary().distance(Network.line(pipe)) >= clearance);
    assertThat(layout.getUnserved())
        .hasSize(unserved)
        .allMatch(tip -> Math.abs(200 - tip.getCentreline().getLength() - lastRoom) < 3);
  }
}

package org.thalweg.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.model.Alternative;
import org.thalweg.model.Intersection;
import org.thalweg.model.Pipe;
import org.thalweg.model.Road;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Ground;
import org.thalweg.model.query.Network;
import org.thalweg.testing.SiteBuilder;

/** Spacing by diameter, and curved pipes: what the planner does once it knows the sizes. */
class SecondPlacementTest {
  private static final Ground SLOPE = (x, y) -> 30 + 0.004 * x;
  private static final String CURVED = "[layout]\ncurved-pipes = yes\nmin-radius = 40 m";
  private static final String CROWDED = "[loads]\npopulation = 1500 /ha";

  @ParameterizedTest
  @ValueSource(strings = {"shortest-path", "annealing"})
  void largePipesGetTheirOwnSpacing(String selection) throws Exception {
    Site site = Sites.of("(0 0, 580 0), (580 -600, 580 600)", SLOPE);
    Alternative even = plan(site, CROWDED + "\n[larger-pipes]", selection);
    Alternative wide = plan(site, CROWDED, selection);

    assertThat(manholes(wide)).isLessThan(manholes(even));
    assertThat(wide.getDesign().getCost()).isLessThan(even.getDesign().getCost());
    assertThat(wide.getDesign().getPipes())
        .filteredOn(sized -> Network.length(sized.getPipe()) > 120)
        .isNotEmpty()
        .allMatch(sized -> sized.getDiameter() > 0.385 && Network.length(sized.getPipe()) <= 150);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aWiderSpacingOrCurvesNeverMakeATownDearer(int seed) throws Exception {
    Site site = Sites.blocks(3, 2, seed);
    String close = CROWDED + "\n[layout]\nmax-spacing = 50 m\n";
    String table = "[larger-pipes]\ndiameter-over (mm) | max-spacing (m)\n205 | 70\n305 | 110";
    double even = plan(site, close + "[larger-pipes]", "shortest-path").getDesign().getCost();
    double wide = plan(site, close + table, "shortest-path").getDesign().getCost();
    Alternative curved = plan(site, close + "curved-pipes = yes\n" + table, "shortest-path");
    assertThat(wide).isLessThanOrEqualTo(even);
    assertThat(curved.getDesign().getCost()).isLessThanOrEqualTo(even);
  }

  @ParameterizedTest
  @ValueSource(strings = {"shortest-path", "annealing"})
  void arcsSaveManholesOnAWindingRoad(String selection) throws Exception {
    Site site = winding();
    Alternative straight = plan(site, "", selection);
    Alternative curved = plan(site, CURVED, selection);

    assertThat(straight.getLayout().getPipes()).allMatch(pipe -> pipe.getBulge() == 0);
    assertThat(manholes(curved)).isLessThanOrEqualTo(manholes(straight) - 2);
    assertThat(curved.getDesign().getCost()).isLessThan(straight.getDesign().getCost());
    assertThat(curved.getLayout().getPipes())
        .allMatch(pipe -> Arc.of(pipe).radius() > 39.999 && Network.line(pipe).getLength() <= 120)
        .allMatch(pipe -> site.getNeighborhood().getCorridor().covers(Network.line(pipe)));
  }

  @Test
  void aLockedCurvedPipeKeepsItsArc() throws Exception {
    Site site = winding();
    Alternative start = plan(site, CURVED, "shortest-path");
    Pipe locked =
        Collections.max(
            start.getLayout().getPipes(),
            Comparator.comparingDouble(pipe -> Math.abs(pipe.getBulge())));
    locked.setLockedDiameter(0.2);
    assertThat(Sites.plan(site, start).getLayout().getPipes())
        .filteredOn(pipe -> pipe.getId().equals(locked.getId()))
        .extracting(Network::line)
        .containsExactly(Network.line(locked));
  }

  @ParameterizedTest
  @CsvSource({"1, 1, no", "2, 0.5, no", "3, 1.5, yes", "4, 1, yes"})
  void pipesKeepToABandAboutTheCentreline(int seed, double band, String curved) throws Exception {
    Site site = Sites.blocks(2, 2, seed);
    String rules = "[layout]\ncentreline-band = " + band + " m\ncurved-pipes = " + curved;
    Geometry allowed = SiteBuilder.geometry("POINT (0 0)").buffer(4.5 + band);
    for (Road road : site.getNeighborhood().getRoads()) {
      allowed = allowed.union(road.getCentreline().buffer(band + 0.05));
    }
    for (Intersection at : site.getNeighborhood().getIntersections()) {
      Geometry centre = allowed.getFactory().createPoint(new Coordinate(at.getX(), at.getY()));
      allowed = allowed.union(centre.buffer(at.getRadius() + 0.05));
    }
    assertThat(plan(site, rules, seed == 4 ? "annealing" : "shortest-path").getLayout().getPipes())
        .extracting(Network::line)
        .allMatch(allowed::covers);
    assertThat(plan(site, "", "shortest-path").getLayout().getPipes())
        .extracting(Network::line)
        .anyMatch(Predicate.not(allowed::covers));
  }

  private static Site winding() throws InputException {
    return Sites.of(
        IntStream.rangeClosed(0, 120)
            .mapToObj(i -> 5 * i + " " + 40 * Math.sin(i / 9.0))
            .collect(Collectors.joining(", ", "(", ")")),
        SLOPE);
  }

  private static Alternative plan(Site site, String rules, String selection) throws Exception {
    String effort = selection.equals("annealing") ? "edge-selection.effort=0.1" : "seed=1";
    Alternative start = Sites.start(List.of(Sites.CORNER), "edge-selection=" + selection, effort);
    return Sites.plan(site, Sites.tenStatesWith(rules).applyTo(start));
  }

  private static int manholes(Alternative plan) {
    return plan.getLayout().getManholes().size();
  }
}

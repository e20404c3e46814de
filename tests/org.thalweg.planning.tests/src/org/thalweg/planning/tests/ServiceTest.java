package org.thalweg.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.model.Alternative;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.Site;
import org.thalweg.planning.Point;
import org.thalweg.survey.Survey;
import org.thalweg.testing.SiteBuilder;

/** No saving leaves a street without a sewer. */
class ServiceTest {
  private static final double REACH = 20;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aCrescentInAHollowKeepsItsPipeline(int seed) throws Exception {
    Site site =
        Sites.of("(0 0, 180 0), (60 0, 85 45, 110 0)", (x, y) -> 30 - 0.3 * Math.max(0, y - 5));

    assertServed(site, search(site, List.of(Sites.CORNER), seed));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theStreetBetweenTwoOutfallsOnACrestIsServed(int seed) throws Exception {
    Site site = Sites.of("(0 0, 340 0)", (x, y) -> 30 - 0.05 * Math.abs(x - 170));
    List<Point> outfalls =
        List.of(new Point(10, 0), new Point(162, 0), new Point(178, 0), new Point(330, 0));

    assertServed(site, search(site, outfalls, seed));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aDeadEndBeyondAHighOutfallIsServed(int seed) throws Exception {
    Site site = Sites.of("(0 0, 240 0)", (x, y) -> 10 + 0.05 * x);

    assertServed(site, search(site, List.of(Sites.CORNER, new Point(228, 0)), seed));
  }

  @ParameterizedTest
  @CsvSource({"186, 0", "190, 9", "198, -13", "200, 0", "186, -12"})
  void anOutfallAtTheNeckOfABulbLeavesItsFarSideServed(double x, double y) throws Exception {
    Geometry bulb = SiteBuilder.geometry("POINT (200 0)").buffer(15, 24);
    Site site = paved(SiteBuilder.geometry("LINESTRING (0 0, 200 0)").buffer(4.5).union(bulb));

    assertServed(site, Sites.plan(site, Sites.start(List.of(new Point(x, y)))));
  }

  @ParameterizedTest
  @CsvSource({
    "'LINESTRING (0 0, 130 0, 130 120)', 13",
    "'LINESTRING (0 0, 110 0, 30 70)', 11",
    "'LINESTRING (0 0, 150 0, 150 110, 0 110, 0 0)', 12"
  })
  void theOuterCurbOfAWideBendIsServed(String centreline, double halfWidth) throws Exception {
    Site site = paved(SiteBuilder.geometry(centreline).buffer(halfWidth));

    assertServed(site, Sites.plan(site));
    assertServed(site, search(site, List.of(Sites.CORNER), 1));
  }

  @Test
  void theCornersOfASquareAreServed() throws Exception {
    Geometry square = SiteBuilder.geometry("POLYGON ((82 -18, 118 -18, 118 18, 82 18, 82 -18))");
    Site site =
        paved(SiteBuilder.geometry("LINESTRING (0 0, 100 0, 100 100)").buffer(5).union(square));

    assertServed(site, search(site, List.of(Sites.CORNER), 1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-2 1, 1 -2",
        "-2 0, -9 0",
        "1.5 4.7, -7.4 7.2, -5.4 4.4",
        "0.55 7.98, -6.76 1.38"
      })
  void outfallsThatCrowdADeadEndGetALegalPlan(String places) throws Exception {
    Site site = paved(SiteBuilder.geometry("LINESTRING (0 0, 90 0)").buffer(4));
    List<Point> outfalls =
        Stream.of(SiteBuilder.geometry("MULTIPOINT (" + places + ")").getCoordinates())
            .map(at -> new Point(at.x, at.y))
            .toList();

    assertServed(site, Sites.plan(site, Sites.start(outfalls)));
  }

  /** A level site whose road is this area. */
  private static Site paved(Geometry area) throws Exception {
    Site site = Sites.of("(0 0, 215 150)", (east, north) -> 10);
    site.getDrawing().setKind(DrawingKind.POLYGONS);
    site.getDrawing().setGeometry(area);
    site.setNeighborhood(Survey.of(site.getDrawing(), List.of(), new NullProgressMonitor()));
    return site;
  }

  private static Alternative search(Site site, List<Point> outfalls, int seed) throws Exception {
    return Sites.plan(
        site,
        Sites.start(
            outfalls, "edge-selection=annealing", "edge-selection.effort=0.2", "seed=" + seed));
  }

  private static void assertServed(Site site, Alternative plan) {
    Geometry left = site.getNeighborhood().getCorridor();
    for (Pipe pipe : plan.getLayout().getPipes()) {
      Coordinate[] ends = {
        new Coordinate(pipe.getFrom().getX(), pipe.getFrom().getY()),
        new Coordinate(pipe.getTo().getX(), pipe.getTo().getY())
      };
      left = left.difference(left.getFactory().createLineString(ends).buffer(REACH, 32));
    }
    assertThat(left.getArea()).isZero();
  }
}

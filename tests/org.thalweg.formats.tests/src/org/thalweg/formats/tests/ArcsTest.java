package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.load.ImportOptions;
import org.thalweg.formats.load.ImportedSite;
import org.thalweg.formats.load.SiteReader;
import org.thalweg.testing.TestFiles;

/** One arc, stated in each way that the formats allow. */
class ArcsTest extends ReaderBase {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void everyFormatGivesTheSameChordsWithinOneCentimetre(int seed) throws Exception {
    Random random = new Random(seed);
    Coordinate centre = new Coordinate(2.6e6 + random.nextDouble(), 1.2e6 + random.nextDouble());
    double radius = 15 * Math.pow(100, random.nextDouble());
    double start = random.nextDouble() * 2 * Math.PI;
    double sweep = 0.5 + random.nextDouble() * 5.5;
    double end = (start + sweep) % (2 * Math.PI);

    Geometry arc =
        shapes(
            "a.dxf",
            dxf(
                6,
                "0 ARC 10 %s 20 %s 40 %s 50 %s 51 %s"
                    .formatted(
                        centre.x, centre.y, radius, Math.toDegrees(start), Math.toDegrees(end))));
    Geometry mirrored =
        shapes(
            "m.dxf",
            dxf(
                6,
                "0 ARC 10 %s 20 %s 40 %s 50 %s 51 %s 230 -1"
                    .formatted(
                        -centre.x,
                        centre.y,
                        radius,
                        180 - Math.toDegrees(end),
                        180 - Math.toDegrees(start))));
    Geometry bulge =
        shapes(
            "b.dxf",
            dxf(
                6,
                "0 LWPOLYLINE 10 %s 20 %s 42 %s 10 %s 20 %s"
                    .formatted(
                        centre.x + radius * Math.cos(start),
                        centre.y + radius * Math.sin(start),
                        Math.tan(sweep / 4),
                        centre.x + radius * Math.cos(end),
                        centre.y + radius * Math.sin(end))));
    Geometry text =
        shapes(
            "t.txt", "CR Arc %s %s 0 %s %s %s".formatted(centre.x, centre.y, radius, end, start));

    for (Geometry other : List.of(bulge, mirrored.reverse(), text.reverse())) {
      assertThat(other.equalsExact(arc, 1e-6)).isTrue();
    }
    assertThat(arc.getLength()).isCloseTo(radius * sweep, within(0.01 * sweep));
    Coordinate[] vertices = arc.getCoordinates();
    for (int i = 1; i < vertices.length; i++) {
      assertThat(vertices[i].distance(centre)).isCloseTo(radius, within(1e-6));
      assertThat(radius - LineSegment.midPoint(vertices[i - 1], vertices[i]).distance(centre))
          .isBetween(0.005, 0.010001);
    }
  }

  @Test
  void aTextArcRunsClockwise() throws Exception {
    Geometry threeQuarters = shapes("c.txt", "CR Arc 0 0 0 10 0 1.5707963268");

    assertThat(threeQuarters.getLength()).isCloseTo(15 * Math.PI, within(0.05));
    assertThat(threeQuarters.getCoordinates()[1].y).isNegative();
  }

  @Test
  void aFullTurnCloses() throws Exception {
    for (Geometry circle :
        List.of(
            shapes("c.txt", "CR Arc 0 0 0 10 6.283185307 0"),
            shapes("c.dxf", dxf(6, "0 CIRCLE 10 0 20 0 40 10")),
            shapes("a.dxf", dxf(6, "0 ARC 10 0 20 0 40 10 50 0 51 360")))) {
      assertThat(((LineString) circle.getGeometryN(0)).isClosed()).isTrue();
      assertThat(circle.getLength()).isCloseTo(20 * Math.PI, within(0.05));
    }
  }

  @Test
  void theToleranceIsACentimetreInAnyUnit() throws Exception {
    Geometry metres = shapes("m.dxf", dxf(6, "0 CIRCLE 10 0 20 0 40 10"));
    String millimetres = "0 CIRCLE 10 0 20 0 40 10000";
    ImportedSite overruled =
        read("o.dxf", dxf(1, millimetres), new ImportOptions().units(LengthUnit.MILLIMETRE));

    assertThat(shapes("mm.dxf", dxf(4, millimetres)).equalsExact(metres, 1e-9)).isTrue();
    assertThat(overruled.drawing().getGeometry().equalsExact(metres, 1e-9)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "made-medium/curbs.txt, made-medium/curbs.dxf",
    "swiss-unterramsern/road_edges.dxf, swiss-unterramsern/road_edges_bulges.dxf"
  })
  void twoFilesOfOneSiteAgree(String one, String other) throws Exception {
    Geometry first =
        SiteReader.read(TestFiles.shared("sites/" + one), new ImportOptions())
            .drawing()
            .getGeometry();
    Geometry second =
        SiteReader.read(TestFiles.shared("sites/" + other), new ImportOptions())
            .drawing()
            .getGeometry();

    assertThat(second.getLength()).isCloseTo(first.getLength(), within(0.05));
    assertThat(second.getCentroid().distance(first.getCentroid())).isLessThan(0.01);
  }
}

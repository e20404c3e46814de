package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.load.ImportOptions;
import org.thalweg.formats.load.ImportedSite;
import org.thalweg.formats.load.Importers;
import org.thalweg.model.DrawingKind;
import org.thalweg.testing.TestFiles;

/** GeoJSON shapes, fields and coordinate systems. */
class GeoJsonTest extends ReaderBase {
  private static final String SQUARE = "[[[500,500],[600,500],[600,600],[500,600],[500,500]]]";
  private static final String LINE = feature("LineString", "[[500,500],[600,500]]", "");

  /** The expected values are PROJ's. */
  @ParameterizedTest
  @CsvSource({
    "'', -71.15, 42.375, EPSG:32619, 322987.492, 4693652.360",
    "urn:ogc:def:crs:OGC:1.3:CRS84, 151.2, -33.87, EPSG:32756, 333510.650, 6250800.241",
    "EPSG:2249, 760207.7, 2955437.9, EPSG:26986, 231711.770, 900819.274",
    "urn:ogc:def:crs:EPSG::3857, 1195000, 8380000, EPSG:32632, 597018.657, 6642795.842",
    "urn:ogc:def:crs:EPSG::2056, 2602556, 1218380, EPSG:2056, 2602556, 1218380"
  })
  void coordinatesBecomeTrueMetres(
      String crs, double x, double y, String plane, double east, double north) throws Exception {
    double step = Math.abs(x) < 180 ? 0.001 : 100;
    ImportedSite site =
        read(
            "c.geojson",
            geoJson(
                crs, feature("LineString", "[[%s,%s],[%s,%s]]".formatted(x, y, x + step, y), "")));

    assertThat(site.crs()).contains(plane);
    assertThat(site.drawing().getGeometry().getCoordinate().distance(new Coordinate(east, north)))
        .isLessThan(0.01);
    assertThat(site.locate("outfall", x, y).distance(new Coordinate(east, north))).isLessThan(0.01);
    assertThat(site.frame().fromPlane(east, north).distance(new Coordinate(x, y)))
        .isLessThan(step / 1000);
  }

  @Test
  void smallPlaneCoordinatesAreNotTakenForDegrees() throws Exception {
    ImportedSite site = read("c.geojson", geoJson("", feature("LineString", "[[0,0],[80,0]]", "")));

    assertThat(site.crs()).isEmpty();
    assertThat(site.drawing().getGeometry().getLength()).isEqualTo(80);
  }

  @Test
  void aSystemThatIsUnknownOrWrongIsRefused() {
    assertRefused("c.geojson", geoJson("EPSG:999999", LINE))
        .hasMessageContaining("'EPSG:999999' is unknown");
    assertRefused("c.geojson", geoJson("EPSG:4326", LINE))
        .hasMessageContaining("is said to be in degrees");
  }

  @Test
  void aFarOutfallIsToldInTheFilesOwnCoordinates() throws Exception {
    ImportedSite site =
        read(
            "c.geojson",
            geoJson("", feature("LineString", "[[-71.15,42.375],[-71.149,42.375]]", "")));

    assertThatThrownBy(() -> site.locate("outfall", 42.375, -71.15))
        .hasMessageContainingAll(
            "c.geojson: the outfall (42.375, -71.15) is", "Are x and y swapped?");
    assertThatThrownBy(() -> site.locate("outfall", -71.15, 42.4))
        .hasMessageContainingAll("2.8 km from the nearest road", "x -71.15 to -71.149")
        .hasMessageNotContaining("swapped");
    assertThatThrownBy(() -> site.locate("outfall", 322_000, 4_690_000))
        .hasMessageContaining("longitude first");
  }

  @Test
  void membersComeInAnyOrderAndCollectionsAreOpened() throws Exception {
    String text =
        geoJson(
            "",
            "{'geometry':{'geometries':[{'coordinates':[[[500,500,1,9],[600,500,2,9]],[]],'bbox':[0,0,1,1],'type':'MultiLineString'}],'type':'GeometryCollection'},'properties':null,'type':'Feature'}",
            "{'type':'Feature','geometry':null}");
    ImportedSite site = read("c.json", text);

    assertThat(site.drawing().getGeometry().getCoordinates())
        .extracting(Coordinate::getZ)
        .containsExactly(1.0, 2.0);
    assertThat(site.warnings()).anyMatch(warning -> warning.contains("1 without geometry"));
  }

  @Test
  void otherJsonIsNamedByItsType() {
    assertRefused("t.json", "{\"type\":\"Topology\",\"arcs\":[]}")
        .hasMessageContaining("the type 'Topology'");
  }

  @Test
  void featuresAreLeftOutByAField() throws Exception {
    String text =
        geoJson(
            "",
            feature("Polygon", SQUARE, "'TYPE':'Road','Art':1"),
            feature("Polygon", SQUARE, "'TYPE':'Island','Art':2.0"));

    assertThat(
            read("p.geojson", text, new ImportOptions().exclude("type", "ISLAND"))
                .drawing()
                .getGeometry()
                .getNumGeometries())
        .isOne();
    assertThat(
            read("p.geojson", text, new ImportOptions().exclude("Art", "2"))
                .drawing()
                .getGeometry()
                .getNumGeometries())
        .isOne();
    assertThat(read("p.geojson", text, new ImportOptions().exclude("TYPE", "Isle")).warnings())
        .anyMatch(warning -> warning.contains("Its values are: Island, Road"));
    assertRefused("p.geojson", text, new ImportOptions().exclude("KIND", "x"))
        .hasMessageContaining("Choose from: TYPE, Art");
    assertRefused("p.geojson", text, new ImportOptions().exclude("Art", "1").exclude("Art", "2"))
        .hasMessageContaining("every feature is left out");
  }

  @Test
  void theKindIsInferredOrAskedFor() throws Exception {
    String branching =
        geoJson(
            "",
            feature(
                "MultiLineString",
                "[[[500,500],[600,500],[700,500],[800,500]],[[600,500],[600,600]],[[700,500],[700,400]]]",
                ""));
    String mixed = geoJson("", LINE, feature("Polygon", SQUARE, ""));

    assertThat(read("a.geojson", geoJson("", LINE)).drawing().getKind())
        .isEqualTo(DrawingKind.CURBS);
    assertThat(
            read("a.geojson", geoJson("", LINE), new ImportOptions().roadWidth(6))
                .drawing()
                .getKind())
        .isEqualTo(DrawingKind.CENTRELINES);
    assertThat(read("a.geojson", branching).drawing().getKind()).isEqualTo(DrawingKind.CENTRELINES);
    assertThat(read("a.geojson", geoJson("", feature("Polygon", SQUARE, ""))).drawing().getKind())
        .isEqualTo(DrawingKind.POLYGONS);
    assertRefused("a.geojson", mixed).hasMessageContaining("--input-kind");
    assertThat(
            read("a.geojson", mixed, new ImportOptions().kind(DrawingKind.CURBS))
                .drawing()
                .getGeometry()
                .getLength())
        .isEqualTo(500);
  }

  @ParameterizedTest
  @CsvSource({
    "cambridge-strawberry-hill/curbs.geojson, CURBS",
    "cambridge-strawberry-hill/reference_centerlines.geojson, CENTRELINES",
    "oman-villages/centrelines.geojson, CENTRELINES",
    "swiss-unterramsern/road_edges.dxf, CURBS",
    "made-large/curbs.dxf, CURBS"
  })
  void realLinesAreToldApartByTheirShapeAlone(String name, DrawingKind kind) throws Exception {
    String nameless =
        Files.readString(TestFiles.shared("sites/" + name)).replaceAll("ROAD_EDGE|CURB", "0");

    assertThat(Importers.inspect(file("streets", nameless)).kind()).contains(kind);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      LineString | [[0,0],[NaN,5]]    | 'NaN' is not a number
      LineString | [[0,0],[null,5]]   | 'null' is not a number
      LineString | [[0,0],[1e300,5]]  | too large
      LineString | [[0,0],[5]]        | only one number
      LineString | [[0,0]]            | a line of only one point
      LineString | [[0,0] [5,5]]      | not valid JSON
      Polygon    | [[0,0],[5,5]]      | too few levels
      LineString | [[[0,0],[5,5]]]    | too many levels
      Curve      | [[0,0],[5,5]]      | unknown type 'Curve'
      """)
  void aMalformedGeometryIsNamed(String type, String coordinates, String cause) {
    assertRefused("bad.geojson", geoJson("", LINE, feature(type, coordinates, "")))
        .hasMessageContainingAll("line 3, column", cause);
  }
}

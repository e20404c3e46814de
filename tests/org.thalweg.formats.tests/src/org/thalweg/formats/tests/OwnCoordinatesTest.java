package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SiteFrame;
import org.thalweg.formats.load.FeatureReader;
import org.thalweg.formats.load.ImportOptions;
import org.thalweg.formats.load.ImportedSite;
import org.thalweg.formats.load.SiteReader;
import org.thalweg.model.Site;
import org.thalweg.model.terrain.Grounds;
import org.thalweg.survey.Survey;

/** A site in State Plane feet, and the other files that join it. */
class OwnCoordinatesTest extends GdalBase {
  private static final double FOOT = 1200.0 / 3937;
  private static final String[] STREETS = {
    "\"LINESTRING(760000 2960000,761000 2960000)\",Main,40",
    "\"LINESTRING(760500 2959600,760500 2960400)\",Cross,20"
  };

  @Test
  void keepsTheProjectionAndReturnsToFeet() throws Exception {
    Site site = surveyed(streets(new ImportOptions()));
    SiteFrame frame = SiteFrame.of(site);
    assertThat(site.getCrs()).isEqualTo("EPSG:26986");
    assertThat(frame.crs()).contains("EPSG:2249");
    assertThat(frame.unit()).isEqualTo(LengthUnit.US_SURVEY_FOOT);
    Coordinate start = site.getDrawing().getGeometry().getCoordinate();
    assertThat(
            frame
                .toOwn(new Coordinate(start.x, start.y, 10 * FOOT))
                .distance3D(new Coordinate(760_000, 2_960_000, 10)))
        .isLessThan(1e-6);
    assertThat(
            frame
                .inDegrees()
                .orElseThrow()
                .toOwn(start)
                .distance(transformed("EPSG:2249", "EPSG:4326", 760_000, 2_960_000)))
        .isLessThan(1e-7);
  }

  @Test
  void givesEachRoadItsWidthAndFindsTheUnsplitCrossing() throws Exception {
    Site site = surveyed(streets(new ImportOptions()));
    assertThat(site.getNeighborhood().getRoads()).hasSize(4);
    double ends = Math.PI * (20 * 20 + 10 * 10);
    assertThat(site.getNeighborhood().getCorridor().getArea() / FOOT / FOOT)
        .isCloseTo(1000 * 40 + 760 * 20 + ends, within(100.0));
  }

  @Test
  void readsWidthsAsPeopleWriteThem() throws Exception {
    String line = "[[0,0],[100,0]]";
    ImportedSite site =
        read(
            "a.geojson",
            geoJson(
                "",
                feature("LineString", line, "'w':'7,5'"),
                feature("LineString", line, "'w':'25 ft'"),
                feature("LineString", line, "'w':1.2E+01"),
                feature("LineString", line, "'w':'n/a'"),
                feature("LineString", line, "'w':null")),
            new ImportOptions().widthField("w").roadWidth(6));
    assertThat(site.drawing().getLineWidths()).containsExactly(7.5, 25 * 0.3048, 12.0, 6.0, 6.0);
    assertThat(site.warnings())
        .anyMatch(warning -> warning.contains("2 centrelines with no width"));
    assertRefused(
            "a.geojson",
            geoJson("", feature("LineString", line, "'w':'wide'")),
            new ImportOptions().widthField("w"))
        .hasMessageContainingAll("'wide'", "(0, 0)");
  }

  @Test
  void takesContoursFromAnotherSystem() throws Exception {
    Path contours =
        layer(
            "contours.gpkg",
            "-s_srs EPSG:2249 -t_srs EPSG:4326",
            "\"LINESTRING(759000 2959000,759000 2961000)\",A,10",
            "\"LINESTRING(762000 2959000,762000 2961000)\",B,40");
    ImportedSite site = streets(new ImportOptions().terrain(contours).terrainField("width"));
    Coordinate middle = site.frame().toPlane(760_500, 2_960_000);
    assertThat(Grounds.of(site.terrain()).levelAt(middle.x, middle.y)).isCloseTo(25, within(0.01));
    assertThat(site.warnings()).anyMatch(warning -> warning.contains("They are read as metres"));
  }

  @Test
  void doesNotTakeHeightsInAUnitThatTheCoordinateSystemDisproves() throws Exception {
    String point = "0 POINT 10 %d 20 %d 30 100 ";
    String points =
        point
            .repeat(4)
            .formatted(
                759_000, 2_959_000, 762_000, 2_959_000, 759_000, 2_961_000, 762_000, 2_961_000);
    ImportOptions options = new ImportOptions().terrain(file("inches.dxf", dxf(1, points)));
    assertThatThrownBy(() -> streets(options)).hasMessageContainingAll("misses", "drawn in inches");
    assertThatThrownBy(() -> streets(options.terrainCrs("2249")))
        .hasMessageContaining("--terrain-units");
    ImportedSite site = streets(options.terrainUnits(LengthUnit.US_SURVEY_FOOT));
    Coordinate middle = site.frame().toPlane(760_500, 2_960_000);
    assertThat(Grounds.of(site.terrain()).levelAt(middle.x, middle.y))
        .isCloseTo(100 * FOOT, within(0.001));
  }

  @Test
  void bringsAnotherFileIntoThePlane() throws Exception {
    Site site = surveyed(streets(new ImportOptions()));
    String house = "\"POINT(760100 2960050)\",House,1";
    for (Path file :
        new Path[] {
          layer("a.shp", "-s_srs EPSG:2249 -t_srs EPSG:32619", house), layer("b.shp", "", house)
        }) {
      Geometry read = new FeatureReader(file).read(site).features().get(0).geometry();
      assertThat(read.getCoordinate().distance(new Coordinate(760_100 * FOOT, 2_960_050 * FOOT)))
          .isLessThan(0.01);
    }
    assertThatThrownBy(
            () -> new FeatureReader(folder.resolve("b.shp")).unit(LengthUnit.METRE).read(site))
        .hasMessageContaining("misses the site");
  }

  @Test
  void readsASiteAcrossThe180thMeridian() throws Exception {
    ImportedSite site =
        read(
            "a.geojson",
            geoJson("", feature("LineString", "[[179.999,-16.8],[-179.999,-16.8]]", "")),
            new ImportOptions().roadWidth(8));
    assertThat(site.drawing().getGeometry().getLength()).isCloseTo(213.2, within(0.5));
    assertThat(
            site.frame()
                .fromPlane(
                    site.locate("outfall", -179.999, -16.8).x,
                    site.locate("outfall", -179.999, -16.8).y)
                .x)
        .isCloseTo(-179.999, within(1e-7));
  }

  private ImportedSite streets(ImportOptions options) throws Exception {
    return SiteReader.read(
        layer("streets.shp", "-a_srs EPSG:2249", STREETS), options.widthField("width"));
  }

  private static Site surveyed(ImportedSite site) throws Exception {
    return site.toSite(Survey.of(site.drawing(), List.of(), new NullProgressMonitor()));
  }
}

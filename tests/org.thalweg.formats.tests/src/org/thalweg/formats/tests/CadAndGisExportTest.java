package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.thalweg.testing.SiteBuilder.geometry;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.thalweg.formats.ExportRequest;
import org.thalweg.formats.Exporter;
import org.thalweg.formats.registry.Format;
import org.thalweg.formats.save.Exporters;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Network;
import org.thalweg.testing.SiteBuilder;

/** DXF and GeoJSON, as GDAL and ezdxf read them. */
@EnabledOnOs(OS.LINUX)
class CadAndGisExportTest {
  private static final double EAST = 326_000;
  private static final double NORTH = 4_694_000;

  private final SiteBuilder plan =
      new SiteBuilder(
          "POLYGON ((325990 4693980, 326200 4693980, 326200 4694020, 325990 4694020, 325990 4693980))");
  private final Manhole outfall = plan.outfall("OF1", EAST, NORTH);
  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  @Test
  void dxfHasEachPartOnItsLayerAndInItsPlace() throws Exception {
    layWithSurroundings();
    Path file = export("dxf", Map.of());
    List<Map<String, String>> read = entities(file);
    assertPlan(shapes(read, "Layer", "SEWER-MANHOLES"), shapes(read, "Layer", "SEWER-PIPES"), 1);
    assertThat(shapes(read, "Layer", "OTHER-SEWER-PIPES")).hasSize(3);
    assertThat(shapes(read, "Layer", "SITE-UTILITIES")).hasSize(1);
    assertThat(shapes(read, "Layer", "SITE-NO-DIG")).hasSize(1);
    assertThat(shapes(read, "Layer", "SEWER-INVERTS-3D").get(0).getCoordinates())
        .extracting(Coordinate::getZ)
        .containsExactly(-2.0, -2.5);
    assertThat(
            Outside.withEzdxf(
                file,
                """
        print(doc.units, [each.dxftype() for each in doc.query('*[layer=="SEWER-PIPES"]')])
        print([round(each.dxf.rotation) for each in doc.query('*[layer=="SEWER-FLOW-ARROWS"]')])
        """))
        .containsExactly("6 ['LINE', 'ARC', 'ARC']", "[180, 180, 180]");
  }

  @Test
  void dxfOfASiteInFeetIsInFeet() throws Exception {
    lay();
    plan.site().setSourceUnit(0.3048);
    Path file = export("dxf", Map.of());
    List<Map<String, String>> read = entities(file);
    assertPlan(
        shapes(read, "Layer", "SEWER-MANHOLES"), shapes(read, "Layer", "SEWER-PIPES"), 0.3048);
    assertThat(shapes(read, "Layer", "SEWER-INVERTS-3D").get(0).getCoordinate().getZ())
        .isCloseTo(-2 / 0.3048, within(1e-6));
    assertThat(Outside.withEzdxf(file, "print(doc.units)")).containsExactly("2");
  }

  @Test
  void dxfOfASiteInDegreesSaysThatItIsProjected() throws Exception {
    lay();
    plan.site().setCrs("EPSG:32619");
    plan.site().setSourceCrs("EPSG:4326");
    assertThat(Outside.features(export("dxf", Map.of())))
        .anyMatch(
            each ->
                each.get("Text").contains("in degrees") && each.get("Text").contains("EPSG:32619"));
    assertThat(warnings).singleElement().asString().contains("EPSG:32619");
  }

  @Test
  void dxfKeepsTextAsText() throws Exception {
    lay();
    plan.site().setName("Łódź 水 a^b\n  0\nEOF");
    String script = "print(ezdxf.decode_dxf_unicode(doc.query('TEXT')[-4].plain_text()))";
    assertThat(Outside.withEzdxf(export("dxf", Map.of()), script))
        .containsExactly("Łódź 水 a^b   0 EOF");
    plan.site().setName("5%%d \\U+0041");
    assertThat(new String(Files.readAllBytes(export("dxf", Map.of())), "windows-1252"))
        .contains("5%%%%%%d \\U+005CU+0041");
  }

  @ParameterizedTest
  @ValueSource(strings = {"500", "4000"})
  void dxfLabelsNeverCollideAndAWarningCountsThoseLeftOut(String scale) throws Exception {
    Random random = new Random(1);
    for (int row = 0; row < 4; row++) {
      Manhole below = outfall;
      for (int column = 1; column < 8; column++) {
        Manhole next =
            plan.manhole(
                "MH" + row + column,
                below.getX() + 12 + 50 * random.nextDouble(),
                NORTH + 40 * row + 10 * random.nextDouble());
        plan.design(plan.pipe("P" + row + column, next, below), 0.2, -2, -3);
        below = next;
      }
    }
    List<Geometry> boxes =
        Outside.withEzdxf(
                export("dxf", Map.of("scale", scale)),
                """
        from ezdxf.math import Vec2
        for text in doc.query('TEXT[layer!="NOTES"]'):
            high = text.dxf.height / 2
            wide = high * 0.7 * len(text.dxf.text)
            corners = [Vec2(text.dxf.align_point) + Vec2(x * wide, y * high).rotate_deg(text.dxf.rotation)
                       for x, y in [(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]]
            print('POLYGON ((%s))' % ', '.join('%f %f' % (at.x, at.y) for at in corners))
        """)
            .stream()
            .map(SiteBuilder::geometry)
            .toList();
    if (scale.equals("500")) {
      String drawing =
          Files.readString(export("dxf", Map.of("scale", scale)), StandardCharsets.ISO_8859_1);
      assertThat(drawing.lines().filter(line -> line.matches(".*200 . [\\d.]+%.*")))
          .as("slopes")
          .hasSize(28);
      assertThat(drawing.lines().filter(line -> line.startsWith("G "))).as("grounds").hasSize(29);
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).singleElement().asString().contains("no room for", "1:2000");
    }
    for (Geometry box : boxes) {
      assertThat(boxes).filteredOn(box::intersects).hasSize(1);
      assertThat(plan.alternative().getLayout().getPipes())
          .noneMatch(pipe -> Network.line(pipe).intersects(box));
    }
  }

  @Test
  void geoJsonHasEachPartWithItsFigures() throws Exception {
    layWithSurroundings();
    plan.site().setCrs("EPSG:32619");
    plan.alternative().getSettings().put("units", "us");
    // GDAL can only transform from a system that it was told of.
    List<Map<String, String>> read =
        Outside.features(export("geojson", Map.of()), "-t_srs", "EPSG:32619");
    assertPlan(shapes(read, "feature", "manhole"), shapes(read, "feature", "pipe"), 1);
    assertThat(read)
        .filteredOn(each -> each.get("feature").equals("pipe"))
        .first()
        .satisfies(
            pipe ->
                assertThat(pipe)
                    .containsEntry("id", "007")
                    .containsEntry("to", "OF1")
                    .containsEntry("diameter_m", "0.2")
                    .containsEntry("diameter_in", "7.87"));
    assertThat(shapes(read, "feature", "other-pipe")).hasSize(3);
    assertThat(shapes(read, "feature", "utility")).hasSize(1);
    assertThat(Orientation.isCCW(shapes(read, "feature", "no-dig").get(0).getCoordinates()))
        .isTrue();
  }

  @Test
  void geoJsonOfASiteInDegreesIsInDegreesAndNamesNoSystem() throws Exception {
    lay();
    plan.site().setCrs("EPSG:32619");
    plan.site().setSourceCrs("EPSG:4326");
    Path file = export("geojson", Map.of());
    assertThat(Files.readString(file)).doesNotContain("\"crs\"").contains("[-71.1");
    List<Map<String, String>> read = Outside.features(file, "-t_srs", "EPSG:32619");
    assertPlan(shapes(read, "feature", "manhole"), shapes(read, "feature", "pipe"), 1);
  }

  @Test
  void geoJsonAndTablesOfASiteInStatePlaneFeetAreInThoseFeet() throws Exception {
    lay();
    plan.site().setCrs("EPSG:32619");
    plan.site().setSourceCrs("EPSG:2249");
    plan.site().setSourceUnit(1200.0 / 3937);
    Path file = export("geojson", Map.of());
    assertThat(Files.readString(file)).contains("urn:ogc:def:crs:EPSG::2249");
    Coordinate own = geometry(Outside.features(file).get(0).get("WKT")).getCoordinate();
    Coordinate back =
        geometry(Outside.features(file, "-t_srs", "EPSG:32619").get(0).get("WKT")).getCoordinate();
    assertThat(back.distance(new Coordinate(EAST, NORTH))).isLessThan(0.01);
    Map<String, String> row =
        Outside.features(export("csv", Map.of()).resolveSibling("plan-manholes.csv")).get(0);
    assertThat(Double.parseDouble(row.get("x"))).isEqualTo(EAST);
    assertThat(Double.parseDouble(row.get("site_x"))).isCloseTo(own.x, within(1e-3));
    assertThat(Double.parseDouble(row.get("site_y"))).isCloseTo(own.y, within(1e-3));
  }

  @Test
  void aSiteWithNoSystemHasNoDegrees() {
    assertThatThrownBy(() -> export("geojson", Map.of("degrees", "true")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no coordinate system");
  }

  /** A straight pipe, and one that curves each way. */
  private void lay() {
    Manhole below = outfall;
    for (double bulge : new double[] {0, 0.1, -0.1}) {
      Manhole next = plan.manhole("MH" + bulge, below.getX() + 60, NORTH);
      Pipe pipe = plan.pipe(bulge == 0 ? "007" : "P" + bulge, next, below);
      pipe.setBulge(bulge);
      plan.design(pipe, 0.2, -2, -2.5);
      below = next;
    }
  }

  private void layWithSurroundings() {
    lay();
    Alternative other = EcoreUtil.copy(plan.alternative());
    other.setId("A2");
    other.getLayout().getManholes().forEach(manhole -> manhole.setY(NORTH + 10));
    plan.site().getAlternatives().add(other);
    plan.alternative().setAround("A2");
    SiteBuilder.utility(plan.site(), "U1", "LINESTRING (326030 4693900, 326030 4694100)");
    SiteBuilder.noDigArea(
        plan.site(),
        "N1",
        "POLYGON ((326100 4693981, 326100 4693985, 326110 4693985, 326100 4693981))");
  }

  private void assertPlan(List<Geometry> manholes, List<Geometry> pipes, double unit) {
    AffineTransformation toMetres = AffineTransformation.scaleInstance(unit, unit);
    assertThat(manholes).hasSize(4);
    assertThat(pipes).hasSize(3);
    for (int i = 0; i < manholes.size(); i++) {
      assertThat(
              toMetres
                  .transform(manholes.get(i))
                  .getCoordinate()
                  .distance(new Coordinate(EAST + 60 * i, NORTH)))
          .isLessThan(1e-3);
    }
    for (int i = 0; i < pipes.size(); i++) {
      Geometry laid = Network.line(plan.alternative().getLayout().getPipes().get(i));
      assertThat(DiscreteHausdorffDistance.distance(toMetres.transform(pipes.get(i)), laid))
          .isLessThan(0.01);
    }
  }

  private static List<Geometry> shapes(
      List<Map<String, String>> features, String field, String value) {
    return features.stream()
        .filter(each -> value.equals(each.get(field)))
        .map(each -> geometry(each.get("WKT")))
        .toList();
  }

  private Path export(String id, Map<String, String> settings) throws InputException {
    Format<Exporter> format = Exporters.named(id);
    Path file = folder.resolve("plan." + id);
    Exporters.export(
        format,
        ExportRequest.of(plan.site(), plan.alternative(), file)
            .withSettings(format.settings(settings))
            .withWarnings(warnings::add));
    return file;
  }

  /** As GDAL reads them, with blocks left whole and arcs finely divided. */
  private static List<Map<String, String>> entities(Path dxf) throws Exception {
    return Outside.features(
        dxf,
        "--config",
        "DXF_INLINE_BLOCKS",
        "FALSE",
        "--config",
        "OGR_ARC_STEPSIZE",
        "0.5",
        "entities");
  }
}

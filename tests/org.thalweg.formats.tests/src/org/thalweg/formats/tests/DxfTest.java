package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.load.ImportOptions;
import org.thalweg.formats.load.ImportedSite;
import org.thalweg.formats.load.Importers;
import org.thalweg.formats.load.Inspection;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.terrain.Grounds;
import org.thalweg.testing.SiteBuilder;

/** DXF entities, layers and units. */
class DxfTest extends ReaderBase {
  private static String line(String layer, int y) {
    return " 0 LINE 8 " + layer + " 10 0 20 " + y + " 11 100 21 " + y;
  }

  @Test
  void aClosedPolylineKeepsItsLastBulgeAndItsElevation() throws Exception {
    Geometry light =
        shapes("l.dxf", dxf(6, "0 LWPOLYLINE 90 2 70 1 38 7 10 0 20 0 10 20 20 0 42 1"));
    Geometry old =
        shapes(
            "p.dxf",
            dxf(6, "0 POLYLINE 70 1 30 7 0 VERTEX 10 0 20 0 0 VERTEX 10 20 20 0 42 1 0 SEQEND"));

    assertThat(light.getLength()).isCloseTo(20 + 10 * Math.PI, within(0.02));
    assertThat(light.getEnvelopeInternal().getMaxY()).isCloseTo(10, within(0.01));
    assertThat(old).isEqualTo(light);
    assertThat(List.of(old.getCoordinates())).allMatch(vertex -> vertex.z == 7);
    assertThat(List.of(light.getCoordinates())).allMatch(vertex -> vertex.z == 7);
  }

  @Test
  void aSpatialPolylineKeepsItsHeightsAndDropsItsSplineFrame() throws Exception {
    Geometry line =
        shapes(
            "p.dxf",
            dxf(
                6,
                "0 POLYLINE 70 8 230 -1 0 VERTEX 10 1 20 0 30 4 0 VERTEX 10 9 20 9 70 16 0 VERTEX 10 30 20 0 30 5 0 SEQEND"));

    assertThat(line.getCoordinates())
        .extracting(Coordinate::toString)
        .containsExactly("(1.0, 0.0, 4.0)", "(30.0, 0.0, 5.0)");
  }

  @Test
  void aLineIgnoresItsExtrusion() throws Exception {
    assertThat(shapes("l.dxf", dxf(6, line("0", 0) + " 230 -1")).getEnvelopeInternal().getMaxX())
        .isEqualTo(100);
  }

  @Test
  void feetAreConvertedAndSoIsTheOutfall() throws Exception {
    ImportedSite site = read("f.dxf", dxf(2, line("0", 0) + " 30 10 31 10"));

    assertThat(site.drawing().getGeometry().getLength()).isCloseTo(30.48, within(1e-9));
    assertThat(site.drawing().getGeometry().getCoordinate().z).isCloseTo(3.048, within(1e-9));
    assertThat(site.locate("outfall", 50, 0).x).isCloseTo(15.24, within(1e-9));
    assertThat(site.warnings()).anyMatch(warning -> warning.contains("feet"));
  }

  @Test
  void metresThatClaimToBeMillimetresAreCaught() {
    assertRefused("m.dxf", dxf(4, line("0", 0)))
        .hasMessageContainingAll("0.1 m across, read as millimetres", "--input-units");
  }

  @Test
  void theCurbLayerIsSuggestedAndItsSkippedEntitiesAreCounted() throws Exception {
    String text =
        dxf(
            6,
            line("C-ROAD-CURB", 0)
                + line("HEDGE", 5)
                + line("c-road-curb", 10)
                + line("C-ROAD-CURB", 20)
                + " 67 1 0 SPLINE 8 C-ROAD-CURB 0 TEXT 8 NAMES");
    ImportedSite site = read("s.dxf", text);

    assertThat(site.drawing().getGeometry().getLength()).isEqualTo(200);
    assertThat(String.join("\n", site.warnings()))
        .contains("left out HEDGE (1)", "skipped 1 SPLINE.");
    Inspection inspection = Importers.inspect(folder.resolve("s.dxf"));
    assertThat(inspection.layers()).containsExactly(entry("C-ROAD-CURB", 2), entry("HEDGE", 1));
    assertThat(inspection.suggestedLayer()).contains("C-ROAD-CURB");
    assertThat(inspection.unit()).contains(LengthUnit.METRE);
  }

  @Test
  void ambiguousLayersAreAskedAbout() throws Exception {
    String text = dxf(6, line("A", 0) + line("B", 10) + line("C", 20));

    assertRefused("s.dxf", text).hasMessageContainingAll("A (1), B (1), C (1)", "--layer");
    assertRefused("s.dxf", text, new ImportOptions().layer("D"))
        .hasMessageContaining("'D'. Choose from: A (1)");
    assertThat(
            read("s.dxf", text, new ImportOptions().layer("a").layer("C"))
                .drawing()
                .getGeometry()
                .getLength())
        .isEqualTo(200);
  }

  @Test
  void layerNamesFollowTheCodePageAndItsEscapes() throws Exception {
    String text =
        dxf(6, line("Бордюр", 0) + line("Stra\\U+00DFe", 10))
            .replace("HEADER\n", "HEADER\n9\n$DWGCODEPAGE\n3\nANSI_1251\n");
    Path file = Files.writeString(folder.resolve("c.dxf"), text, Charset.forName("windows-1251"));

    assertThat(Importers.inspect(file).layers()).containsOnlyKeys("Бордюр", "Straße");
  }

  @Test
  void closedLinesBecomePolygonsWithHoles() throws Exception {
    String square =
        " 0 LWPOLYLINE 70 1 10 -%1$s 20 -%1$s 10 %1$s 20 -%1$s 10 %1$s 20 %1$s 10 -%1$s 20 %1$s";
    String text = dxf(6, square.formatted(40) + square.formatted(50) + square.formatted(10));

    assertThat(
            read("p.dxf", text, new ImportOptions().kind(DrawingKind.POLYGONS))
                .drawing()
                .getGeometry()
                .getArea())
        .isEqualTo(100 * 100 - 80 * 80 + 20 * 20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      0 LINE 10 nan 20 0 11 5 21 5       | line 18: 'nan' is not a number
      0 LINE 10 0 20 0 11 5              | line 16: the LINE lacks its group 21
      0 LINE 10 0 20 11 5 21 5           | line 25: 'ENDSEC' stands where a DXF group code should be
      0 ARC 10 0 20 0 40 -1 50 0 51 90   | negative radius
      0 LWPOLYLINE 90 3 10 0 20 0        | fewer vertices than it states
      0 LWPOLYLINE 10 0 10 9 20 0        | a vertex without y
      0 HATCH 0 TEXT                     | no lines, arcs or polygons, only: HATCH, TEXT
      """)
  void aMalformedEntityIsNamed(String entities, String cause) {
    assertRefused("bad.dxf", dxf(6, entities)).hasMessageContaining(cause);
  }

  @Test
  void aFileThatIsCutShortIsRefused() {
    String whole = dxf(6, line("0", 0) + line("0", 10));

    assertRefused("cut.dxf", whole.substring(0, whole.lastIndexOf("0\nLINE")))
        .hasMessageContaining("ends too soon");
  }

  @Test
  void asianEscapesAreDecoded() throws Exception {
    Path file = file("m.dxf", dxf(6, line("\\M+193B9\\M+19848", 0) + line("\\M+5B5C0", 10)));

    assertThat(Importers.inspect(file).layers()).containsOnlyKeys("道路", "道");
  }

  /** The natural cubic through (0, 0), (30, 40) and (60, 0) passes (15, 27.5). */
  @Test
  void fitPointsWithoutTangentsGiveTheNaturalSpline() throws Exception {
    Geometry open = shapes("s.dxf", dxf(6, "0 SPLINE 11 0 21 0 11 30 21 40 11 60 21 0"));
    Geometry closed =
        shapes("c.dxf", dxf(6, "0 SPLINE 70 1 11 8 21 0 11 0 21 8 11 -8 21 0 11 0 21 -8"));

    assertThat(open.distance(SiteBuilder.geometry("POINT (15 27.5)"))).isLessThan(0.01);
    assertThat(closed.distance(SiteBuilder.geometry("MULTIPOINT (5.5 5.5)"))).isLessThan(0.01);
    assertThat(closed.distance(SiteBuilder.geometry("MULTIPOINT (5.5 -5.5)"))).isLessThan(0.01);
  }

  private static String withBlocks(String blocks, String entities) {
    return ("0 SECTION 2 BLOCKS " + blocks + " 0 ENDSEC ").replaceAll("\\s+", "\n")
        + dxf(6, entities);
  }

  /** Blocks from B0 on, each of which inserts the next so many times. */
  private static String nested(int depth, int copies) {
    StringBuilder blocks = new StringBuilder();
    for (int i = 0; i < depth; i++) {
      blocks.append(" 0 BLOCK 2 B" + i + (" 0 INSERT 2 b" + (i + 1)).repeat(copies) + " 0 ENDBLK");
    }
    return withBlocks(
        blocks + " 0 BLOCK 2 B" + depth + line("0", 0) + " 0 ENDBLK", "0 INSERT 2 B0");
  }

  @Test
  void blocksHaveLimits() throws Exception {
    assertThat(shapes("n.dxf", nested(49, 1)).getLength()).isEqualTo(100);
    assertRefused("n.dxf", nested(50, 1)).hasMessageContaining("deeper than the limit of 50");
    assertRefused("n.dxf", nested(40, 9)).hasMessageContaining("more than the limit of 5,000,000");
    assertRefused("n.dxf", withBlocks("0 BLOCK 2 A 0 ENDBLK", "0 INSERT 2 A 70 30000 71 30000"))
        .hasMessageContaining("more than the limit of 5,000,000");
    assertRefused(
            "n.dxf",
            withBlocks("0 BLOCK 2 A 0 INSERT 2 B 0 BLOCK 2 B 0 INSERT 2 a", "0 INSERT 2 A"))
        .hasMessageContaining("the block 'A' contains itself");
  }

  @Test
  void blocksThatTheFileLacksAreNamed() throws Exception {
    String text =
        withBlocks(
            "0 BLOCK 2 BASE 70 4 0 ENDBLK", line("0", 0) + " 0 INSERT 2 BASE 0 INSERT 2 GONE");

    assertThat(String.join("\n", read("x.dxf", text).warnings()))
        .contains("external drawing 'BASE'", "missing block 'GONE'");
  }

  @Test
  void aCoordinateSystemCountsOnlyIfTheDrawingIsInIt() throws Exception {
    String text =
        dxf(6, line("0", 0))
            .replace(
                "0\nEOF",
                "0\nSECTION\n2\nOBJECTS\n0\nGEODATA\n70\n1\n10\n7\n11\n%s\n22\n1\n303\n<Alias id=\"277\n301\n00\" type=\"CoordinateSystem\">\n0\nENDSEC\n0\nEOF");

    assertThat(read("g.dxf", text.formatted(7)).crs()).contains("EPSG:27700");
    ImportedSite moved = read("g.dxf", text.formatted(530_000));
    assertThat(moved.crs()).isEmpty();
    assertThat(moved.warnings()).anyMatch(warning -> warning.contains("tied to EPSG:27700"));
  }

  @Test
  void facesUnderTheCurbsAreTheGround() throws Exception {
    String face =
        " 0 3DFACE 8 TIN 10 -5 20 -5 30 10 11 195 21 -5 31 30 12 195 22 50 32 30 13 -5 23 50 33 10";
    String roof = " 0 3DFACE 8 ROOFS 10 0 20 30 30 50 11 9 21 30 31 50 12 9 22 39 32 50";

    ImportedSite site = read("f.dxf", dxf(6, line("0", 0) + line("0", 10) + face + roof));

    assertThat(Grounds.of(site.terrain()).levelAt(45, 5)).isCloseTo(15, within(1e-9));
  }

  @Test
  void aDwgFileIsRecognisedUnderAnyName() {
    assertRefused("site.dxf", "AC1032\0\0\0\0\0 and so on")
        .hasMessageContainingAll("DWG", "Save it as DXF");
  }
}

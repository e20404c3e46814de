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
import org.thalweg.testing.TestFiles;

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

  /** The counts are those that ezdxf gives. */
  @ParameterizedTest
  @CsvSource({
    "1_polylines.dxf, 74",
    "3dface.dxf, 5",
    "6_closed_loop_with_arcs.dxf, 11",
    "AC1003_LINE_Example.dxf, 22",
    "ASCII_R12.dxf, 2",
    "Leica_Disto_S910.dxf, 10",
    "cc_dxflib.dxf, 1",
    "dxf_unicode.dxf, 0",
    "houses_of_parliament_georeferenced.dxf, 1",
    "insert_bricscad_level_1.dxf, 6",
    "korea_contours_7111_7114.dxf, 204",
    "small_r13.dxf, 16",
    "small_r14.dxf, 0"
  })
  void theLinesOfOtherProgramsAreAllRead(String name, int lines) throws Exception {
    Inspection inspection = Importers.inspect(TestFiles.shared("formats/dxf/" + name));

    assertThat(inspection.layers().values().stream().mapToInt(count -> count).sum())
        .isEqualTo(lines);
  }

  @Test
  void aDwgFileIsRecognisedUnderAnyName() {
    assertRefused("site.dxf", "AC1032\0\0\0\0\0 and so on")
        .hasMessageContainingAll("DWG", "Save it as DXF");
  }
}

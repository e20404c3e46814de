package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.load.ImportOptions;
import org.thalweg.formats.load.ImportedSite;
import org.thalweg.model.HeightGrid;
import org.thalweg.model.LevelGround;
import org.thalweg.model.io.SewerFile;
import org.thalweg.model.terrain.Grounds;
import org.thalweg.survey.Survey;

/** Ground levels from grids, spot heights and the streets themselves. */
class TerrainTest extends ReaderBase {
  private static final String HEADER =
      "ncols 3\nnrows 2\nxllcorner -25\nyllcorner -25\ncellsize 50\nNODATA_value -9999\n";
  private static final String IN_DEGREES =
      geoJson("", feature("LineString", "[[-71.15,42.375],[-71.149,42.375]]", ""));

  private ImportOptions terrain(String name, String text) throws IOException {
    return new ImportOptions().terrain(file(name, text));
  }

  private static double level(ImportedSite site, double x, double y) {
    Coordinate at = site.frame().toPlane(x, y);
    return Grounds.of(site.terrain()).levelAt(at.x, at.y);
  }

  @Test
  void aGridRunsFromTheNorthAndItsValuesAreAtCellCentres() throws Exception {
    ImportedSite corner = read("c.txt", ROAD, terrain("t.asc", HEADER + "11 12 13\n-1 -2 -3\n"));
    ImportedSite centre =
        read(
            "c.txt",
            ROAD,
            terrain(
                "t.txt",
                "NCOLS 3\nNROWS 2\nXLLCENTER 0\nYLLCENTER 0\nCELLSIZE 50\n11,0 12,0 13,0 -1,0\n-2,0 -3,0"));

    for (ImportedSite site : List.of(corner, centre)) {
      assertThat(List.of(level(site, 0, 0), level(site, 100, 50), level(site, 25, 25)))
          .containsExactly(-1.0, 13.0, 5.0);
      assertThat(site.warnings()).isEmpty();
    }
  }

  @Test
  void aNoDataValueThatIsNotTheDeclaredOneIsStillNoHeight() throws Exception {
    ImportedSite site =
        read("c.txt", ROAD, terrain("t.asc", HEADER + "-3.4028235e38 -9999 nan\n1 2 3\n"));

    assertThat(((HeightGrid) site.terrain()).getHeights())
        .containsExactly(1, 2, 3, Double.NaN, Double.NaN, Double.NaN);
    assertThat(site.warnings())
        .singleElement()
        .asString()
        .contains("1 impossible height, such as -3.4e+38,");
  }

  @Test
  void aGridInDegreesIsResampled() throws Exception {
    String grid =
        "ncols 2\nnrows 2\nxllcenter -71.16\nyllcenter 42.37\ndx 0.02\ndy 0.01\n30 50\n10 30\n";

    assertThat(level(read("c.geojson", IN_DEGREES, terrain("t.asc", grid)), -71.1495, 42.375))
        .isCloseTo(30.5, within(0.01));
  }

  @Test
  void aGridIsProjectedFromTheSystemBesideIt() throws Exception {
    file(
        "t.prj",
        "PROJCS[\"x\",GEOGCS[\"y\",AUTHORITY[\"EPSG\",\"4269\"]],AUTHORITY[\"EPSG\",\"2249\"]]");
    ImportOptions options =
        terrain(
            "t.asc",
            "ncols 2\nnrows 2\nxllcenter 740000\nyllcenter 2950000\ncellsize 20000\n0 200\n0 200\n");

    assertRefused("c.geojson", IN_DEGREES, options).hasMessageContaining("--terrain-units");
    assertThat(
            level(
                read("c.geojson", IN_DEGREES, options.terrainUnits(LengthUnit.FOOT)),
                -71.15,
                42.375))
        .isCloseTo((750739.705 - 740_000) / 100 * 0.3048, within(0.01));
  }

  @Test
  void spotHeightsComeFromAFieldInFeet() throws Exception {
    ImportOptions options =
        terrain(
            "s.geojson",
            geoJson(
                "",
                feature("Point", "[-71.15,42.375]", "'ELEV':100,'by':'x'"),
                feature("Point", "[-71.14,42.37]", "'ELEV':'110.0'"),
                feature("Point", "[-71.14,42.38]", "'ELEV':120"),
                feature("Point", "[-71.145,42.375]", "'ELEV':null")));

    assertRefused("c.geojson", IN_DEGREES, options)
        .hasMessageContaining("(--terrain-field): ELEV.");
    assertRefused("c.geojson", IN_DEGREES, options.terrainField("by"))
        .hasMessageContaining("has 'x' for by");
    ImportedSite site =
        read("c.geojson", IN_DEGREES, options.terrainField("elev").terrainUnits(LengthUnit.FOOT));
    assertThat(level(site, -71.15, 42.375)).isCloseTo(30.48, within(0.001));
    assertThat(site.warnings()).singleElement().asString().contains("1 feature without a height");
    assertRefused("c.txt", ROAD, options).hasMessageContaining("--crs");
  }

  @Test
  void contoursInADrawingServeAndItsFrameDoesNot() throws Exception {
    String contours =
        dxf(
            6,
            "0 LWPOLYLINE 38 50 10 0 20 -9 10 0 20 19 0 LWPOLYLINE 38 60 10 100 20 -9 10 100 20 19 0 LINE 10 50 20 0 11 50 21 10");

    assertThat(level(read("c.txt", ROAD, terrain("t.dxf", contours)), 50, 5))
        .isCloseTo(55, within(1e-6));
  }

  @Test
  void withoutTerrainTheCurbsServeOrElseLevelGround() throws Exception {
    ImportedSite sloping = read("c.txt", "CR Line 0 0 20 100 0 22\nCR Line 0 10 20 100 10 22\n");
    ImportedSite flat = read("c.txt", ROAD);

    assertThat(level(sloping, 50, 5)).isCloseTo(21, within(0.01));
    assertThat(sloping.warnings()).isEmpty();
    assertThat(flat.terrain()).isInstanceOf(LevelGround.class);
    assertThat(flat.warnings()).singleElement().asString().contains("level at 0 m");
  }

  @Test
  void anImpossibleHeightOnACurbIsLeftOutAndTheSiteStillSaves() throws Exception {
    ImportedSite site = read("c.txt", "CR Line 0 0 -9999 100 0 20\nCR Line 0 10 20 100 10 20\n");
    Path saved = folder.resolve("site.sewer");
    SewerFile.save(
        site.toSite(Survey.of(site.drawing(), List.of(), new NullProgressMonitor())), saved);

    assertThat(Grounds.of(SewerFile.load(saved).getTerrain()).levelAt(5, 2))
        .isCloseTo(20, within(1e-6));
    assertThat(site.warnings())
        .singleElement()
        .asString()
        .contains("1 impossible height, such as -9999,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      4 5 6          | 4 5             | line 8: the file ends after 5 heights
      4 5 6          | 4 5 6 7         | line 8: there are more heights
      4 5 6          | 4 five 6        | line 8: 'five' is not a number
      cellsize 50    | cellsize 0      | cellsize at 0
      cellsize 50    | ""              | without cellsize
      ncols 3        | ncols 90000000  | the limit is
      xllcorner -25  | xllcorner 5000  | the terrain misses the site. It spans x 5000 to 5150
      """)
  void aBadGridIsNamed(String good, String bad, String cause) throws Exception {
    ImportOptions options = terrain("t.asc", (HEADER + "1 2 3\n4 5 6\n").replace(good, bad));

    assertRefused("c.txt", ROAD, options).hasMessageContainingAll("t.asc: ", cause);
  }
}

package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.HeightRaster;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.load.ImportOptions;
import org.thalweg.formats.load.ImportedSite;
import org.thalweg.formats.load.SiteReader;
import org.thalweg.model.HeightGrid;
import org.thalweg.model.io.InputException;
import org.thalweg.model.terrain.Grounds;
import org.thalweg.testing.Mutations;

/** Elevation models as GDAL writes them, from a grid of 100 by 90 cells of 10 m. */
class GeoTiffTest extends GdalBase {
  private static final double WEST = 329_600;
  private static final double NORTH = 4_690_500;
  private static final String UTM = "-a_srs EPSG:32619 ";
  private static final DoubleBinaryOperator SLOPE =
      (x, y) -> 50 + (x - 330_000) / 50 + (y - 4_690_000) / 25;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-ot Float32",
        "-ot Float32 -co COMPRESS=LZW -co BLOCKYSIZE=90",
        "-ot Float32 -co COMPRESS=LZW -co PREDICTOR=3",
        "-ot Float32 -co COMPRESS=DEFLATE -co PREDICTOR=2 -co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=16",
        "-ot Float64 -co COMPRESS=DEFLATE -co PREDICTOR=3 -co BIGTIFF=YES",
        "-ot Float64 -co ENDIANNESS=BIG -co BIGTIFF=YES -co TILED=YES",
        "-ot Int16 -co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG",
        "-ot Int32 -co COMPRESS=PACKBITS -mo AREA_OR_POINT=Point",
        "-ot Int16 -co PROFILE=BASELINE",
        "-ot Int16 -co PROFILE=BASELINE -co TFW=YES --config GDAL_PAM_ENABLED NO",
        "-ot Float32 -of COG -co BLOCKSIZE=64"
      })
  void readsEveryCellInItsPlace(String options) throws Exception {
    DoubleBinaryOperator rough = (x, y) -> new Random((long) (x * 7919 + y)).nextInt(3000) - 400;
    HeightRaster raster = imported(tiff(rough, UTM + options)).raster().orElseThrow();
    int[] columns = IntStream.range(3, 100).toArray();
    int[] rows = IntStream.range(2, 90).filter(row -> row % 7 != 0).toArray();
    double[] heights = raster.cells().read(columns, rows);
    for (int i = 0; i < heights.length; i++) {
      Coordinate cell = new Coordinate(columns[i % columns.length], rows[i / columns.length]);
      Coordinate at = raster.placement().transform(cell, new Coordinate());
      assertThat(heights[i]).isEqualTo(rough.applyAsDouble(at.x, at.y));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:4326",
    "EPSG:2249+5703",
    "EPSG:3857",
    "+proj=tmerc +lat_0=42 +lon_0=-71.3 +k=1.00001 +x_0=30000 +y_0=500 +datum=NAD83 +units=ft",
    "+proj=lcc +lat_1=41 +lat_2=43 +lat_0=40 +lon_0=-72 +x_0=90000 +y_0=700 +ellps=GRS80"
  })
  void linesUpWithStreetsInAnotherSystem(String system) throws Exception {
    tiff(SLOPE, UTM + "-ot Float32");
    gdal(
        "gdalwarp -r bilinear -et 0 -wo XSCALE=1 -wo YSCALE=1 -novshift -dstnodata -9999 a.tif b.tif -t_srs",
        system);
    ImportOptions options = new ImportOptions();
    if (system.contains("+units=ft")) {
      assertThatThrownBy(() -> site(folder.resolve("b.tif"), options))
          .hasMessageContaining("--terrain-units");
      options.terrainUnits(LengthUnit.METRE);
    }
    assertSlope(site(folder.resolve("b.tif"), options));
  }

  @Test
  void appliesScaleOffsetAndVerticalUnit() throws Exception {
    DoubleBinaryOperator stored = (x, y) -> (SLOPE.applyAsDouble(x, y) / 0.3048 - 20) * 100;
    assertSlope(
        site(
            tiff(stored, "-a_srs EPSG:32619+8228 -ot UInt16 -a_scale 0.01 -a_offset 20"),
            new ImportOptions()));
  }

  @Test
  void followsARotatedGrid() throws Exception {
    // The rows of this grid run east, and its columns north.
    tiff((x, y) -> SLOPE.applyAsDouble(WEST + NORTH - y, NORTH - 900 + x - WEST), "-ot Float32");
    file(
        "a.vrt",
        """
        <VRTDataset rasterXSize="100" rasterYSize="90"><SRS>EPSG:32619</SRS>
        <GeoTransform>329600, 0, 10, 4689600, 10, 0</GeoTransform>
        <VRTRasterBand dataType="Float32" band="1"><SimpleSource><SourceFilename>a.tif</SourceFilename>
        </SimpleSource></VRTRasterBand></VRTDataset>""");
    gdal("gdal_translate a.vrt b.tif");
    assertSlope(site(folder.resolve("b.tif"), new ImportOptions()));
  }

  @Test
  void takesAnUndeclaredNoDataValueAsMissingAndLeavesTheFileAlone() throws Exception {
    Path file =
        tiff(
            (x, y) -> y > 4_690_100 ? -3.4e38 : SLOPE.applyAsDouble(x, y),
            UTM + "-ot Float32 -a_nodata 0");
    byte[] before = Files.readAllBytes(file);
    ImportedSite site = site(file, new ImportOptions());
    assertSlope(site);
    assertThat(Grounds.of(site.terrain()).levelAt(330_050, 4_690_145)).isNaN();
    assertThat(site.warnings()).anyMatch(warning -> warning.contains("as missing"));
    assertThat(file).hasBinaryContent(before);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-a_nodata 0",
        "-mask 1 --config GDAL_TIFF_INTERNAL_MASK YES",
        "-b 1 -b 1 -colorinterp gray,alpha"
      })
  void takesMaskedCellsAsMissing(String options) throws Exception {
    ImportedSite site =
        site(
            tiff(
                (x, y) -> y > 4_690_100 ? 0 : SLOPE.applyAsDouble(x, y),
                UTM + "-ot Float32 " + options),
            new ImportOptions());
    assertSlope(site);
    assertThat(Grounds.of(site.terrain()).levelAt(330_050, 4_690_145)).isNaN();
  }

  @Test
  void readsOnlyTheWindowOfAHugeModel() throws Exception {
    tiff(SLOPE, UTM + "-ot Float32");
    gdal("gdal_translate -srcwin -20000 -20000 40000 40000 -of VRT a.tif wide.vrt");
    gdal(
        "gdal_create -if wide.vrt -co SPARSE_OK=YES -co TILED=YES -co BIGTIFF=YES -a_nodata 0 b.tif");
    gdal("gdalwarp a.tif b.tif");
    ImportedSite site = site(folder.resolve("b.tif"), new ImportOptions());
    assertSlope(site);
    assertThat(((HeightGrid) site.terrain()).getHeights().length).isLessThan(5000);
  }

  @ParameterizedTest
  @CsvSource({
    "-ot Byte -b 1 -b 1 -b 1 -co PHOTOMETRIC=YCBCR -co COMPRESS=JPEG, aerial photo",
    "-ot Byte, band=1",
    "-ot Float32 -b 1 -b 1, has 2 bands",
    "-ot Float32 -co COMPRESS=ZSTD, compressed with ZSTD",
    "-ot Float32 -co PROFILE=BASELINE --config GDAL_PAM_ENABLED NO, world file"
  })
  void refusesWhatHoldsNoUsableHeights(String options, String message) throws Exception {
    Path file = tiff(SLOPE, UTM + options);
    assertThatThrownBy(() -> site(file, new ImportOptions()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("a.tif: ", message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"PIXEL", "BAND"})
  void readsTheBandThatIsNamed(String interleave) throws Exception {
    Path file =
        tiff(
            SLOPE,
            UTM
                + "-ot Float32 -b 1 -b 1 -scale_1 0 100 0 1 -scale_2 0 1 0 1 -co COMPRESS=LZW -co PREDICTOR=3 -co INTERLEAVE="
                + interleave);
    assertSlope(site(file, new ImportOptions().terrainSetting("band", "2")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"LZW -co PREDICTOR=3", "DEFLATE -co BIGTIFF=YES", "PACKBITS"})
  void survivesDamage(String compression) throws Exception {
    Mutations.check(
        tiff(SLOPE, UTM + "-ot Float32 -outsize 10 9 -co COMPRESS=" + compression),
        300,
        file -> site(file, new ImportOptions()));
  }

  private Path tiff(DoubleBinaryOperator height, String options) throws Exception {
    StringBuilder grid =
        new StringBuilder(
            "ncols 100\nnrows 90\nxllcorner 329600\nyllcorner 4689600\ncellsize 10\n");
    for (int i = 0; i < 9000; i++) {
      int row = i / 100;
      grid.append(height.applyAsDouble(WEST + i % 100 * 10 + 5, NORTH - row * 10 - 5))
          .append(i % 100 == 99 ? '\n' : ' ');
    }
    file("grid.asc", grid.toString());
    gdal("gdal_translate " + options + " grid.asc a.tif");
    return folder.resolve("a.tif");
  }

  private ImportedSite site(Path terrain, ImportOptions options) throws Exception {
    String streets =
        geoJson("EPSG:32619", feature("LineString", "[[330000,4690000],[330100,4690000]]", ""));
    return SiteReader.read(file("streets.geojson", streets), options.terrain(terrain));
  }

  private static void assertSlope(ImportedSite site) {
    for (double x = 330_000; x <= 330_100; x += 12.5) {
      assertThat(Grounds.of(site.terrain()).levelAt(x, 4_690_003))
          .isCloseTo(SLOPE.applyAsDouble(x, 4_690_003), within(0.01));
    }
  }
}

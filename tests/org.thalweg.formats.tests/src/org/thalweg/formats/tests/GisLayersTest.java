package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTReader;
import org.thalweg.formats.Feature;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.load.ImportOptions;
import org.thalweg.formats.load.ImportedSite;
import org.thalweg.formats.load.Importers;
import org.thalweg.formats.load.SiteReader;
import org.thalweg.model.io.InputException;
import org.thalweg.testing.Mutations;

/** Shapefiles and GeoPackages, as GDAL writes them. */
class GisLayersTest extends GdalBase {
  private static final String MAIN = "\"LINESTRING Z(330000 4690000 5,330100 4690000 6)\",Main,7.5";
  private static final String SIDE = "\"LINESTRING Z(330050 4690000 5,330050 4690080 7)\",Side,12";
  private static final String UTM = "-a_srs EPSG:32619 ";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "POINT; POINT(1000 2000)",
        "POINTM; POINT M(1000 2000 9)",
        "POINTZM; POINT ZM(1000 2000 3 9)",
        "MULTIPOINTZ; MULTIPOINT Z((1000 2000 3),(1004 2005 6))",
        "MULTILINESTRINGM; MULTILINESTRING M((0 0 9,500 0 9),(0 5 9,300 5 9,400 7 9))",
        "LINESTRINGZM; LINESTRING ZM(0 0 1 9,500 0 2 9)",
        "POLYGONZ; POLYGON Z((0 0 1,0 900 2,900 900 3,0 0 1))",
        "MULTIPOLYGON; MULTIPOLYGON(((0 0,0 900,900 900,900 0,0 0),(10 10,800 10,800 800,10 800,10 10)),((20 20,20 90,90 90,90 20,20 20),(30 30,40 30,40 40,30 30)))"
      })
  void readsEveryShapeType(String type, String text) throws Exception {
    Geometry drawn = new WKTReader().read(text);
    for (String name : List.of("a.shp", "a.gpkg")) {
      List<Feature> read =
          imported(layer(name, "-nlt " + type, '"' + text + "\",One,1")).features();
      assertThat(read).hasSize(drawn.getNumGeometries());
      for (int i = 0; i < read.size(); i++) {
        assertThat(read.get(i).geometry().equalsExact(drawn.getGeometryN(i)))
            .as("%s", read)
            .isTrue();
        assertThat(heights(read.get(i).geometry())).isEqualTo(heights(drawn.getGeometryN(i)));
        assertThat(read.get(i).field("NAME")).contains("One");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, Łódź",
    "CP1251, Улица",
    "LDID/201, Улица",
    "LDID/87, Straße",
    "CP932, 通り",
    "ISO-8859-2, Łódź"
  })
  void decodesFields(String encoding, String name) throws Exception {
    assertThat(
            names(
                imported(layer("a.shp", "-lco ENCODING=" + encoding, MAIN.replace("Main", name)))))
        .containsExactly(name);
  }

  @Test
  void leavesOutDeletedRecordsAndCountsEmptyOnes() throws Exception {
    Path file = layer("a.shp", "-nlt LINESTRINGZ", MAIN, ",Void,1", SIDE);
    byte[] table = Files.readAllBytes(folder.resolve("a.dbf"));
    table[ByteBuffer.wrap(table).order(ByteOrder.LITTLE_ENDIAN).getShort(8)] = '*';
    Files.write(folder.resolve("a.dbf"), table);
    SourceData data = imported(file);
    assertThat(names(data)).containsExactly("Side");
    assertThat(data.skipped()).containsValue(1);
  }

  @Test
  void findsSidecarsInAnyCaseAndDoesWithout() throws Exception {
    Path file = layer("Rüe 1.shp", UTM, MAIN, SIDE);
    Files.move(folder.resolve("Rüe 1.dbf"), folder.resolve("RÜE 1.DBF"));
    Files.move(folder.resolve("Rüe 1.prj"), folder.resolve("rüe 1.Prj"));
    Files.delete(folder.resolve("Rüe 1.shx"));
    assertThat(names(imported(file))).containsExactly("Main", "Side");
    assertThat(Importers.inspect(file).crs()).contains("EPSG:32619");
    assertThatThrownBy(() -> imported(folder.resolve("RÜE 1.DBF")))
        .hasMessageContaining("Give the .shp");
    Files.delete(folder.resolve("RÜE 1.DBF"));
    assertThat(imported(file).features()).hasSize(2);
    assertThat(imported(file).warnings()).singleElement().asString().contains(".dbf is missing");
  }

  @Test
  void linesUpTheLayersOfAZipInDifferentSystems() throws Exception {
    layer("main.shp", UTM, MAIN);
    layer("side.shp", "-s_srs EPSG:32619 -t_srs EPSG:2249", SIDE);
    ImportedSite site =
        SiteReader.read(
            zip("../../"),
            new ImportOptions().layer("main").layer("SIDE").roadWidth(8).withoutLevels());
    assertThat(site.crs()).contains("EPSG:32619");
    assertThat(
            site.drawing()
                .getGeometry()
                .getGeometryN(1)
                .getCoordinate()
                .distance(new Coordinate(330_050, 4_690_000)))
        .isLessThan(0.01);
    assertThatThrownBy(
            () -> SiteReader.read(folder.resolve("all.zip"), new ImportOptions().layer("x")))
        .hasMessageContaining("main (1), side (1)");
  }

  @Test
  void refusesAZipThatUnpacksToTooMuch() throws Exception {
    layer("main.shp", UTM, MAIN);
    Path zip = zip("");
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(zip)).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at < bytes.limit() - 30; at++) {
      if (bytes.getInt(at) == 0x02014B50) {
        bytes.putInt(at + 24, 1_500_000_000);
      }
    }
    Files.write(zip, bytes.array());
    assertThatThrownBy(() -> imported(zip))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("limit of 1,000 MB");
  }

  @Test
  void flattensCurves() throws Exception {
    List<Feature> read =
        imported(
                layer(
                    "a.gpkg",
                    UTM,
                    "\"COMPOUNDCURVE((0 0,100 0),CIRCULARSTRING(100 0,150 50,100 100))\",Bend,1",
                    "\"CIRCULARSTRING(0 0,50 50,50 -50)\",Loop,1",
                    "\"MULTISURFACE(CURVEPOLYGON(CIRCULARSTRING(0 0,100 0,0 0)))\",Disc,1"))
            .features();
    assertThat(read.get(0).geometry().getLength()).isCloseTo(100 + 50 * Math.PI, within(0.02));
    assertThat(read.get(0).geometry().getEnvelopeInternal().getMaxX())
        .isCloseTo(150, within(0.011));
    assertThat(read.get(1).geometry().getLength()).isCloseTo(75 * Math.PI, within(0.02));
    assertThat(read.get(2).geometry().getArea()).isCloseTo(2500 * Math.PI, within(3.0));
  }

  @Test
  void readsTheRoadsOfAGeoPackageAndLeavesItAlone() throws Exception {
    String name = "site #1 50%?.gpkg";
    layer(name, UTM + "-nln Roads", MAIN, SIDE);
    Path file = layer(name, UTM + "-update -nln fences", MAIN);
    byte[] before = Files.readAllBytes(file);
    List<Path> files = files();
    ImportedSite site = SiteReader.read(file, new ImportOptions().widthField("WIDTH"));
    assertThat(site.drawing().getLineWidths()).containsExactly(7.5, 12.0);
    assertThat(site.warnings()).anyMatch(warning -> warning.contains("left out fences"));
    assertThat(file).hasBinaryContent(before);
    assertThat(files()).isEqualTo(files);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.shp", "a.shx", "a.dbf", "all.zip", "a.gpkg"})
  void survivesDamage(String damaged) throws Exception {
    boolean database = damaged.endsWith("gpkg");
    String[] rows = new String[database ? 300 : 2];
    Arrays.fill(
        rows, "\"POLYGON Z((0 0 1,0 90 1,90 90 1,0 0 1),(5 20 1,9 30 1,5 30 1,5 20 1))\",A,2");
    Path layer = layer(database ? damaged : "a.shp", database ? "-lco SPATIAL_INDEX=NO" : "", rows);
    Path read = damaged.endsWith("zip") ? zip("") : layer;
    Mutations.check(
        folder.resolve(damaged),
        database ? 30 : 150,
        any -> SiteReader.read(read, new ImportOptions()));
  }

  private static List<Double> heights(Geometry shape) {
    return Stream.of(shape.getCoordinates()).map(Coordinate::getZ).toList();
  }

  private List<Path> files() throws Exception {
    try (Stream<Path> all = Files.list(folder)) {
      return all.sorted().toList();
    }
  }

  private Path zip(String prefix) throws Exception {
    List<Path> members =
        files().stream().filter(file -> file.toString().matches(".*\\.(shp|shx|dbf|prj)")).toList();
    Path zip = folder.resolve("all.zip");
    try (OutputStream file = Files.newOutputStream(zip);
        ZipOutputStream out = new ZipOutputStream(file)) {
      for (Path member : members) {
        ZipEntry entry = new ZipEntry(prefix + member.getFileName());
        entry.setTime(0);
        out.putNextEntry(entry);
        Files.copy(member, out);
      }
    }
    return zip;
  }
}

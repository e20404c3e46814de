package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.formats.load.ImportOptions;
import org.thalweg.formats.load.ImportedSite;
import org.thalweg.model.terrain.Grounds;
import org.thalweg.testing.Mutations;

/** Survey points as terrain. The ground in each is 10.5 m at x = 0, and rises by 1 in 10. */
class PointTableTest extends ReaderBase {
  private ImportedSite site(Path terrain, ImportOptions options) throws Exception {
    return read("road.txt", ROAD, options.terrain(terrain));
  }

  private Path table(String name, String rows) throws IOException {
    return file(name, rows.replace('/', '\n'));
  }

  private static void assertGround(ImportedSite site) {
    assertThat(Grounds.of(site.terrain()).levelAt(40, 2)).isCloseTo(14.5, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "p.csv|Point,Northing,Easting,Elevation,Description/1,0,0,10.5,EP/2,0,100,20.5,EP/3,12,0,10.5,12\" PIPE/4,5,5,,NO LEVEL|",
        "p.csv|Survey of 3 May//Z (ft);EASTING [m];Northing/34,44882;0;0/67,25722;100;0//34,44882;0;12|",
        "p.csv|N,E,Level/m,m,(ft)/0,0,34.44882/0,100,67.25722/12,0,34.44882|",
        "p.csv|1.0,0,0,10.5/2.0,0,100,20.5/3.0,12,0,10.5|northing before easting",
        "p.txt|x y z/0 0 10.5/100 0 20.5/0 12 10.5|",
        "p.csv|X,Y,H/0,0,10.5/0,100,20.5/12,0,10.5|x as the northing",
        "p.txt|1,0,0,10.5,EP/2,0,100,20.5,EP/3,12,0,10.5,TOP|northing before easting",
        "p.txt|Job 7/A1\t0\t0\t10,5/A2\t100\t0\t20,5/A3\t0\t12\t10,5|easting before northing",
        "p.asc|# x, y and z/  0.0    0.0  10.5  7/100.0    0.0  20.5  7/  0.0   12.0  10.5  9|easting before northing",
        "p.xyz|0,0 0,0 10,5/100,0 0,0 20,5/0,0 12,0 10,5|easting before northing"
      })
  void everyFormGivesTheSameGround(String name, String rows, String warning) throws Exception {
    ImportedSite site = site(table(name, rows), new ImportOptions());

    assertGround(site);
    assertThat(site.warnings().stream().filter(text -> text.contains("is read with")))
        .hasSize(warning == null ? 0 : 1)
        .allMatch(text -> text.contains(warning));
  }

  @Test
  void anOrderThatNothingShowsIsAskedFor() throws Exception {
    Path square = table("p.csv", "1,0,0,10.5/2,0,100,20.5/3,100,0,10.5");

    assertRefused("road.txt", ROAD, new ImportOptions().terrain(square))
        .hasMessageContainingAll("cover the streets in either order", "columns=PNEZD");
    assertGround(site(square, new ImportOptions().terrainSetting("columns", "pnezd")));
    assertRefused(
            "road.txt", ROAD, new ImportOptions().terrain(square).terrainSetting("columns", "PNZ"))
        .hasMessageContaining("cannot have the columns 'PNZ'");
  }

  @Test
  void aHeightColumnOfAnotherNameIsAskedFor() throws Exception {
    Path table = table("p.csv", "E;N;Surface/0;0;10,500/100;0;20,500/0;12;10,500");

    assertRefused("road.txt", ROAD, new ImportOptions().terrain(table))
        .hasMessageContaining("(--terrain-field): Surface");
    assertGround(site(table, new ImportOptions().terrainField("surface")));
  }

  @Test
  void aSlipIsNamed() throws Exception {
    assertRefused(
            "road.txt", ROAD, new ImportOptions().terrain(table("p.csv", "E,N,Z/0,0,1/1O0,0,2")))
        .hasMessageContaining("p.csv: line 3, column 'E': '1O0' is not a number");
  }

  private Path workbook() throws IOException {
    Path file = folder.resolve("relevé 1.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "Test", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "Surveyed in May");
      Worksheet sheet = book.newWorksheet("Points");
      sheet.value(0, 0, "Ground survey");
      List<String> titles = List.of("Northing", "Easting", "Level");
      double[][] points = {{0, 0, 10.5}, {0, 100, 20.5}, {12, 0, 10.5}};
      for (int column = 0; column < 3; column++) {
        sheet.value(2, 1 + column, titles.get(column));
        for (int row = 0; row < 3; row++) {
          sheet.value(4 + row, 1 + column, points[row][column]);
        }
      }
    }
    return file;
  }

  @Test
  void aWorkbookIsReadFromTheSheetThatHasPoints() throws Exception {
    assertGround(site(workbook(), new ImportOptions()));
    assertRefused("road.txt", ROAD, new ImportOptions().terrain(workbook()).terrainLayer("Levels"))
        .hasMessageContaining("Choose from: Points (3)");
  }

  @Test
  void aWorkbookThatUnpacksTooFarIsRefused() throws Exception {
    Path file = folder.resolve("large.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      zip.write(new byte[41 << 20]);
    }

    assertRefused("road.txt", ROAD, new ImportOptions().terrain(file))
        .hasMessageContaining("unpacks to more than the limit");
  }

  @Test
  void survivesMutations() throws Exception {
    Path headed = table("p.csv", "P;N;E;Z (m);D/1;0;0;10,5;a/2;0;100;20,5;b/3;12;0;10,5;c/");
    Path bare = table("p.txt", "1 0 0 10.5/2 0 100 20.5/3 12 0 10.5/4 12 100 20.5/");
    for (Path file : List.of(headed, bare, workbook())) {
      Mutations.check(file, 120, mutant -> Grounds.of(site(mutant, new ImportOptions()).terrain()));
    }
  }
}

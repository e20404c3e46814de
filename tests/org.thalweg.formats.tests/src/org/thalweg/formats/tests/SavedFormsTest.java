package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.formats.load.ImportOptions;
import org.thalweg.formats.load.Importers;
import org.thalweg.formats.load.Inspection;
import org.thalweg.formats.load.SiteReader;
import org.thalweg.model.HeightGrid;
import org.thalweg.model.Terrain;
import org.thalweg.model.io.InputException;
import org.thalweg.testing.Mutations;

/** What holds for every reader: files as people save them, and files that are damaged. */
class SavedFormsTest extends ReaderBase {
  private static final Map<String, String> STREETS =
      Map.of(
          "c.txt", "# Rue de l'Église\n" + ROAD + "CR Arc 100 5 0 5 1.5708 -1.5708\n",
          "c.dxf",
              dxf(
                  6,
                  "0 LINE 8 Église 10 0 20 0 11 99.5 21 0 0 LWPOLYLINE 8 Église 70 1 10 0 20 9 42 0.5 10 50 20 9 0 ARC 8 Église 10 5 20 5 40 9 50 0 51 90"),
          "c.geojson",
              geoJson(
                  "EPSG:32632",
                  feature(
                      "Polygon",
                      "[[[500,500],[600,500],[600,509.5],[500,500]]]",
                      "'rue':'Église'")));
  private static final String GRID =
      "ncols 2\nnrows 2\nxllcorner -50\nyllcorner -50\ncellsize 100\n1.5 2\n3 4\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void everyEncodingReadsAlikeWithWindowsLineEnds(String charset, boolean marked) throws Exception {
    for (Map.Entry<String, String> sample : STREETS.entrySet()) {
      Path saved =
          save(
              "saved " + sample.getKey().toUpperCase(Locale.ROOT),
              sample.getValue(),
              charset,
              marked);
      Inspection inspection = Importers.inspect(saved);

      assertThat(SiteReader.read(saved, new ImportOptions()).drawing().getGeometry())
          .isEqualTo(shapes(sample.getKey(), sample.getValue()));
      assertThat(inspection.layers())
          .isEqualTo(Importers.inspect(folder.resolve(sample.getKey())).layers());
    }
    Terrain terrain =
        read("c.txt", ROAD, new ImportOptions().terrain(save("t.asc", GRID, charset, marked)))
            .terrain();
    assertThat(((HeightGrid) terrain).getHeights()).containsExactly(3, 4, 1.5, 2);
  }

  @Test
  void theContentCountsForMoreThanTheName() throws Exception {
    for (Map.Entry<String, String> sample : STREETS.entrySet()) {
      assertThat(shapes("renamed.txt", sample.getValue()))
          .isEqualTo(shapes(sample.getKey(), sample.getValue()));
    }
  }

  @Test
  void whatIsNoStreetFileIsNamed() {
    assertRefused("c.dxf", "").hasMessageContaining("is empty");
    assertRefused("c.geojson", "\uFEFF \r\n").hasMessageContaining("is empty");
    assertRefused("c.pdf", "%PDF-1.7").hasMessageContainingAll("no format", "DXF (.dxf)");
    assertRefused("t.asc", GRID).hasMessageContaining("--terrain");
    assertThatThrownBy(() -> Importers.inspect(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> Importers.inspect(folder.resolve("gone.dxf")))
        .hasMessageContaining("gone.dxf: cannot be read: there is no such file");
  }

  @Test
  void aMutatedFileGivesAResultOrAMessage() throws Exception {
    Path road = file("road.txt", ROAD);
    for (String name : STREETS.keySet()) {
      Mutations.check(
          file(name, STREETS.get(name)),
          600,
          mutant -> requireSound(mutant, mutant, new ImportOptions()));
    }
    Mutations.check(
        file("t.asc", GRID),
        600,
        mutant -> requireSound(mutant, road, new ImportOptions().terrain(mutant)));
  }

  private static void requireSound(Path mutant, Path streets, ImportOptions options)
      throws InputException {
    try {
      assertThat(SiteReader.read(streets, options).drawing().getGeometry().getLength())
          .isFinite()
          .isPositive();
    } catch (InputException fault) {
      assertThat(fault).hasMessageStartingWith(mutant + ": ");
      throw fault;
    }
  }

  private Path save(String name, String text, String charset, boolean marked) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        (marked ? "\uFEFF" : "") + text.replace("\n", "\r\n"),
        Charset.forName(charset));
  }
}

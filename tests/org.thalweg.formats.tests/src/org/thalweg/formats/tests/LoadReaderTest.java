package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.formats.buildings.FlowUnit;
import org.thalweg.formats.buildings.LoadReader;
import org.thalweg.model.LoadKind;
import org.thalweg.model.LoadLayer;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.testing.Mutations;
import org.thalweg.testing.SiteBuilder;

/** Buildings and land uses from a vector file. */
class LoadReaderTest {
  private static final String TOWN =
      """
      {"type": "FeatureCollection", "features": [
      {"type": "Feature", "properties": {"pop": 4, "c": 0.5, "use": "shop"},
       "geometry": {"type": "Point", "coordinates": [1010, 1020]}},
      {"type": "Feature", "properties": {"pop": 30, "c": 0.7}, "geometry": {"type": "MultiPolygon",
       "coordinates": [[[[1020, 1020], [1030, 1020], [1030, 1030], [1020, 1030], [1020, 1020]]],
                       [[[1040, 1020], [1041, 1020], [1041, 1021], [1040, 1020]]]]}},
      {"type": "Feature", "properties": {"pop": null},
       "geometry": {"type": "Point", "coordinates": [1050, 1020]}},
      {"type": "Feature", "properties": {"pop": 9},
       "geometry": {"type": "LineString", "coordinates": [[1000, 1020], [1000, 1030]]}}]}
      """;

  private final Site site =
      new SiteBuilder("POLYGON ((1000 1000, 1100 1000, 1100 1008, 1000 1008, 1000 1000))").site();

  @TempDir Path folder;

  @Test
  void countsABuildingOnceAndSaysWhatItLeavesOut() throws Exception {
    LoadReader.Result read = reader(LoadKind.PEOPLE).field("POP").read(site);
    assertThat(read.layer().getAmounts()).containsExactly(4, 30);
    assertThat(read.layer().getPlaces().getGeometryN(1).toText()).isEqualTo("POINT (1025 1025)");
    assertThat(read.warnings())
        .anyMatch(said -> said.contains("1 shape, as each must be a point or a polygon"))
        .anyMatch(said -> said.contains("1 shape with nothing in the field"));
  }

  @Test
  void fillsGapsAndConvertsFlows() throws Exception {
    LoadReader flows = reader(LoadKind.SEWAGE).field("pop").each(2).flowUnit(FlowUnit.named("l/s"));
    assertThat(flows.read(site).layer().getAmounts())
        .containsExactly(new double[] {0.004, 0.03, 0.002}, within(1e-12));
    assertThat(reader(LoadKind.DWELLINGS).read(site).layer().getAmounts()).containsExactly(1, 1, 1);
  }

  @Test
  void keepsEachPartOfALandUseThroughASave() throws Exception {
    site.getLoads().add(reader(LoadKind.RUNOFF).field("c").read(site).layer());
    SewerFile.save(site, folder.resolve("town.sewer"));
    LoadLayer saved = SewerFile.load(folder.resolve("town.sewer")).getLoads().get(0);
    assertThat(saved.getAmounts()).containsExactly(0.7, 0.7);
    assertThat(saved.getPlaces().getArea()).isCloseTo(100.5, within(1e-6));
  }

  @Test
  void namesWhatIsWrong() throws IOException {
    refuses(reader(LoadKind.PEOPLE), "needs a field or an amount");
    refuses(reader(LoadKind.PEOPLE).field("people"), "has no field");
    refuses(reader(LoadKind.PEOPLE).field("use"), "shop");
    refuses(reader(LoadKind.PEOPLE).each(-1), "0 or more");
    refuses(reader(LoadKind.RUNOFF).field("pop"), "from 0 to 1");
  }

  @Test
  void readsATableWithoutItsTotalsAndGuessesAtNoAmount() throws Exception {
    LoadReader.Result read = table("H2;1020,5;1020;3,5\nTotal;2031;2040;5,5").read(site);
    assertThat(read.layer().getAmounts()).containsExactly(2, 3.5);
    assertThat(read.warnings()).singleElement().asString().contains("row 4", "totals");
    assertThatThrownBy(() -> table("H2;1020,5;1020;1.250").read(site))
        .hasMessageContaining("1.250 (decimals or thousands?)");
    assertThatThrownBy(() -> table("H2;1020,5;1020;about 40").each(1).read(site))
        .hasMessageContaining("about 40");
  }

  @Test
  void saysWhenSeveralLayersCount() throws Exception {
    String points = "0 POINT 8 houses 10 1010 20 1020 0 POINT 8 addresses 10 1011 20 1020";
    LoadReader both = dwellings("town.dxf", ReaderBase.dxf(6, points));
    both.shapes().optionPrefix("--building-");
    assertThat(both.read(site).warnings())
        .anyMatch(said -> said.matches(".*addresses \\(1\\), houses \\(1\\).*--building-layer.*"));

    both.shapes().layer("houses");
    assertThat(both.read(site).layer().getAmounts()).hasSize(1);
    assertThat(both.read(site).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1010, 1020, 'inches, by its own account, but is read in metres'",
    "4, 1010000, 1020000, 'millimetres, by its own account, unlike the streets'"
  })
  void believesADrawingsUnitUnlessOnlyThatOfTheStreetsFits(int unit, int x, int y, String said)
      throws Exception {
    String drawing = ReaderBase.dxf(unit, "0 POINT 8 houses 10 " + x + " 20 " + y);
    LoadReader.Result read = dwellings("town.dxf", drawing).read(site);
    assertThat(read.layer().getPlaces().toText()).contains("(1010 1020)");
    assertThat(read.warnings()).singleElement().asString().contains(said);
  }

  @Test
  void takesXForTheNorthingOnlyIfItMustAndMay() throws Exception {
    LoadReader.Result read = dwellings("town.csv", "x,y\n1020,1190\n").read(site);
    assertThat(read.layer().getPlaces().toText()).contains("(1190 1020)");
    assertThat(read.warnings()).singleElement().asString().contains("x as the northing");

    read = dwellings("town.csv", "easting,northing\n1020,1190\n").read(site);
    assertThat(read.layer().getPlaces().toText()).contains("(1020 1190)");
    assertThat(read.warnings()).singleElement().asString().contains("nothing near the streets");
  }

  @Test
  void saysHowToMendTheLettersOfAField() throws Exception {
    String text = "x,y,люди\n1010,1020,3\n";
    Path file =
        Files.writeString(folder.resolve("town.csv"), text, Charset.forName("windows-1251"));
    LoadReader reader = new LoadReader(file, LoadKind.PEOPLE).field("люди");
    assertThatThrownBy(() -> reader.read(site)).hasMessageContaining("save the file as UTF-8");

    Files.writeString(file, text);
    assertThat(reader.read(site).layer().getAmounts()).containsExactly(3);
  }

  private LoadReader dwellings(String name, String text) throws IOException {
    return new LoadReader(Files.writeString(folder.resolve(name), text), LoadKind.DWELLINGS)
        .each(1);
  }

  private LoadReader table(String rows) throws IOException {
    String text = "id;x;y;people\nH1;1010,5;1020;2\n" + rows;
    return new LoadReader(Files.writeString(folder.resolve("houses.csv"), text), LoadKind.PEOPLE)
        .field("people");
  }

  @Test
  void survivesDamagedFiles() throws Exception {
    Mutations.check(
        town(), 150, file -> new LoadReader(file, LoadKind.PEOPLE).field("pop").read(site));
  }

  private void refuses(LoadReader reader, String words) {
    assertThatThrownBy(() -> reader.read(site))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("town.geojson", words);
  }

  private LoadReader reader(LoadKind kind) throws IOException {
    return new LoadReader(town(), kind);
  }

  private Path town() throws IOException {
    return Files.writeString(folder.resolve("town.geojson"), TOWN);
  }
}

package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.obstacles.ObstacleField;
import org.thalweg.formats.obstacles.ObstacleReader;
import org.thalweg.model.NoDigArea;
import org.thalweg.model.Obstacle;
import org.thalweg.model.Site;
import org.thalweg.model.Utility;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.testing.SiteBuilder;

/** Utilities and no-dig areas, in a street whose ground is at 45 m. */
class ObstacleReaderTest extends ReaderBase {
  private Site site;

  @BeforeEach
  void readTheStreet() throws Exception {
    Site bare = new SiteBuilder("POLYGON ((0 0, 100 0, 100 10, 0 10, 0 0))").site();
    site =
        read("road.txt", "CR Line 0 0 45 100 0 45\nCR Line 0 10 45 100 10 45\n")
            .toSite(bare.getNeighborhood());
  }

  @Test
  void invertsSlopeAlongTheLineUnderTheirWholeNamesOrAShapefiles() throws Exception {
    for (String start : List.of("invert_start", "INVERT_STA")) {
      ObstacleReader.Result read =
          line("'name':'water','diameter':300,'" + start + "':43,'invert_end':42").read(site);
      assertThat(levels(read.obstacles().get(0))).containsExactly(43, 42.75, 42);
      assertThat(read.obstacles().get(0).getName()).isEqualTo("water");
      assertThat(read.warnings()).noneMatch(said -> said.contains("assume"));
    }
  }

  @Test
  void readsSizesAsAssetRegistersWriteThem() throws Exception {
    for (String size : List.of("DN300", "dn 300", "Ø300", "300 mm", "0,3 m", "30cm", "11.811in")) {
      assertThat(utility("'diameter':'" + size + "'").getDiameter()).isCloseTo(0.3, within(1e-5));
    }
    assertThat(utility("'cover':'1,25'").getCover()).isEqualTo(1.25);
    for (String unknown : List.of("0", "-9999", "null", "'UNK'", "'1,200'")) {
      assertThat(utility("'diameter':" + unknown).getDiameter()).as(unknown).isNull();
    }
  }

  @Test
  void neverTrustsALevelThatStandsForNone() throws Exception {
    for (String ends : List.of("0 0", "43 0", "-9999 -9999", "43 null", "45 45", "141 140")) {
      ObstacleReader.Result read =
          line("'invert_start':%s,'invert_end':%s".formatted((Object[]) ends.split(" ")))
              .read(site);
      assertThat(Arrays.stream(levels(read.obstacles().get(0))).noneMatch(Double::isFinite))
          .as(ends)
          .isTrue();
      assertThat(read.warnings()).anyMatch(said -> said.contains("The rules assume a cover"));
    }
  }

  @Test
  void takesADrawingsHeightsLayersAndOutlinesAndKeepsThemThroughASave() throws Exception {
    String drawing =
        dxf(
            6,
            """
            0 LINE 8 WATER 10 20 20 -5 30 43 11 20 21 15 31 42.5
            0 LINE 8 GAS 10 30 20 -5 11 30 21 15
            0 LWPOLYLINE 8 OAK 90 4 70 1 10 50 20 0 10 54 20 0 10 54 20 3 10 50 20 3
            """);
    site.getObstacles().addAll(new ObstacleReader(file("a.dxf", drawing)).read(site).obstacles());
    SewerFile.save(site, folder.resolve("a.sewer"));
    List<Obstacle> saved = SewerFile.load(folder.resolve("a.sewer")).getObstacles();
    assertThat(saved).extracting(Obstacle::getName).containsExactly("WATER", "GAS", "OAK");
    assertThat(levels(saved.get(0))).containsExactly(43, 42.5);
    assertThat(levels(saved.get(1))[0]).isNaN();
    assertThat(saved.get(2)).isInstanceOf(NoDigArea.class);
    assertThat(saved.get(2).getGeometry().getArea()).isCloseTo(12, within(1e-6));
  }

  @Test
  void namesWhatIsWrong() {
    assertThatThrownBy(() -> line("'dia':200").field(ObstacleField.DIAMETER, "size").read(site))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("lines.geojson", "size", "dia");
    assertThatThrownBy(() -> utility("'diameter':0.3"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("impossible in millimetres");
  }

  private Utility utility(String properties) throws Exception {
    return (Utility) line(properties).read(site).obstacles().get(0);
  }

  private ObstacleReader line(String properties) throws IOException {
    String text = geoJson("", feature("LineString", "[[190,-5],[190,0],[190,15]]", properties));
    return new ObstacleReader(file("lines.geojson", text));
  }

  private static double[] levels(Obstacle obstacle) {
    return Arrays.stream(obstacle.getGeometry().getCoordinates())
        .mapToDouble(Coordinate::getZ)
        .toArray();
  }
}

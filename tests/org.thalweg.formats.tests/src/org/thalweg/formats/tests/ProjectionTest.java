package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.crs.Crs;
import org.thalweg.formats.crs.ProjectionText;
import org.thalweg.testing.Mutations;

class ProjectionTest extends GdalBase {
  @ParameterizedTest
  @ValueSource(
      ints = {
        2249, 6492, 2222, 26719, 27700, 2056, 28992, 31467, 27572, 3857, 25832, 32740, 4269, 2039,
        5514, 3375, 2193
      })
  void findsTheCodeThatEsriLeavesOut(int code) throws Exception {
    String text = gdal("gdalsrsinfo -o wkt_esri EPSG:" + code);
    assertThat(text).doesNotContain("EPSG");
    assertThat(Crs.named(text).map(Crs::code)).contains("EPSG:" + code);
  }

  @ParameterizedTest
  @CsvSource({"-71.1, 42.3", "-118.2, 34.1", "-95.4, 29.8"})
  void shiftsNad27AsGdalDoesWithoutGrids(double longitude, double latitude) throws Exception {
    Coordinate at = new Coordinate(longitude, latitude);
    Crs utm = Crs.utmAt(at);
    assertThat(
            Crs.named("EPSG:4267")
                .orElseThrow()
                .to(utm)
                .apply(at)
                .distance(transformed("EPSG:4267", utm.code(), longitude, latitude)))
        .isLessThan(12);
  }

  @ParameterizedTest
  @CsvSource({
    "wkt_esri, +proj=tmerc +lat_0=44 +lon_0=-123.1 +k=1.00002 +x_0=50000 +y_0=100 +units=ft",
    "wkt1, +proj=lcc +lat_1=44.2 +lat_0=44.2 +lon_0=-123 +k_0=1.0001 +x_0=80000 +y_0=9000 +units=us-ft",
    "wkt2, +proj=lcc +lat_1=43 +lat_2=46 +lat_0=41 +lon_0=-120 +x_0=400000 +units=us-ft",
    "wkt_esri, +proj=aea +lat_1=43 +lat_2=48 +lat_0=34 +lon_0=-120 +x_0=600000",
    "wkt1, +proj=omerc +lat_0=44 +lonc=-123 +alpha=25 +gamma=25 +k=1 +x_0=7000 +y_0=3000",
    "wkt_esri, +proj=omerc +no_uoff +lat_0=44 +lonc=-123 +alpha=25 +gamma=25 +k=1 +x_0=7000",
    "wkt2, +proj=sterea +lat_0=44 +lon_0=-123 +k=0.9999 +x_0=7000 +y_0=3000",
    "wkt_esri, +proj=cass +lat_0=44 +lon_0=-123 +x_0=7000 +y_0=3000"
  })
  void projectsASystemWithoutACodeAsGdalDoes(String form, String projection) throws Exception {
    String system = projection + " +datum=WGS84";
    Crs crs = Crs.named(gdal("gdalsrsinfo -o " + form, system)).orElseThrow();
    Crs again = Crs.named(crs.code()).orElseThrow();
    Coordinate ours = Crs.wgs84().to(again).apply(new Coordinate(-123.2, 44.1));
    assertThat(ours.distance(transformed("EPSG:4326", system, -123.2, 44.1)))
        .isCloseTo(0, within(0.01));
  }

  @Test
  void readsTheUnitOfHeights() throws Exception {
    SourceData data = new SourceData();
    ProjectionText.describe(gdal("gdalsrsinfo -o wkt_esri EPSG:26986+6360"), "a.prj", "", data);
    assertThat(data.crs()).contains("EPSG:26986");
    assertThat(data.heightUnit("")).contains(LengthUnit.US_SURVEY_FOOT);
  }

  @Test
  void keepsTheUnitOfAProjectionThatItLacks() {
    SourceData data = new SourceData();
    ProjectionText.describe(
        "PROJCS[\"Odd\",PROJECTION[\"Odd\"],UNIT[\"Foot\",0.3048]]", "a.prj", "", data);
    assertThat(data.crs()).isEmpty();
    assertThat(data.unit()).contains(LengthUnit.FOOT);
    assertThat(data.warnings()).singleElement().asString().contains("a.prj", "'Odd'", "--crs");
  }

  @Test
  void survivesDamage() throws Exception {
    Mutations.check(
        file("a.prj", gdal("gdalsrsinfo -o wkt_esri --single-line EPSG:2249")),
        60,
        file -> ProjectionText.describeFromSidecar(file, new SourceData()));
  }
}

package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.formats.save.Exporters;
import org.thalweg.model.Manhole;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.io.InputException;
import org.thalweg.testing.SiteBuilder;

/** The tables of a plan. */
class CsvExportTest {
  private final SiteBuilder plan = new SiteBuilder("POLYGON ((0 -5, 200 -5, 200 5, 0 5, 0 -5))");

  @TempDir Path folder;

  private List<Path> export(Path out) throws InputException {
    return Exporters.export("csv", plan.site(), plan.alternative(), out);
  }

  @Test
  void theTablesAreTheSameInADecimalCommaLocale() throws Exception {
    Manhole head = plan.manhole("MH1", 2_600_000.12346, -0.00001);
    Manhole lift = plan.manhole("MH2", 2_600_050.12346, 0);
    PipeDesign design = plan.design(plan.pipe("P1", head, lift), 0.15, -1.65, -1.9);
    design.setFlow(0.001);
    design.setVelocity(0.61);
    design.setCost(1234.567);
    plan.pipe("P2", lift, plan.outfall("OF1", 2_600_060.12346, 0));
    plan.alternative().getDesign().getLiftStations().add(lift);

    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      export(folder);
    } finally {
      Locale.setDefault(before);
    }

    assertThat(folder.resolve("manholes.csv"))
        .hasContent(
            """
        id,kind,x,y,ground_m,invert_m,depth_m,hgl_m
        MH1,manhole,2600000.1235,0.0000,0.0000,-1.6500,1.6500,-1.6191
        MH2,pump,2600050.1235,0.0000,0.0000,-1.9000,1.9000,-1.8691
        OF1,outfall,2600060.1235,0.0000,0.0000,,,
        """);
    assertThat(folder.resolve("pipes.csv"))
        .hasContent(
            """
        id,from,to,length_m,diameter_m,invert_up_m,invert_down_m,slope,flow_m3s,velocity_ms,cost,force_main,hgl_up_m,hgl_down_m,surcharged,radius_m,bulge
        P1,MH1,MH2,50.0000,0.1500,-1.6500,-1.9000,0.0050000,0.0010000,0.6100,1234.57,0,-1.6191,-1.8691,0,,0.0000000
        P2,MH2,OF1,10.0000,,,,,,,,,,,,,0.0000000
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "=1+1|'=1+1",
        "@SUM(A1)|'@SUM(A1)",
        "-A1|'-A1",
        "+A1|'+A1",
        "a,\"b\"|a,\"b\"",
        "Église|Église"
      })
  void aNameStaysText(String id, String cell) throws Exception {
    plan.manhole(id, 0, 0);

    try (CSVParser table =
        CSVParser.parse(export(folder).get(0), StandardCharsets.UTF_8, CSVFormat.DEFAULT)) {
      assertThat(table.getRecords().get(1).get(0)).isEqualTo(cell);
    }
  }

  @Test
  void aFileNameNamesAllThreeTables() throws Exception {
    assertThat(export(folder.resolve("elm.csv")))
        .allMatch(Files::isRegularFile)
        .extracting(file -> file.getFileName().toString())
        .containsExactly("elm-manholes.csv", "elm.csv", "elm-intersections.csv");
  }

  @Test
  void anUnknownFormatOrAnImpossiblePlaceIsNamed() {
    assertThatThrownBy(() -> Exporters.named("dwg")).hasMessageContainingAll("'dwg'", "csv", "svg");
    assertThatThrownBy(() -> export(folder.resolve("gone/plan.csv")))
        .hasMessageContaining("plan.csv: cannot be written: there is no such file or folder");
  }
}

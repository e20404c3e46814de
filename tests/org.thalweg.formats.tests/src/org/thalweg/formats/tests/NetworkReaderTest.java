package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.formats.load.NetworkReader;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.io.InputException;
import org.thalweg.testing.SiteBuilder;
import org.thalweg.testing.TestFiles;

/** Networks as other programs and people write them, faults included. */
class NetworkReaderTest {
  private static final String MODEL =
      """
      [OPTIONS]
      FLOW_UNITS GPM
      [JUNCTIONS]
      A 100 8 ; the head
      B 98 9
      [OUTFALLS]
      C 96 FREE
      [CONDUITS]
      1 a B 200 0.013 0 0.5
      2 B C 200 0.013 0 0
      [XSECTIONS]
      1 CIRCULAR 1 0 0 0 1
      2 CIRCULAR 1.5 0 0 0 1
      [DWF]
      A FLOW 5
      A FLOW 100 "" "DAY"
      A TSS 200
      [PATTERNS]
      DAY HOURLY 1 1.5
      DAY 2 0.5
      [COORDINATES]
      A 0 0
      B 200 0
      C 200 200
      """;

  @TempDir Path folder;

  private static NetworkReader.Result read(Path file) throws InputException {
    return new NetworkReader(file).readAlone(new NullProgressMonitor());
  }

  private NetworkReader.Result model(String more) throws Exception {
    return read(Files.writeString(folder.resolve("old town.inp"), MODEL + more.replace('/', '\n')));
  }

  @Test
  void readsSwmmInFeetWithOffsetsAndPatterns() throws Exception {
    NetworkReader.Result read = model("");

    Pipe first = read.layout().getPipes().get(0);
    assertThat(first.getTo().getX()).isCloseTo(60.96, within(1e-9));
    assertThat(first.getFrom().getGround()).isCloseTo(108 * 0.3048, within(1e-9));
    assertThat(first.getLockedInvertDown()).isCloseTo(98.5 * 0.3048, within(1e-9));
    assertThat(first.getLockedDiameter()).isCloseTo(0.3048, within(1e-9));
    assertThat(first.getFrom().getInflow()).isCloseTo(0.012618, within(1e-6));
    assertThat(read.layout().getManholes().get(2).getGround())
        .isCloseTo(105 * 0.3048, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[CONDUITS]/3 A C 283 0.013 0 0|divides its flow at these nodes|A (1, 3)",
        "[CONDUITS]/3 C A 283 0.013 0 0|has loops|A (1, 2, 3)",
        "[JUNCTIONS]/D 90 5|no pipe touches|D",
        "[JUNCTIONS]/D 90 5/[COORDINATES]/D 0 90/[CONDUITS]/3 C D 228 0.013 0 0|no pipe leaves|D",
        "[JUNCTIONS]/D 101 5/[COORDINATES]/D 0 90/[CONDUITS]/3 D A 90 0.013 0 0|has no size|3",
        "[JUNCTIONS]/D 101 5/[COORDINATES]/D 0 90/[CONDUITS]/3 D A 150 0.013 0 0|lengths|3",
        "[JUNCTIONS]/D 101 5/[COORDINATES]/D 0 90/[CONDUITS]/D D A 90 0.013 0 0|put P-|D",
        "[JUNCTIONS]/D 80 25/[COORDINATES]/D 0 90/[PUMPS]/U D A *|force mains of 150 mm|U",
        "[XSECTIONS]/2 RECT_CLOSED 2 3 0 0 1|not circular|2",
        "[XSECTIONS]/2 ARCH 2 3 0 0 1|same height|2",
        "[XSECTIONS]/2 CIRCULAR 2 0 0 0 2|barrels|2",
        "[VERTICES]/1 20 30/1 100 -30|straightened|1",
        "[WEIRS]/W B C TRANSVERSE 1 3.3|weirs|W",
        "[SUBCATCHMENTS]/S rain A 5 25 500 0.5 0|runoff|S",
        "[INFLOWS]/B FLOW storm|time series|B"
      })
  void saysWhatItChangesOrLeavesOut(String more, String remark, String subject) throws Exception {
    assertThat(model(more).warnings())
        .anySatisfy(
            warning ->
                assertThat(warning).contains("old town.inp", remark).endsWith(subject + "."));
  }

  /** A square of 1 m has A R^(2/3) = 0.3969, and so has a circle of 1.0948 m. */
  @Test
  void aBoxBecomesACircleOfItsCapacity() throws Exception {
    assertThat(
            model("[XSECTIONS]/2 RECT_CLOSED 1 1 0 0 1")
                .layout()
                .getPipes()
                .get(1)
                .getLockedDiameter())
        .isCloseTo(1.0948 * 0.3048, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[CONDUITS]/3 A Z 10 0.013 0 0|line 26: there is no node 'Z'",
        "[CONDUITS]/3 A B 10|line 26: has too few items",
        "[CONDUITS]/2 A B 10 0.013 0 0|two pipes have the id '2'",
        "[JUNCTIONS]/b 1 1|an earlier node is named 'b'",
        "[JUNCTIONS]/D 1 1/[CONDUITS]/3 D A 9 0.013 0 0|node 'D' has no coordinates",
        "[COORDINATES]/B 0 0|pipe '1' starts and ends at one place",
        "[XSECTIONS]/2 CIRCULAR 300 0 0 0 1|the unit of sizes",
        "[OPTIONS]/FLOW_UNITS PINTS|'PINTS' is no unit of flow"
      })
  void refusesWhatCannotBeAPlan(String more, String message) {
    assertThatThrownBy(() -> model(more))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("old town.inp", message);
  }

  @Test
  void refusesANetworkThatMissesTheSite() throws Exception {
    SiteBuilder far = new SiteBuilder("POLYGON ((9000 0, 9100 0, 9100 9, 9000 9, 9000 0))");
    Path file = Files.writeString(folder.resolve("far.inp"), MODEL);

    assertThatThrownBy(() -> new NetworkReader(file).read(far.site()))
        .hasMessageContaining("misses the site");
  }

  @Test
  void readsTablesAsPeopleSaveThem() throws Exception {
    Files.writeString(
        folder.resolve("Süd Manholes.CSV"),
        "Survey of 2019\r\n\r\nManhole;Easting;Northing;Cover level (m);Invert level;Inflow (L/s)\r\n"
            + "A;0;0;12,5;10,25;1,5\r\nB;50;0;12,1;9,9;\r\nC;50;40;;;\r\n",
        StandardCharsets.UTF_16);
    Path pipes =
        Files.writeString(
            folder.resolve("Süd Pipes.CSV"), "Pipe,US MH,DS MH,Size\n1,A,B,225\n2,B,C,\n");

    NetworkReader.Result read = read(pipes);

    Pipe first = read.layout().getPipes().get(0);
    assertThat(first.getLockedDiameter()).isEqualTo(0.225);
    assertThat(first.getLockedInvertUp()).isEqualTo(10.25);
    assertThat(first.getFrom().getInflow()).isEqualTo(0.0015);
    assertThat(read.layout().getPipes().get(1).getLockedInvertDown()).isNull();
    assertThat(String.join("\n", read.warnings()))
        .contains("millimetres: 1.", "no invert for these pipe ends", "2 at C", "no rim");
  }

  @Test
  void matchesIdsWhateverTheirCaseOrTheEncodingOfTheirAccents() throws Exception {
    Path town = Files.createDirectory(folder.resolve("Old Town"));
    Files.writeString(town.resolve("manholes.csv"), "id,x,y,rim\nÉglise,0,0,9\nMH2,50,0,8\n");
    Files.writeString(town.resolve("pipes.csv"), "id,from,to\n1,E\u0301glise,mh2\n");

    NetworkReader.Result read = read(town);

    Pipe pipe = read.layout().getPipes().get(0);
    assertThat(pipe.getFrom().getId()).isEqualTo("Église");
    assertThat(pipe.getTo().getId()).isEqualTo("MH2");
    assertThat(read.site().getName()).isEqualTo("Old Town");
  }

  @Test
  void saysThatTheRulesGiveTheRoughness() throws Exception {
    assertThat(model("[CONDUITS]/3 A C 283 0.017 0 0").warnings())
        .anySatisfy(warning -> assertThat(warning).contains("n as 0.013 to 0.017", "rules'"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "civil3d2023_surface_epsg3007",
        "civil3d2023_three_surfaces",
        "3dwin_inframodel_surface"
      })
  void saysThatASurfaceIsNoNetwork(String name) {
    Path file = TestFiles.shared("formats/landxml/" + name + ".xml");

    assertThatThrownBy(() -> read(file)).hasMessageContaining("holds no LandXML pipe network");
  }

  @Test
  void namesTheTableThatIsMissing() throws Exception {
    Files.writeString(folder.resolve("pipes.csv"), "id,from,to\n1,A,B\n");

    assertThatThrownBy(() -> read(folder))
        .hasMessageContainingAll("no table of manholes", "id, x, y");
  }

  @Test
  void readsAPipeNetworkFromCivil3d() throws Exception {
    NetworkReader.Result read =
        read(TestFiles.shared("formats/landxml/civil3d2026_pipenetwork.xml"));

    assertThat(read.layout().getManholes()).hasSize(5);
    assertThat(read.layout().getPipes()).hasSize(4);
    Pipe first = read.layout().getPipes().get(0);
    assertThat(first.getFrom().getId()).isEqualTo("AI-1 (Storm Sewer)");
    assertThat(first.getLockedDiameter()).isCloseTo(0.3048, within(1e-9));
    assertThat(first.getLockedInvertDown()).isCloseTo(758.97 * 0.3048, within(1e-3));
    Manhole end = read.layout().getPipes().get(3).getTo();
    assertThat(end.getKind()).isEqualTo(ManholeKind.OUTFALL);
    assertThat(end.getGround()).isCloseTo(758.604 * 0.3048, within(1e-3));
  }

  @Test
  void readsThePipeNetworkOfASubdivision() throws Exception {
    NetworkReader.Result read =
        read(TestFiles.shared("formats/landxml-subdivision/subdivision.xml"));

    assertThat(read.layout().getPipes()).hasSize(5);
    assertThat(read.layout().getPipes().get(0).getLockedDiameter()).isCloseTo(0.2032, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "Imperial, foot, 8, 0.2032",
    "Imperial, foot, 1.5, 0.4572",
    "Metric, meter, 300, 0.3",
    "Metric, meter, 0.3, 0.3"
  })
  void tellsAnUnstatedUnitOfSizesFromTheSizes(
      String system, String linear, String size, double metres) throws Exception {
    String text =
        """
        <LandXML><Units><%s linearUnit="%s"/></Units><PipeNetworks><PipeNetwork><Structs>
        <Struct name="A" elevRim="5"><Center>0 0</Center></Struct><Struct name="B"><Center>90 0</Center></Struct>
        </Structs><Pipes><Pipe name="1" refStart="A" refEnd="B"><CircPipe diameter="%s"/></Pipe></Pipes>
        </PipeNetwork></PipeNetworks></LandXML>
        """;

    NetworkReader.Result read =
        read(Files.writeString(folder.resolve("site.xml"), text.formatted(system, linear, size)));

    assertThat(read.layout().getPipes().get(0).getLockedDiameter()).isCloseTo(metres, within(1e-9));
    assertThat(read.warnings()).anyMatch(warning -> warning.contains("no diameterUnit"));
  }

  @Test
  void asksWhichOfTwoKindsOfNetworkAndTurnsAPipeThatWasDrawnBackwards() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("site.xml"),
            """
            <LandXML><Units><Metric linearUnit="meter" diameterUnit="millimeter"/></Units><PipeNetworks>
            <PipeNetwork name="Rain" pipeNetType="storm"/>
            <PipeNetwork name="Foul" pipeNetType="sanitary"><Structs>
            <Struct name="A" elevRim="5"><Center>10 0</Center><Invert elev="3" flowDir="out" refPipe="1"/></Struct>
            <Struct name="B" elevRim="4"><Center>50 0</Center><Invert elev="2" flowDir="in" refPipe="1"/></Struct>
            </Structs><Pipes><Pipe name="1" refStart="B" refEnd="A"><EggPipe height="900" span="600"/></Pipe></Pipes>
            </PipeNetwork></PipeNetworks></LandXML>
            """);
    assertThatThrownBy(() -> read(file)).hasMessageContaining("several kinds: Rain, Foul");

    Pipe pipe =
        new NetworkReader(file)
            .layer("foul")
            .readAlone(new NullProgressMonitor())
            .layout()
            .getPipes()
            .get(0);

    assertThat(pipe.getFrom().getY()).isEqualTo(10);
    assertThat(pipe.getLockedInvertUp()).isEqualTo(3);
    assertThat(pipe.getLockedDiameter()).isCloseTo(0.718, within(1e-3));
  }
}

package org.thalweg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where one feature's output is another's input, on a street with a side street. */
class FeaturesMeetTest {
  private static final String MAIN_STREET = "[[1000,2000],[1120,2000]]";
  private static final String SIDE_STREET = "[[1060,2000],[1060,2060]]";

  @TempDir Path folder;

  private Path lines(String name, String... lines) throws IOException {
    String feature =
        "{\"type\":\"Feature\",\"geometry\":{\"type\":\"LineString\",\"coordinates\":%s}}";
    return Files.writeString(
        folder.resolve(name),
        Stream.of(lines)
            .map(feature::formatted)
            .collect(
                Collectors.joining(",", "{\"type\":\"FeatureCollection\",\"features\":[", "]}")));
  }

  private Run plan(Object... more) throws IOException {
    Path streets = lines("a.geojson", MAIN_STREET, SIDE_STREET);
    return Run.of(
        Stream.concat(
                Stream.of("plan", streets, "--edge-selection=shortest-path", "--out", out("")),
                Stream.of(more))
            .toArray());
  }

  private Path out(String name) {
    return folder.resolve("out").resolve(name);
  }

  private Path network(String manholes, String pipes) throws IOException {
    Files.writeString(folder.resolve("manholes.csv"), "id,x,y,ground_m\n" + manholes);
    return Files.writeString(
        folder.resolve("pipes.csv"), "id,from,to,diameter_mm,flow_ls\n" + pipes);
  }

  @Test
  void unsplitCentrelinesAreRecognised() throws Exception {
    Run run = plan("--outfall=1002,2000");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).contains("is read as centrelines");
    assertThat(run.out()).contains("3 roads");
  }

  @Test
  void anOutfallsInvertInTheAirIsCalledSo() throws Exception {
    assertThat(plan("--outfall=1002,2000", "--outfall-invert=96").err())
        .contains("is 96 m above the ground");
  }

  @Test
  void aNameWithANumberIsOneCellBetweenTabs() throws Exception {
    Path lots =
        Files.writeString(
            folder.resolve("lots.csv"),
            "name\tx\ty\tpeople\nLot 1\t1020\t2010\t3\nLot 2\t1080\t2010\t4\n");

    Run run =
        plan(
            "--outfall=1002,2000",
            "--buildings",
            lots,
            "--building-field=people",
            "--building-load=People");

    assertThat(run.out()).as(run.err()).contains("2 buildings with 7 people");
  }

  @Test
  void aGivenLayoutDoesNotPayForAnOutfallThatNoPipeReaches() throws Exception {
    Files.writeString(
        folder.resolve("nodes.csv"), "id,ground_m,is_outfall\nA,10,0.0\nB,9,1.0\nTotal,19,1\n");
    Files.writeString(
        folder.resolve("pipes.csv"), "id,from,to,length_m,design_flow_m3s\n1,A,B,50,0.01\n");

    Run.of("design", folder, "--out", out(""))
        .assertRefused("line 4", "no pipe reaches outfall Total");
  }

  @Test
  void aCurveThatATableDoesNotPlaceIsWarnedOf() throws Exception {
    Path pipes = network("A,0,0,10\nB,60,0,10\n", "");
    Files.writeString(pipes, "id,from,to,Radius (m)\n1,A,B,80\n");

    assertThat(Run.of("import", pipes, "--out", out("")).err()).contains("a radius but no bulge");
  }

  @Test
  void landUsesAreChosenByLayer() throws Exception {
    Path zones = lines("zones.geojson", "[[1000,1990],[1050,1990],[1050,2020],[1000,1990]]");

    plan("--outfall=1002,2000", "--land-use", zones, "--land-use-layer=parks")
        .assertRefused("parks");
  }

  @Test
  void aRoadWidthMayEndInItsUnit() throws Exception {
    assertThat(plan("--outfall=1002,2000", "--road-width=25ft").status()).isZero();
    assertThat(out("plan.sewer")).content().contains("roadWidth=\"7.62");
    plan("--outfall=1002,2000", "--road-width=wide").assertRefused("--road-width", "24ft");
  }

  @Test
  void aNetworkWhosePeaksDoNotAddUpIsImportedWithItsFlows() throws Exception {
    Path pipes =
        network(
            "A,0,0,10\nB,60,40,10\nC,60,0,10\nD,120,0,10\n",
            "1,A,C,300,10\n2,B,C,300,10\n3,C,D,300,18\n");

    Run run = Run.of("import", pipes, "--out", out(""));

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(out("pipes.csv")).content().containsPattern("3,C,D,.*,0.0180000,");
    assertThat(Run.of("check", out("plan.sewer")).status()).isZero();
  }

  @Test
  void noSewerIsLaidBesideAnExistingPipeThatPassesAJunction() throws Exception {
    Path pipes =
        network(
            "O,1002,2000,0\nA,1056,1999,0\nB,1060,2002,0\nC,1116,2000,0\nD,1060,2056,0\n",
            "1,A,O,300,3\n2,B,A,300,1\n3,C,A,300,1\n4,D,B,300,1\n");

    Run run = plan("--existing", pipes, "--rules=reference");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Files.readAllLines(out("pipes.csv"))).hasSize(1 + 4);
  }

  @Test
  void aSideStreetStillDrainsWhereAnExistingPipePassesItWithoutAManhole() throws Exception {
    Path pipes =
        network("O,1002,1998,0\nA,1048,1998,0\nB,1116,1998,0\n", "1,A,O,300,2\n2,B,A,300,1\n");

    Run run = plan("--existing", pipes, "--rules=reference");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).doesNotContain("Unserved");
    // Only the head of the existing sewer lies east of the junction.
    assertThat(
            Files.readAllLines(out("manholes.csv")).stream()
                .skip(1)
                .filter(row -> Double.parseDouble(row.split(",")[2]) > 1065))
        .hasSize(1);
  }

  @Test
  void anExistingNetworkOnAnotherDatumIsRefusedOrWarnedOf() throws Exception {
    String manholes = "O,1002,2000,%1$s\nA,1060,2000,%1$s\n";

    plan("--existing", network(manholes.formatted(45), "1,A,O,300,2\n"))
        .assertRefused("45 m above", "--terrain");
    assertThat(plan("--existing", network(manholes.formatted(-2), "1,A,O,300,2\n")).err())
        .contains("below the site's ground");
  }

  @Test
  void aPlanNeverReplacesTheTablesOfTheNetworkThatItExtends() throws Exception {
    plan("--outfall=1002,2000");

    plan("--existing", out("pipes.csv")).assertRefused("would be replaced");
  }

  @Test
  void theSummaryHasTheWarningsOfEveryInput() throws Exception {
    Path gas = lines("gas.geojson", "[[1030,1980],[1030,2020]]");

    plan("--outfall=1002,2000", "--obstacles", gas);

    assertThat(out("summary.json")).content().contains("gas.geojson: gives no diameter");
  }

  @Test
  void theFirstSystemsSummaryKnowsOfAClashWithTheSecond() throws Exception {
    plan("--outfall=1002,2000", "--road-width=2", "--second-rules=ten-states-storm");

    List<String> found =
        Run.of("check", out("plan.sewer"), "--alternative=A1")
            .out()
            .lines()
            .filter(line -> line.startsWith("warning"))
            .map(line -> line.substring(line.indexOf("] ") + 2))
            .toList();
    assertThat(found).isNotEmpty();
    assertThat(
            Files.readAllLines(out("summary.json")).stream()
                .filter(line -> line.contains("\"message\"")))
        .hasSameSizeAs(found)
        .zipSatisfy(found, (line, message) -> assertThat(line).contains(message));
    assertThat(plan("--outfall=1002,2000").err()).contains("is of an earlier plan");
  }

  @Test
  void aForceMainSaysThatItsStreetHasNoGravitySewer() throws Exception {
    Path hill =
        Files.writeString(
            folder.resolve("hill.asc"),
            "ncols 2\nnrows 2\nxllcenter 960\nyllcenter 1900\ncellsize 200\n50 10\n50 10\n");

    Run run = plan("--outfall=1002,2000", "--terrain", hill, "--rules=reference-pumped");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err())
        .contains("[loads]", "takes no gravity connection", "not planned or priced");
  }

  @Test
  void eachWorksheetStatesTheRangeThatItFills() throws Exception {
    plan("--outfall=1002,2000");
    Run.of("export", out("plan.sewer"), "--out", out("plan.xlsx"));

    try (ZipFile book = new ZipFile(out("plan.xlsx").toFile())) {
      for (int sheet = 1; sheet <= 5; sheet++) {
        byte[] part =
            book.getInputStream(book.getEntry("xl/worksheets/sheet" + sheet + ".xml"))
                .readAllBytes();
        String xml = new String(part, StandardCharsets.UTF_8);
        List<MatchResult> rows =
            Pattern.compile("<row r=\"(\\d+)\"").matcher(xml).results().toList();
        assertThat(xml)
            .containsPattern(
                "<dimension ref=\"A1:[A-Z]+" + rows.get(rows.size() - 1).group(1) + "\"");
      }
    }
  }

  @Test
  void aSweepIsSavedOnlyUnderANameThatTheWorkbenchOpens() throws Exception {
    plan("--outfall=1002,2000");

    Run.of("sweep", out("plan.sewer"), "--vary=seed=2", "--out", out("more"))
        .assertRefused(".sewer");
  }

  @Test
  void anInterruptCancelsTheWorkAndWaitsUntilItIsSaved() throws Exception {
    Progress progress = new Progress(new PrintWriter(new StringWriter()));
    Thread signal;
    try (Interrupt interrupt = new Interrupt(progress)) {
      signal = new Thread(interrupt::cancelAndWait);
      signal.start();
      while (signal.isAlive() && signal.getState() != Thread.State.TIMED_WAITING) {
        Thread.yield();
      }
      assertThat(progress.isCanceled()).isTrue();
      assertThat(signal.isAlive()).isTrue();
    }
    signal.join();
  }
}

package org.thalweg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.planning.Point;
import org.thalweg.testing.TestFiles;

/** {@code thalweg route}, as a script sees it. */
class RouteCommandTest {
  @TempDir Path folder;

  @Test
  void needsNoMoreThanTheFewestKnownOnTheWindingRoad() throws IOException {
    Path site = TestFiles.shared("sites/made-winding-road");
    List<String> rows = Files.readAllLines(site.resolve("fewest_known.csv"));
    assertThat(rows).hasSize(13);
    for (String row : rows.subList(1, rows.size())) {
      String[] cell = row.split(",");
      Run run =
          Run.of(
              "route",
              site.resolve("curbs.txt"),
              "--from=" + cell[0] + "," + cell[1],
              "--to=" + cell[2] + "," + cell[3],
              "--max-spacing=" + cell[4]);
      assertThat(number(run, "manholes"))
          .as(row)
          .isBetween(number(run, "lower_bound"), Integer.parseInt(cell[5]));
      List<Point> points = points(run);
      assertThat(points).hasSize(number(run, "manholes"));
      for (int i = 1; i < points.size(); i++) {
        assertThat(points.get(i).distance(points.get(i - 1)))
            .isLessThanOrEqualTo(Double.parseDouble(cell[4]));
      }
    }
  }

  @Test
  void arcsSaveManholesOnTheWindingRoad() throws IOException {
    Path curbs = TestFiles.shared("sites/made-winding-road").resolve("curbs.txt");
    Path rules =
        Files.writeString(
            folder.resolve("curved.rules"), "based-on = ten-states\n[layout]\ncurved-pipes = yes");
    Run run = Run.of("route", curbs, "--from=6.88,-5.8", "--to=530.85,-51.29", "--rules", rules);
    assertThat(number(run, "manholes")).isBetween(number(run, "lower_bound"), 7);
    assertThat(run.out()).containsPattern("\"bulges\" *: *\\[ *-?0\\.0*[1-9]");
  }

  @Test
  void warnsOfATurnThatTheRulesDoNotAllow() throws IOException {
    Path rules =
        Files.writeString(
            folder.resolve("gentle.rules"), "based-on = ten-states\n[layout]\nmax-turn = 45 deg");
    Run run = Run.of("route", corner(), "--from=4,4", "--to=96,90", "--rules", rules);
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("warning: The route turns", "at point 2", "allow 45 degrees");
  }

  @Test
  void printsThePipelineOfTheChosenSolver() throws IOException {
    Run run =
        Run.of(
            "route",
            corner(),
            "--from=4,4",
            "--to=96,90",
            "--local-placement=centerline",
            "--max-spacing=100");
    assertThat(run.status()).isZero();
    assertThat(run.err()).doesNotContain("warning");
    assertThat(number(run, "lower_bound")).isEqualTo(3);
    assertThat(points(run)).hasSize(3).startsWith(new Point(4, 4)).endsWith(new Point(96, 90));
  }

  @Test
  void heightsOfUnknownUnitDoNotStandInItsWay() throws IOException {
    Path streets =
        Files.writeString(
            folder.resolve("feet.geojson"),
            """
            {"type": "Polygon", "coordinates": [[[760000, 2960000, 30], [760400, 2960000, 34],
              [760400, 2960030, 34], [760000, 2960030, 30], [760000, 2960000, 30]]]}
            """);

    Run run =
        Run.of(
            "route",
            streets,
            "--crs=EPSG:2249",
            "--from=760010,2960015",
            "--to=760390,2960015",
            "--rules=reference");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(number(run, "manholes")).isEqualTo(3);
  }

  @Test
  void aSeedAndATimeLimitAreTakenAsByPlan() throws IOException {
    Run run = Run.of("route", corner(), "--from=4,4", "--to=96,90", "--seed=3", "--time-limit=0");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).isEqualTo(Run.of("route", corner(), "--from=4,4", "--to=96,90").out());
  }

  @Test
  void aPointOffTheRoadIsBadInput() throws IOException {
    Run.of("route", corner(), "--from=4,4", "--to=50,38")
        .assertRefused("--to is 30 m outside the nearest road");
  }

  @Test
  void pointsTooCloseHaveNoPipeline() throws IOException {
    Run run = Run.of("route", corner(), "--from=4,4", "--to=5,4");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("at least 2.00 m apart");
  }

  private Path corner() throws IOException {
    return Files.writeString(
        folder.resolve("corner.txt"),
        """
        CR Line 0 0 0 100 0 0
        CR Line 100 0 0 100 100 0
        CR Line 100 100 0 92 100 0
        CR Line 92 100 0 92 8 0
        CR Line 92 8 0 0 8 0
        CR Line 0 8 0 0 0 0
        """);
  }

  private static int number(Run run, String key) {
    return Integer.parseInt(run.out().replaceAll("(?s).*\"" + key + "\" : (\\d+).*", "$1"));
  }

  private static List<Point> points(Run run) {
    return Pattern.compile("\\[ (\\S+), (\\S+) ]")
        .matcher(run.out())
        .results()
        .map(xy -> new Point(Double.parseDouble(xy.group(1)), Double.parseDouble(xy.group(2))))
        .toList();
  }
}

package org.thalweg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.testing.SiteBuilder;
import org.thalweg.testing.TestFiles;

/** Sanitary and storm sewers in one corridor, measured from the tables that are written. */
class TwoSystemsTest {
  private static final double ROUNDING = 0.001;

  @TempDir Path folder;

  @Test
  void theExampleKeepsBothSystemsClearOfEachOtherAndOfObstacles() throws IOException {
    Path obstacles =
        Files.writeString(
            folder.resolve("obstacles.geojson"),
            """
            {"type": "FeatureCollection", "features": [
            {"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[1200, 2020], [1215, 2090]]},
             "properties": {"diameter": 300, "invert_start": 41.0, "invert_end": 41.2}},
            {"type": "Feature", "properties": {}, "geometry": {"type": "Polygon",
             "coordinates": [[[1380, 2170], [1400, 2170], [1400, 2205], [1380, 2205], [1380, 2170]]]}}]}
            """);
    Path site = TestFiles.project("examples/riverside");
    assertBothAreLegal(
        plan(
            site.resolve("curbs.dxf"),
            "--terrain",
            site.resolve("terrain.asc"),
            "--outfall=1028,2061",
            "--obstacles",
            obstacles));
    List<LaidPipe> all = Stream.concat(first().stream(), second().stream()).toList();
    List<LaidPipe> main =
        List.of(new LaidPipe(new LineSegment(1200, 2020, 1215, 2090), 0.3, 41, 41.2));
    assertThat(least(all, main, LaidPipe::clearance)).isBetween(0.45 - ROUNDING, 8.0);
    Geometry area =
        SiteBuilder.geometry("POLYGON((1380 2170,1400 2170,1400 2205,1380 2205,1380 2170))");
    assertThat(all).noneMatch(pipe -> pipe.axis().toGeometry(area.getFactory()).intersects(area));
  }

  @Test
  void madeLargeBreaksNoRule() throws IOException {
    Path site = TestFiles.shared("sites/made-large");
    assertBothAreLegal(
        plan(
            site.resolve("curbs.txt"),
            "--terrain",
            site.resolve("terrain.asc"),
            "--outfall=95.10,125.82"));
  }

  @Test
  void saysWhereAStreetIsTooNarrowForBoth() throws IOException {
    Path street =
        Files.writeString(
            folder.resolve("street.geojson"),
            """
            {"type": "Polygon", "coordinates": [[[1000, 995], [1080, 995], [1090, 999], [1130, 999], [1140, 995],
             [1220, 995], [1220, 1005], [1140, 1005], [1130, 1001], [1090, 1001], [1080, 1005], [1000, 1005], [1000, 995]]]}
            """);
    Run run = plan(street, "--outfall=1005,1000");
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    Matcher said =
        Pattern.compile("too narrow for both near \\(([\\d.]+), ([\\d.]+)\\). It is 2 m wide")
            .matcher(run.err());
    assertThat(said.find()).as(run.err()).isTrue();
    Coordinate place =
        new Coordinate(Double.parseDouble(said.group(1)), Double.parseDouble(said.group(2)));
    assertThat(new LineSegment(1090, 1000, 1130, 1000).distance(place)).isLessThan(1.5);
  }

  private void assertBothAreLegal(Run run) throws IOException {
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Run.of("check", folder.resolve("plan.sewer")).status()).isZero();
    List<LaidPipe> first = first();
    List<LaidPipe> second = second();
    assertThat(least(first, second, (a, b) -> a.runsAlong(b) ? a.separation(b) : 99))
        .isBetween(2 - ROUNDING, 10.0);
    assertThat(least(first, second, LaidPipe::clearance)).isBetween(0.3 - ROUNDING, 8.0);
    assertThat(least(first, second, LaidPipe::fromManholesOf)).isGreaterThan(1.2 - ROUNDING);
    assertThat(least(second, first, LaidPipe::fromManholesOf)).isGreaterThan(1.2 - ROUNDING);
  }

  private static double least(
      List<LaidPipe> some, List<LaidPipe> others, ToDoubleBiFunction<LaidPipe, LaidPipe> measure) {
    return some.stream()
        .flatMapToDouble(a -> others.stream().mapToDouble(b -> measure.applyAsDouble(a, b)))
        .min()
        .orElseThrow();
  }

  private List<LaidPipe> first() throws IOException {
    return LaidPipe.read(folder);
  }

  private List<LaidPipe> second() throws IOException {
    return LaidPipe.read(folder.resolve("second"));
  }

  private Run plan(Object... input) {
    return Run.of(
        Stream.of(
                List.of("plan"),
                List.of(input),
                List.of("--rules", "ten-states", "--second-rules", "ten-states-storm"),
                List.of("--edge-selection", "shortest-path", "--out", folder))
            .flatMap(List::stream)
            .toArray());
  }
}

package org.thalweg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the plan command ends on small sites, good and bad. */
class PlanCommandTest {
  @TempDir Path folder;
  private Path curbs;
  private Path out;

  /** A closed road, 200 m by 10 m, with its south-west corner at (1000, y). */
  private static String road(int y) {
    return """
        CR Line 1000 %1$s 0 1200 %1$s 0
        CR Line 1200 %1$s 0 1200 %2$s 0
        CR Line 1200 %2$s 0 1000 %2$s 0
        CR Line 1000 %2$s 0 1000 %1$s 0
        """
        .formatted(y, y + 10);
  }

  @BeforeEach
  void drawARoad() throws IOException {
    curbs = Files.writeString(folder.resolve("Elm Street.txt"), road(0));
    out = folder.resolve("out");
  }

  private Run plan(String outfall, Object... more) {
    return Run.of(
        Stream.concat(Stream.of("plan", curbs, "--outfall", outfall, "--out", out), Stream.of(more))
            .toArray());
  }

  @Test
  void repairsAndUnservedStreetsAreToldInBriefAndListedInFull() throws Exception {
    Files.writeString(curbs, road(0) + "CR Line 1000 0 0 1200 0 0\n" + road(300));

    Run run = plan("1005,5");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).contains("level at 0 m", "dropped 1 double");
    assertThat(run.out()).containsPattern("Unserved +1 street");
    assertThat(out.resolve("summary.json"))
        .content()
        .containsPattern("(?s)\"unserved\".*\"y\" *: 305\\.")
        .containsPattern("\"kind\" *: \"double\"")
        .contains("level at 0 m");
    assertThat(out.resolve("plan.svg")).content().contains("Unserved street");
  }

  @Test
  void aNegativeOutfallBesideTheRoadIsJoinedWithAWarning() throws Exception {
    Files.writeString(curbs, road(0).replace("1000", "-200").replace("1200", "0"));

    Run run = plan("-100,-20");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).contains("outlet run");
    assertThat(out.resolve("manholes.csv")).content().contains("outfall,-100.0000,-20.0000");
  }

  @Test
  void eachOutfallTakesItsOwnLevel() {
    Run run =
        plan(
            "1005,5",
            "--rules=reference",
            "--outfall",
            "1195,5",
            "--outfall-invert",
            "OF2=-3.5",
            "--outfall-lowest-invert",
            "OF1=-2.5");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(out.resolve("plan.sewer"))
        .content()
        .containsPattern("OF2.*fixedInvert=\"-3.5\"")
        .containsPattern("OF1.*lowestInvert=\"-2.5\"");
  }

  @Test
  void aSolverThatRefusesTheJobIsBadUsageAndNothingIsWritten() {
    plan("1005,5", "--outfall=1195,5", "--edge-selection=enumerate", "--set=edge-selection.limit=1")
        .assertRefused("enumerate tries at most 1");
    assertThat(out.resolve("summary.json")).doesNotExist();
  }

  @Test
  void aLevelThatIsUnclearIsRefused() {
    plan("1005,5", "--outfall", "1195,5", "--outfall-invert", "-3")
        .assertRefused("several outfalls", "OF1=-3");
    plan("1005,5", "--outfall-invert", "OF2=-3").assertRefused("no such outfall");
    plan("1005,5", "--outfall-invert", "deep").assertRefused("number of metres");
    plan("1005,5", "--outfall-invert=-3", "--outfall-lowest-invert=-4")
        .assertRefused("already has a level");
    plan("1005,5", "--discount-rate=3").assertRefused("--upkeep-years");
  }

  @Test
  void aHillIsPumpedAndItsUpkeepShown() throws Exception {
    Path hill =
        Files.writeString(
            folder.resolve("hill.asc"),
            "ncols 2\nnrows 2\nxllcenter 950\nyllcenter -150\ncellsize 300\n30 0\n30 0\n");

    Run run = plan("1005,5", "--terrain", hill, "--rules=reference-pumped", "--upkeep-years=25");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("1 lift station", "force mains", "25 years at 4%");
    assertThat(out.resolve("summary.json")).content().containsPattern("\"upkeep\" *: [1-9]");
    assertThat(out.resolve("plan.svg")).content().contains("Force main (FM) Ø100");
    assertThat(Run.of("check", out.resolve("plan.sewer")).status()).isZero();
  }

  @Test
  void groundThatNoPipeCanFollowExitsOne() throws Exception {
    Path cliff =
        Files.writeString(
            folder.resolve("cliff.asc"),
            "ncols 2\nnrows 2\nxllcenter 950\nyllcenter -150\ncellsize 300\n0 3000\n0 3000\n");

    Run run = plan("1005,5", "--terrain", cliff);

    assertThat(run.status()).as(run.err()).isOne();
    assertThat(run.err()).contains("error: ");
    assertThat(out.resolve("summary.json")).content().containsPattern("\"feasible\" *: false");
  }

  @Test
  void aFarOutfallIsToldInTheFilesCoordinatesAndNothingIsWritten() {
    plan("5,1005")
        .assertRefused(
            "Elm Street.txt: the outfall (5, 1005) is 1.4 km from the nearest road. Are x and y swapped?");
    plan("1100,108")
        .assertRefused("Elm Street.txt: the outfall (1100, 108) is 103 m from the nearest road");

    assertThat(out).doesNotExist();
  }

  @Test
  void curbsThatEncloseNothingAreBadInput() throws Exception {
    Files.writeString(curbs, "CR Line 1000 0 0 1200 0 0\n");

    plan("1005,5").assertRefused("Elm Street.txt: ");
  }

  @Test
  void anImpossibleOutputFolderFailsBeforeAnyWork() throws Exception {
    out = curbs.resolve("out");
    Run underAFile = plan("1005,5");
    out = Files.createDirectories(folder.resolve("taken/plan.svg")).getParent();

    underAFile.assertRefused("is a file");
    assertThat(underAFile.err()).doesNotContain("Reading");
    plan("1005,5").assertRefused("plan.svg: cannot be replaced");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      --outfall       | 1,2,3       | '1,2,3' is not a point
      --outfall       | NaN,5       | 'NaN,5' is not a point
      --input-kind    | roads       | curbs, polygons, centrelines
      --terrain-units | fathoms     | m, ft
      --terrain       | gone.asc    | gone.asc: cannot be read
      --terrain-field | Z           | no terrain file
      --road-width    | wide        | 'wide' is not a number
      --exclude       | TYPE        | FIELD=VALUE
      --crs           | mercator    | 'mercator' is unknown
      --rules         | none        | reference
      --placement     | best        | greedy
      --max-spacing   | -5          | max-spacing
      --seed          | x           | seed
      --set           | design.x=1  | design.x
      --outfalls      | 1,2         | --outfall
      """)
  void aBadOptionIsNamed(String option, String value, String message) {
    plan("1005,5", option, value).assertRefused(message);
  }
}

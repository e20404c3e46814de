package org.thalweg.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engineering.GradeLine;
import org.thalweg.engineering.RuleSets;
import org.thalweg.formats.save.Exporters;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.Site;
import org.thalweg.model.io.SewerFile;
import org.thalweg.planning.run.PlanResult;
import org.thalweg.planning.run.Planner;
import org.thalweg.testing.SiteBuilder;
import org.thalweg.testing.TestFiles;

/** SWMM as the judge of plans, of their export and of the grade line. */
class SwmmTest {
  /** In metres: how far the grade line may lie under the level that SWMM finds. */
  private static final double MOST_BELOW = 0.05;

  private final SiteBuilder street =
      new SiteBuilder("POLYGON ((-9 -5, 999 -5, 999 5, -9 5, -9 -5))");

  @TempDir Path folder;

  private SwmmRun run(Site site, Alternative plan) throws Exception {
    return SwmmRun.of(Exporters.export("swmm", site, plan, folder.resolve("model.inp")).get(0));
  }

  private Site plan(List<Object> input, Object... options) throws Exception {
    SwmmEngine.program(); // Without one, the test ends before it spends time on a plan.
    List<Object> arguments = new ArrayList<>(List.of("plan", "--edge-selection", "shortest-path"));
    arguments.addAll(input);
    arguments.addAll(List.of(options));
    arguments.addAll(List.of("--out", folder));
    Run run = Run.of(arguments.toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return SewerFile.load(folder.resolve("plan.sewer"));
  }

  private static List<Object> example() {
    return List.of(
        TestFiles.project("examples/riverside/curbs.dxf"),
        "--terrain",
        TestFiles.project("examples/riverside/terrain.asc"),
        "--outfall=1028,2061");
  }

  private void assertConfirmed(Site site) throws Exception {
    for (Alternative plan : site.getAlternatives()) {
      SwmmRun run = run(site, plan);
      run.assertConfirms(plan);
      assertGradeLine(run, plan, 0.15);
    }
  }

  private static void assertGradeLine(SwmmRun run, Alternative plan, double mostAbove)
      throws Exception {
    GradeLine grade = GradeLine.of(plan, RuleSets.of(plan));
    for (Manhole manhole : plan.getLayout().getManholes()) {
      if (manhole.getKind() == ManholeKind.MANHOLE
          && !plan.getDesign().getLiftStations().contains(manhole)) {
        assertThat(grade.at(manhole) - run.heads().get(manhole.getId()))
            .as(manhole.getId())
            .isBetween(-MOST_BELOW, mostAbove);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"ten-states, us", "uk-foul, si", "ten-states-storm, si"})
  void confirmsTheExample(String rules, String units) throws Exception {
    assertConfirmed(plan(example(), "--rules", rules, "--units", units));
  }

  @ParameterizedTest
  @CsvSource({"made-large, uk-foul", "cambridge-strawberry-hill, ten-states"})
  void confirmsTheSampleSites(String name, String rules) throws Exception {
    assertConfirmed(plan(sample(name), "--rules", rules));
  }

  @Test
  void confirmsBothSystemsOfOneSite() throws Exception {
    Site site = plan(sample("made-large"), "--rules=ten-states", "--second-rules=ten-states-storm");

    assertThat(site.getAlternatives()).hasSize(2);
    assertConfirmed(site);
  }

  private static List<Object> sample(String name) throws Exception {
    Path site = TestFiles.shared("sites/" + name);
    List<Object> input = new ArrayList<>();
    for (String word : Files.readString(site.resolve("plan.args")).strip().split("\\s+")) {
      input.add(Files.exists(site.resolve(word)) ? site.resolve(word) : word);
    }
    return input;
  }

  /** Lays pipes along the street through places given as x and ground, and designs them. */
  private Alternative design(String rules, double inflow, double... places) throws Exception {
    Manhole upper = street.manhole("MH0", places[0], 0);
    upper.setGround(places[1]);
    upper.setInflow(inflow);
    for (int i = 2; i < places.length; i += 2) {
      Manhole lower = street.manhole("MH" + i / 2, places[i], 0);
      lower.setGround(places[i + 1]);
      street.pipe("P" + i / 2, upper, lower);
      upper = lower;
    }
    upper.setKind(ManholeKind.OUTFALL);
    street.alternative().setRules(rules);
    PlanResult result =
        Planner.design(street.site(), street.alternative(), new NullProgressMonitor());
    assertThat(result.isLegal()).as("%s %s", result.failure(), result.findings()).isTrue();
    return result.alternative().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ten-states", "uk-foul", "reference"})
  void runsAVeryShortSteepLastPipeBelowSeaLevel(String rules) throws Exception {
    Alternative plan = design(rules, 0.02, 0, -1, 60, -1.5, 120, -2, 123.1, -4.5);

    run(street.site(), plan).assertConfirms(plan);
  }

  @Test
  void pumpsThroughAForceMainOverALevelSummit() throws Exception {
    Alternative plan =
        design("reference-pumped", 0.014, 0, 1, 60, 0, 120, 6, 180, 12, 240, 12, 300, 19, 360, 18);
    assertThat(plan.getDesign().getPipes())
        .filteredOn(PipeDesign::isForceMain)
        .hasSizeGreaterThan(2);

    run(street.site(), plan).assertConfirms(plan);

    // SWMM's slot widens a main under pressure, so only its other method can judge the heads.
    Path model = folder.resolve("model.inp");
    Files.writeString(model, Files.readString(model).replace("SLOT", "EXTRAN"));
    SwmmRun run = SwmmRun.of(model);
    GradeLine grade = GradeLine.of(plan, RuleSets.of(plan));
    Pipe level = plan.getLayout().getPipes().get(3);
    assertThat(grade.up(level) - grade.down(level))
        .isCloseTo(run.heads().get("MH3") - run.heads().get("MH4"), withinPercentage(2));
    // SWMM lets the main's outlet run part full, which lowers every head in it.
    assertGradeLine(run, plan, 0.25);
  }

  @Test
  void takesSeveralPipesAtAnOutfallAndIdsThatItWouldRefuse() throws Exception {
    Manhole outfall = street.outfall("[out; \"fall\"", 60, 0);
    street
        .design(street.pipe("P 1", street.manhole("mh", 0, 0), outfall), 0.2, -2, -2.5)
        .setFlow(0.01);
    street
        .design(street.pipe("P_1", street.manhole("MH", 120, 0), outfall), 0.2, -2, -3)
        .setFlow(0.02);
    street.site().setName("[Église];".repeat(200));

    SwmmRun run = run(street.site(), street.alternative());

    run.assertSound();
    assertThat(run.flows().get("P_1")).isCloseTo(0.02, within(1e-5));
    assertThat(run.flows().get("P_1_2")).isCloseTo(0.01, within(1e-5));
  }

  /** The last pipe carries 1.4 times its capacity, and backs water up through four above it. */
  @Test
  void agreesOnSurchargeAndBackwater() throws Exception {
    Manhole lower = street.outfall("OF", 0, 0);
    for (int i = 1; i <= 12; i++) {
      Manhole upper = street.manhole("MH" + i, 50 * i, 0);
      street
          .design(
              street.pipe("P" + i, upper, lower),
              i <= 3 ? 0.3 : 0.45,
              -6 + 0.25 * i,
              -6.25 + 0.25 * i)
          .setFlow(0.096);
      lower = upper;
    }
    Alternative plan = street.alternative();

    SwmmRun run = run(street.site(), plan);

    run.assertSound();
    assertGradeLine(run, plan, 0.15);
    GradeLine grade = GradeLine.of(plan, RuleSets.of(plan));
    assertThat(plan.getLayout().getPipes())
        .filteredOn(grade::isSurcharged)
        .extracting(pipe -> pipe.getId())
        .hasSizeGreaterThan(3)
        .containsExactlyElementsOf(run.surcharged());
  }
}

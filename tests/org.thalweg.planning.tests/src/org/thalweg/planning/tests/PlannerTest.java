package org.thalweg.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.model.Alternative;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.model.query.Ground;
import org.thalweg.model.query.Network;
import org.thalweg.planning.Point;
import org.thalweg.planning.Status;
import org.thalweg.planning.run.PlanResult;
import org.thalweg.planning.run.Planner;

/** From streets to a legal plan. */
class PlannerTest {
  private static final Ground LEVEL = (x, y) -> 10;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void everyLoopOfStreetsIsCutOnce(int seed) throws Exception {
    Site site = Sites.blocks(3, 2, seed);
    Alternative plan = Sites.plan(site);

    assertThat(plan.getLayout().getCuts()).hasSize(6);
    assertThat(plan.getLayout().getPipes()).hasSize(plan.getLayout().getManholes().size() - 1);
    site.getAlternatives().add(plan);
    SewerFile.save(site, folder.resolve("plan.sewer"));
    assertThat(SewerFile.load(folder.resolve("plan.sewer")).getAlternatives()).hasSize(1);
  }

  @Test
  void aStraightRoadTakesTheFewestManholes() throws Exception {
    // The head may stand back from the dead end, so 275 m of road takes four pipes of 70 m.
    Alternative plan = Sites.plan(Sites.of("(0 0, 285 0)", LEVEL));

    assertThat(plan.getLayout().getManholes())
        .extracting(Manhole::getId)
        .containsExactly("OF1", "MH1", "MH2", "MH3", "MH4");
  }

  @Test
  void aLoneRingIsCut() throws Exception {
    Site ring = Sites.of("(0 0, 100 0, 100 90, -60 90, -60 0, 0 0)", LEVEL);

    assertThat(Sites.plan(ring).getLayout().getCuts()).hasSize(1);
  }

  @Test
  void aLoopRoadIsCut() throws Exception {
    Site lollipop = Sites.of("(0 0, 100 0), (100 0, 150 50, 200 0, 150 -50, 100 0)", LEVEL);

    assertThat(Sites.plan(lollipop).getLayout().getCuts()).hasSize(1);
  }

  @Test
  void twoOutfallsShareTheStreets() throws Exception {
    Site site = Sites.of("(0 0, 400 0), (200 0, 200 120)", LEVEL);
    Alternative plan = Sites.plan(site, Sites.start(List.of(Sites.CORNER, new Point(390, 1))));

    Network network = Network.of(plan);
    assertThat(plan.getLayout().getManholes())
        .filteredOn(manhole -> manhole.getKind() == ManholeKind.OUTFALL)
        .hasSize(2)
        .allMatch(outfall -> !network.arriving(outfall).isEmpty());
    assertThat(plan.getLayout().getCuts()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"100, -5, 1", "100, -30, 1", "100, -90, 2", "-12, 0, 1", "200, -9, 1"})
  void anOutfallBesideTheRoadGetsAnOutletRun(double x, double y, int pipes) throws Exception {
    Site site = Sites.of("(0 0, 400 0), (200 0, 200 120)", LEVEL);
    PlanResult result = Sites.run(site, Sites.start(List.of(new Point(x, y))));

    assertThat(result.isLegal()).as("%s", result.findings()).isTrue();
    assertThat(result.warnings()).singleElement().asString().contains("OF1", "outlet run");
    Layout layout = result.alternative().orElseThrow().getLayout();
    assertThat(layout.getPipes()).filteredOn(Pipe::isOutlet).hasSize(pipes);
    assertThat(layout.getManholes().get(0).getY()).isEqualTo(y);
  }

  @Test
  void anOutfallFarFromAnyRoadIsRefused() throws Exception {
    Site site = Sites.of("(0 0, 400 0)", LEVEL);

    assertThatThrownBy(() -> Sites.run(site, Sites.start(List.of(new Point(100, 2300)))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("(100.0, 2300.0) is 2.3 km");
  }

  @Test
  void outfallsOnOneSpotAreRefused() throws Exception {
    Site site = Sites.of("(0 0, 400 0)", LEVEL);

    assertThatThrownBy(() -> Sites.run(site, Sites.start(List.of(Sites.CORNER, new Point(1, 0)))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("OF1", "OF2");
  }

  @Test
  void streetsThatReachNoOutfallAreListed() throws Exception {
    Alternative plan = Sites.plan(Sites.of("(0 0, 200 0), (0 100, 200 100)", LEVEL));

    assertThat(plan.getLayout().getUnserved())
        .singleElement()
        .matches(street -> street.getCentreline().getCentroid().getY() > 90);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.2, 0.5})
  void steepGroundGetsMoreManholes(double gradient) throws Exception {
    int onLevel = Sites.plan(Sites.of("(0 0, 285 0)", LEVEL)).getLayout().getManholes().size();
    Alternative steep = Sites.plan(Sites.of("(0 0, 285 0)", (x, y) -> 200 + gradient * x));

    assertThat(steep.getLayout().getManholes()).hasSizeGreaterThan(onLevel);
  }

  @Test
  void aWallOfGroundHasNoDesignAndThePipeIsNamed() throws Exception {
    Site site = Sites.of("(0 0, 285 0)", (x, y) -> x < 100 ? 90 : 10);
    PlanResult result = Sites.run(site, Sites.start(List.of(Sites.CORNER)));

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.isLegal()).isFalse();
    assertThat(result.failure().orElseThrow()).containsPattern("P\\d");
    assertThat(result.alternative().orElseThrow().getDesign()).isNull();
  }

  @Test
  void aSpacingOfTheUsersIsKeptAndRecorded() throws Exception {
    Alternative plan = Sites.plan(Sites.blocks(2, 1, 1), "max-spacing=40");

    assertThat(plan.getLayout().getPipes()).allMatch(pipe -> Network.length(pipe) <= 40);
    assertThat(plan.getSettings().map()).containsEntry("max-spacing", "40").containsKey("design");
  }

  @Test
  void designingAgainKeepsTheLayoutAndFindsTheSameCost() throws Exception {
    Site site = Sites.blocks(2, 2, 3);
    Alternative plan = Sites.plan(site);
    plan.getSettings().put("edge-selection", "a plug-in that is gone");

    Alternative again =
        Planner.design(site, plan, new NullProgressMonitor()).alternative().orElseThrow();

    assertThat(again).isNotSameAs(plan);
    assertThat(EcoreUtil.equals(again, plan)).isTrue();
  }

  @Test
  void aCancelBeforeTheStartGivesNoPlan() throws Exception {
    IProgressMonitor cancelled = new NullProgressMonitor();
    cancelled.setCanceled(true);

    PlanResult result =
        Planner.plan(Sites.blocks(1, 1, 1), Sites.start(List.of(Sites.CORNER)), cancelled);

    assertThat(result.status()).isEqualTo(Status.CANCELLED);
    assertThat(result.alternative()).isEmpty();
  }
}

package org.thalweg.compare.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.thalweg.compare.diff.Places;
import org.thalweg.compare.diff.PlanDiff;
import org.thalweg.compare.sweep.Axis;
import org.thalweg.compare.sweep.Member;
import org.thalweg.compare.sweep.Sweep;
import org.thalweg.compare.sweep.SweepResult;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Point;
import org.thalweg.planning.run.Planner;

/** Sets of alternatives: what they hold, and how they fail and stop. */
class SweepTest {
  private Site site;

  @BeforeEach
  void surveyTheTown() throws InputException {
    site = Town.site();
  }

  private static Axis axis(String key, String... values) throws InputException {
    return Axis.of(key, List.of(values));
  }

  private SweepResult run(Alternative start, Axis... axes) throws InputException {
    return Sweep.of(start, List.of(axes)).run(site, new NullProgressMonitor());
  }

  private static List<Point> outfalls(Alternative plan) {
    return plan.getLayout().getManholes().stream()
        .filter(manhole -> manhole.getKind() == ManholeKind.OUTFALL)
        .map(Places::of)
        .toList();
  }

  @Test
  void everyCombinationIsNamedAndCanBeRunAgain() throws Exception {
    Alternative old = Town.plan(site, "Spacing 50 m, seed 1", "reference", "edge-selection=random");
    Alternative untouched = EcoreUtil.copy(old);

    List<Alternative> plans =
        run(old, axis("max-spacing", "50", "90"), axis("seed", "1", "2")).alternatives();

    assertThat(plans)
        .extracting(Alternative::getName)
        .containsExactly(
            "Spacing 50 m, seed 1 (2)",
            "Spacing 50 m, seed 2",
            "Spacing 90 m, seed 1",
            "Spacing 90 m, seed 2");
    assertThat(plans).extracting(Alternative::getId).containsExactly("A2", "A3", "A4", "A5");
    assertThat(plans.get(3).getSettings().map())
        .containsEntry("max-spacing", "90")
        .containsEntry("seed", "2")
        .doesNotContainKey("threads");
    for (Alternative plan : plans) {
      Alternative again =
          Planner.plan(site, plan, new NullProgressMonitor()).alternative().orElseThrow();
      assertThat(PlanDiff.between(plan, again).changes()).isEmpty();
    }
    assertThat(EcoreUtil.equals(old, untouched)).isTrue();
  }

  @Test
  void aUsPlanIsNamedInFeet() throws Exception {
    assertThat(
            run(Town.start("reference", "units=us"), axis("max-spacing", "91.44", "250ft"))
                .alternatives())
        .extracting(Alternative::getName)
        .containsExactly("Spacing 300 ft", "Spacing 250ft");
  }

  @Test
  void oneSeedGivesOneSetAtAnyThreadCount() throws Exception {
    List<List<Alternative>> sets = new ArrayList<>();
    for (String threads : List.of("threads=1", "threads=4")) {
      Alternative start =
          Town.start(
              "reference", "edge-selection=annealing", "edge-selection.effort=0.02", threads);
      sets.add(run(start, axis("max-spacing", "50", "70", "90")).alternatives());
    }

    assertThat(sets.get(0)).hasSize(3);
    for (int i = 0; i < 3; i++) {
      assertThat(EcoreUtil.equals(sets.get(0).get(i), sets.get(1).get(i))).isTrue();
    }
  }

  @Test
  void outfallsAreReplacedAndLocksAndLevelsKept() throws Exception {
    Alternative old = Town.plan(site, "Old", "reference");
    List<Manhole> manholes = old.getLayout().getManholes();
    Manhole locked =
        manholes.stream().filter(at -> at.getX() > 50 && at.getX() < 150).findFirst().orElseThrow();
    locked.setLocked(true);
    manholes.stream()
        .filter(manhole -> manhole.getKind() == ManholeKind.OUTFALL)
        .forEach(outfall -> outfall.setLowestInvert(-7.5));
    List<Point> both = List.of(Town.OUTFALL, Town.OTHER_OUTFALL);

    SweepResult result =
        run(
            old,
            Axis.outfalls(
                List.of(List.of(Town.OTHER_OUTFALL), both),
                at -> new Point(at.x() + 1000, at.y())));

    List<Alternative> plans = result.alternatives();
    assertThat(plans.get(0).getName()).isEqualTo("Outfall 1400 E 150 N");
    assertThat(outfalls(plans.get(0))).containsExactly(Town.OTHER_OUTFALL);
    assertThat(outfalls(plans.get(1))).hasSameElementsAs(both);
    assertThat(plans.get(0).getLayout().getManholes())
        .anyMatch(manhole -> manhole.isLocked() && Places.of(manhole).equals(Places.of(locked)));
    assertThat(plans.get(1).getLayout().getManholes())
        .anyMatch(manhole -> Double.valueOf(-7.5).equals(manhole.getLowestInvert()));
  }

  @Test
  void aSolversOwnSettingIsLeftOutWhereAnotherSolverRuns() throws Exception {
    Alternative start =
        Town.start("reference", "edge-selection=annealing", "edge-selection.effort=0.02");

    assertThat(run(start, axis("edge-selection", "shortest-path", "annealing")).alternatives())
        .extracting(plan -> plan.getSettings().get("edge-selection.effort"))
        .containsExactly(null, "0.02");
  }

  @Test
  void failingMembersAreReportedAndTheRestKept() throws Exception {
    SweepResult result =
        run(Town.start("reference"), axis("design", "failing", "dp"), axis("max-depth", "1", "6"));

    assertThat(result.alternatives())
        .extracting(Alternative::getName)
        .containsExactly("Design dp, at most 6 m deep");
    assertThat(result.failures()).hasSize(3);
    assertThat(result.failures().get(1))
        .contains("Design failing, at most 6 m deep: ", "lost its way");
    assertThat(result.failures().get(2)).contains("Allow more");
    assertThat(result.wasCancelled()).isFalse();
  }

  @Test
  void aCancelKeepsWhatHadEndedAndStartsNoMore() throws Exception {
    WaitingSolver.STARTED.set(false);
    Sweep sweep =
        Sweep.of(
            Town.start("reference", "threads=1"),
            List.of(axis("design", "dp", "waiting", "failing")));

    SweepResult result =
        sweep.run(
            site,
            new NullProgressMonitor() {
              @Override
              public boolean isCanceled() {
                return WaitingSolver.STARTED.get();
              }
            });

    assertThat(result.members())
        .extracting(Member::wasCancelled)
        .containsExactly(false, true, true);
    assertThat(result.alternatives()).hasSize(1);
    assertThat(result.failures()).isEmpty();
  }

  @Test
  void aBadSweepIsRefusedBeforeAnyWork() throws Exception {
    Alternative start = Town.start("reference");
    List<String> nine = IntStream.range(20, 29).mapToObj(Integer::toString).toList();

    assertThatThrownBy(() -> run(start, Axis.of("seed", nine), Axis.of("max-spacing", nine)))
        .hasMessageContainingAll("81 combinations", "at most 64");
    assertThatThrownBy(() -> run(start, axis("max-spacing", "50", "wide")))
        .hasMessageContainingAll("wide", "must be a number");
    assertThatThrownBy(() -> run(start, axis("spacing", "50"))).hasMessageContaining("max-spacing");
    assertThatThrownBy(() -> run(start, axis("seed", "1"), axis("seed", "2")))
        .hasMessageContaining("twice");
    assertThatThrownBy(() -> axis("seed", "1", "1")).hasMessageContaining("twice");
    assertThatThrownBy(() -> axis("rules", "nowhere")).hasMessageContaining("reference");
    assertThatThrownBy(() -> run(start)).hasMessageContaining("varies nothing");
  }
}

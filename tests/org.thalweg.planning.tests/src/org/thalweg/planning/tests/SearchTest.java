package org.thalweg.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.planning.Point;
import org.thalweg.planning.Status;
import org.thalweg.planning.edges.Draft;
import org.thalweg.planning.edges.MoveKind;
import org.thalweg.planning.run.PlacementProblems;
import org.thalweg.planning.run.PlanResult;
import org.thalweg.planning.run.Planner;
import org.thalweg.planning.search.SearchListener;

/** The searches for the cheapest layout, held against full designs and against each other. */
class SearchTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theRunningCostIsThatOfAFullDesign(int seed) throws Exception {
    List<Point> outfalls = List.of(Sites.CORNER, new Point(-55, -41));
    PlacementProblems problems =
        PlacementProblems.of(Sites.blocks(3, 3, seed), Sites.start(outfalls));
    Draft draft = problems.edges().draft(problems.drainage());
    Random random = new Random(seed);
    Set<MoveKind> made = new HashSet<>();

    for (int batch = 0; batch < 60; batch++) {
      List<Draft.Move> moves = new ArrayList<>();
      for (int move = batch % 8; move >= 0; move--) {
        MoveKind kind = draft.kinds().get(random.nextInt(draft.kinds().size()));
        moves.add(draft.propose(kind, random.nextLong(), 0));
      }
      moves.stream()
          .filter(move -> Double.isFinite(move.rise()))
          .forEach(move -> made.add(move.kind()));
      draft.apply(moves, Double.MAX_VALUE);

      assertThat(draft.cost()).isCloseTo(problems.edges().draft(draft.keep()).cost(), within(1e-3));
    }
    assertThat(made).containsExactlyInAnyOrder(MoveKind.values());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void annealingIsAsCheapAsEveryTree(int seed) throws Exception {
    Site site = Sites.blocks(3, 1, seed);
    double exact = cost(site, "edge-selection=enumerate");

    assertThat(cost(site, "edge-selection=annealing")).isLessThanOrEqualTo(exact + 1e-6);
    for (String other : List.of("shortest-path", "excavation", "random")) {
      assertThat(cost(site, "edge-selection=" + other)).isGreaterThanOrEqualTo(exact - 1e-6);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aSearchDoesNotSaveByCuttingACrescentShort(int seed) throws Exception {
    // Without its own manholes, each crescent's pipe would lie beside the main street's.
    Site site =
        Sites.of("(0 0, 330 0), (100 0, 130 42, 160 0), (220 0, 250 -42, 280 0)", (x, y) -> 10);

    PlanResult result =
        Sites.run(
            site, Sites.start(List.of(Sites.CORNER), "edge-selection=annealing", "seed=" + seed));

    assertThat(result.findings()).isEmpty();
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void breedingBeatsItsStart() throws Exception {
    Site site = Sites.blocks(4, 3, 2);

    assertThat(cost(site, "edge-selection=genetic", "edge-selection.generations=15"))
        .isLessThan(cost(site));
  }

  @ParameterizedTest
  @ValueSource(strings = {"adaptive", "uniform"})
  void oneSeedGivesOnePlanOnAnyNumberOfThreads(String selector) throws Exception {
    Site site = Sites.blocks(3, 3, 5);
    List<Alternative> plans = new ArrayList<>();
    for (int threads : new int[] {1, 4}) {
      plans.add(
          Sites.plan(
              site,
              "edge-selection=annealing",
              "edge-selection.effort=0.1",
              "iteration-selection=" + selector,
              "threads=" + threads));
    }
    assertThat(EcoreUtil.equals(plans.get(0), plans.get(1))).isTrue();
  }

  @Test
  void aCancelKeepsTheBestPlanSoFarAtTheCostThatWasReported() throws Exception {
    Watcher watcher = new Watcher();
    Alternative start =
        Sites.start(
            List.of(Sites.CORNER), "edge-selection=annealing", "edge-selection.effort=1000");

    PlanResult result = Planner.plan(Sites.blocks(3, 3, 4), start, watcher);

    assertThat(result.status()).isEqualTo(Status.CANCELLED);
    assertThat(result.isLegal()).isTrue();
    assertThat(watcher.costs).hasSize(2).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(result.alternative().orElseThrow().getDesign().getCost())
        .isBetween(0.995 * watcher.costs.get(1), watcher.costs.get(1) + 1e-3);
  }

  @Test
  void aCancelKeepsTheBestTreeOfASearchThatPlacesNoManholes() throws Exception {
    Alternative start = Sites.start(List.of(Sites.CORNER), "edge-selection=genetic");

    PlanResult result = Planner.plan(Sites.blocks(4, 3, 2), start, new Watcher());

    assertThat(result.status()).isEqualTo(Status.CANCELLED);
    assertThat(result.isLegal()).isTrue();
  }

  @Test
  void noTimeStillGivesALegalPlan() throws Exception {
    assertThat(cost(Sites.blocks(3, 3, 4), "edge-selection=annealing", "time-limit=0"))
        .isPositive();
  }

  private static double cost(Site site, String... settings) throws Exception {
    return Sites.plan(site, settings).getDesign().getCost();
  }

  /** Cancels at the first improvement on the start. */
  private static final class Watcher extends NullProgressMonitor implements SearchListener {
    private final List<Double> costs = new ArrayList<>();

    @Override
    public void improved(double cost) {
      costs.add(cost);
      setCanceled(costs.size() > 1);
    }
  }
}

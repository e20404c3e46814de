package org.thalweg.edgeselection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.Point;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.Status;
import org.thalweg.planning.edges.Drainage;
import org.thalweg.planning.edges.IterationSelector;
import org.thalweg.planning.edges.MoveKind;
import org.thalweg.planning.edges.RoadGraph;

/** The edge selectors on bare graphs, against brute force. */
class SelectorsTest {
  private static final SolveContext CONTEXT =
      SolveContext.standard()
          .withSettings(
              Map.of(
                  "limit",
                  "5000",
                  "population",
                  "16",
                  "generations",
                  "40",
                  "measure",
                  "excavation"));

  static IntStream seeds() {
    return IntStream.rangeClosed(1, 12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyDrainageIsCountedAndListedOnce(int seed) {
    ToyProblem problem = ToyProblem.random(7, 4, seed);
    Set<String> expected = problem.bruteForce().keySet();
    AllDrainages all = new AllDrainages(problem.graph());

    assertThat(all.count()).isEqualTo(expected.size());
    assertThat(all.list().stream().map(ToyProblem::text).sorted())
        .isEqualTo(List.copyOf(new TreeSet<>(expected)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theSearchesFindTheCheapest(int seed) {
    ToyProblem problem = ToyProblem.random(7, 4, seed);
    double least =
        problem.bruteForce().values().stream().mapToDouble(problem::price).min().orElseThrow();

    Outcome<Drainage> exact = new EnumeratingSelector().select(problem, CONTEXT);
    Outcome<Drainage> bred = new GeneticSelector().select(problem, CONTEXT);

    assertThat(exact.status()).isEqualTo(Status.OPTIMAL);
    assertThat(problem.price(exact.solution().orElseThrow())).isEqualTo(least);
    assertThat(problem.price(bred.solution().orElseThrow())).isEqualTo(least);
  }

  @Test
  void aSummitAtTheEndOfARoadLiesOnIt() {
    RoadGraph.Builder builder = RoadGraph.builder();
    int low = builder.addNode(new Point(0, 0), 0, true);
    int high = builder.addNode(new Point(0.1, 0), 3, false);
    int road = builder.addRoad(low, high, 0.1, 0, 1, 2, 3);
    assertThat(builder.build().summit(road)).isEqualTo(0.1);
  }

  @Test
  void tooManyTreesAreRefusedWithTheRemedy() {
    Outcome<Drainage> outcome =
        new EnumeratingSelector().select(ToyProblem.random(30, 11, 1), CONTEXT);

    assertThat(outcome.status()).isEqualTo(Status.UNSUPPORTED);
    assertThat(outcome.message()).containsPattern("in [\\d,]+ ways").contains("annealing");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noDrainageGivesAnyNodeAShorterWay(int seed) {
    ToyProblem problem = ToyProblem.random(7, 4, seed);
    Drainage shortest =
        new ShortestPathSelector().select(problem, CONTEXT).solution().orElseThrow();

    for (Drainage other : problem.bruteForce().values()) {
      for (int node = 0; node < 7; node++) {
        assertThat(way(shortest, node)).isLessThanOrEqualTo(way(other, node) + 1e-9);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"length", "inverse-slope", "excavation"})
  void flowGoesRoundARidgeRatherThanOverIt(String measure) {
    RoadGraph.Builder builder = RoadGraph.builder();
    int outfall = builder.addNode(new Point(0, 0), 0, true);
    int ridge = builder.addNode(new Point(50, 0), 9, false);
    int behind = builder.addNode(new Point(100, 0), 4, false);
    builder.addRoad(outfall, ridge, 50, 0, 9);
    builder.addRoad(ridge, behind, 50, 9, 4);
    int round = builder.addRoad(behind, outfall, 600, 4, 0);

    Outcome<Drainage> outcome =
        new ExcavationSelector()
            .select(
                new ToyProblem(builder.build()), CONTEXT.withSettings(Map.of("measure", measure)));

    assertThat(outcome.solution().orElseThrow().outlet(behind)).isEqualTo(round);
  }

  @Test
  void randomTreesAreUniform() {
    ToyProblem problem = ToyProblem.random(6, 3, 3);
    Set<String> all = problem.bruteForce().keySet();
    int each = 200;
    Map<String, Integer> counts = new HashMap<>();
    for (int seed = 0; seed < each * all.size(); seed++) {
      Drainage drawn =
          new RandomSelector().select(problem, CONTEXT.withSeed(seed)).solution().orElseThrow();
      counts.merge(ToyProblem.text(drawn), 1, Integer::sum);
    }

    double chiSquared =
        counts.values().stream().mapToDouble(count -> Math.pow(count - each, 2) / each).sum();
    assertThat(counts.keySet()).hasSizeGreaterThan(8).isEqualTo(all);
    assertThat(chiSquared).isLessThan(all.size() + 4 * Math.sqrt(2.0 * all.size()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aChildHasWhatItsParentsShareAndSomeOfEach(int seed) {
    ExpandedGraph graph = new ExpandedGraph(ToyProblem.random(60, 40, seed).graph());
    Random random = new Random(seed);
    Forest first = RandomSelector.draw(graph, random);
    Forest second = RandomSelector.draw(graph, random);

    Forest child = Crossover.of(first, second, random);

    List<Integer> halves = IntStream.range(0, graph.halfCount()).boxed().toList();
    assertThat(halves)
        .allMatch(half -> child.has(half) == first.has(half) || child.has(half) == second.has(half))
        .anyMatch(half -> child.has(half) && !first.has(half))
        .anyMatch(half -> child.has(half) && !second.has(half));
    assertThat(child.toDrainage().graph()).isSameAs(graph.roads());
  }

  @Test
  void theAdaptiveSelectorFavoursWhatPaysAndForgetsNothing() {
    IterationSelector selector = new AdaptiveIteration();
    Random random = new Random(1);
    Map<MoveKind, Integer> counts = new EnumMap<>(MoveKind.class);
    for (int move = 0; move < 2000; move++) {
      MoveKind kind = selector.next(List.of(MoveKind.values()), random);
      selector.tried(kind, kind == MoveKind.MOVE_CUT ? 100 : 0, 10);
      counts.merge(kind, 1, Integer::sum);
    }

    assertThat(counts).containsOnlyKeys(MoveKind.values());
    assertThat(counts.get(MoveKind.MOVE_CUT)).isGreaterThan(1000);
  }

  private static double way(Drainage drainage, int node) {
    RoadGraph graph = drainage.graph();
    int road = drainage.outlet(node);
    return graph.isOutfall(node) ? 0 : graph.length(road) + way(drainage, graph.across(road, node));
  }
}

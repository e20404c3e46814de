package org.thalweg.planning.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.thalweg.planning.edges.Draft;
import org.thalweg.planning.edges.Drainage;
import org.thalweg.planning.edges.MoveKind;
import org.thalweg.planning.edges.RoadGraph;
import org.thalweg.planning.layout.Arrangement;
import org.thalweg.planning.layout.Conflicts;
import org.thalweg.planning.layout.RoadRoutes;

/** A draft over an immutable ledger, which each move replaces. */
final class LayoutDraft implements Draft {
  private static final Price IMPOSSIBLE = new Price(Double.POSITIVE_INFINITY, 1);

  private record Trial(Optional<Ledger> ledger, Price price) {}

  private final LayoutProblem problem;
  private final RoadGraph graph;
  private final RoadRoutes routes;
  private final Conflicts conflicts;
  private final RoadDesigner designer;
  private final Moves moves;
  private Ledger ledger;

  LayoutDraft(
      LayoutProblem problem,
      RoadRoutes routes,
      Conflicts conflicts,
      RoadDesigner designer,
      Arrangement start) {
    this.problem = problem;
    this.routes = routes;
    this.conflicts = conflicts;
    this.designer = designer;
    graph = routes.streets().graph();
    moves = new Moves(routes);
    ledger = Repricing.whole(graph, designer, start);
  }

  @Override
  public double cost() {
    return ledger.cost;
  }

  @Override
  public int manholes() {
    return ledger.layout.manholes();
  }

  @Override
  public double manholeCost() {
    return routes.manholeCost();
  }

  @Override
  public List<MoveKind> kinds() {
    List<MoveKind> kinds = new ArrayList<>(List.of(MoveKind.values()));
    if (IntStream.range(0, graph.roadCount())
        .noneMatch(road -> ledger.layout.run(road).route().isCut())) {
      kinds.removeAll(List.of(MoveKind.SWAP_ROADS, MoveKind.MOVE_CUT));
    }
    return List.copyOf(kinds);
  }

  @Override
  public Price price(MoveKind kind, long seed, double limit) {
    return attempt(kind, seed, limit).price();
  }

  @Override
  public Price apply(MoveKind kind, long seed, double limit) {
    Trial trial = attempt(kind, seed, limit);
    if (trial.price().change() <= limit) {
      ledger = trial.ledger().orElse(ledger);
    }
    return trial.price();
  }

  @Override
  public void replaceManholes() {
    Ledger placed =
        Repricing.whole(graph, designer, problem.placeQuietly(ledger.layout.drainage()));
    if (placed.cost < ledger.cost && conflicts.growth(ledger.layout, placed.layout) <= 0) {
      ledger = placed;
    }
  }

  @Override
  public Drainage keep() {
    return problem.keep(ledger.layout);
  }

  private Trial attempt(MoveKind kind, long seed, double limit) {
    Optional<Arrangement> moved = moves.draw(kind, ledger.layout, new SplittableRandom(seed));
    if (moved.isEmpty()) {
      return new Trial(Optional.empty(), IMPOSSIBLE);
    }
    Repricing repricing = Repricing.of(graph, designer, ledger, moved.get());
    Optional<Ledger> priced = repricing.finish(limit).filter(each -> Double.isFinite(each.cost));
    double change = priced.isPresent() ? priced.get().cost - ledger.cost : Double.POSITIVE_INFINITY;
    // Few moves get this far, so conflicts are looked for last.
    if (change <= limit && conflicts.growth(ledger.layout, moved.get()) > 0) {
      return new Trial(Optional.empty(), new Price(Double.POSITIVE_INFINITY, repricing.effort()));
    }
    return new Trial(priced, new Price(change, repricing.effort()));
  }
}

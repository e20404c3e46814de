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
import org.thalweg.planning.layout.CoverageRepair;
import org.thalweg.planning.layout.RoadRoutes;

/** A draft over an immutable ledger, which each move replaces. */
final class LayoutDraft implements Draft {
  /** A difference in the cost of one road, in manholes, that stands for no difference in level. */
  private static final double NEGLIGIBLE = 0.002;

  /** The share of the service reach that a move may use, even by a standard route. */
  private static final double EXPOSED = 0.85;

  /** What it takes to bring a street back within reach, in pipes designed. */
  private static final int EASING_EFFORT = 300;

  private record Proposal(
      MoveKind kind, double rise, int effort, Arrangement base, Arrangement moved)
      implements Move {}

  private final LayoutProblem problem;
  private final RoadGraph graph;
  private final RoadRoutes routes;
  private final Conflicts conflicts;
  private final RoadDesigner designer;
  private final Moves moves;
  private final CoverageRepair coverage;
  private Ledger ledger;
  private double penalty;

  /** A turn that is too sharp is not forbidden, but costs more than it would take to mend it. */
  private double turnFine;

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
    coverage = new CoverageRepair(routes, conflicts);
    ledger = Repricing.whole(graph, designer, start);
    penalty = problem.penalty(start);
    turnFine = problem.turns().fine(start);
  }

  @Override
  public double cost() {
    return ledger.cost + penalty + turnFine;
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
  public Move propose(MoveKind kind, long seed, double limit) {
    Arrangement base = ledger.layout;
    Optional<Arrangement> moved = moves.draw(kind, base, new SplittableRandom(seed));
    if (moved.isEmpty()) {
      return new Proposal(kind, Double.POSITIVE_INFINITY, 1, base, base);
    }
    boolean redrains = kind == MoveKind.SWAP_ROADS || kind == MoveKind.MOVE_CUT;
    Arrangement next = redrains ? problem.turns().ease(base, moved.get()) : moved.get();
    Proposal proposal = price(kind, next, limit, 0);
    if (proposal.rise > limit || !coverage.isNeeded(base, next)) {
      return proposal;
    }
    // The standard route of a wide road may keep to one side, and leave the other out of reach.
    Optional<Arrangement> eased = redrains ? coverage.ease(base, next) : Optional.empty();
    int effort = proposal.effort + (redrains ? EASING_EFFORT : 0);
    return eased
        .map(layout -> price(kind, layout, limit, effort))
        .orElse(new Proposal(kind, Double.POSITIVE_INFINITY, effort, base, base));
  }

  private Proposal price(MoveKind kind, Arrangement next, double limit, int spent) {
    Arrangement base = ledger.layout;
    Repricing repricing = Repricing.of(graph, designer, ledger, next);
    double fine = problem.penalty(next) - penalty + problem.turns().fineRise(base, next);
    double rise = fine + repricing.estimate(limit - fine, NEGLIGIBLE * manholeCost());
    return new Proposal(kind, rise, spent + repricing.effort(), base, next);
  }

  @Override
  public Applied apply(List<Move> proposals, double limit) {
    Arrangement layout = ledger.layout;
    int made = 0;
    for (Move move : proposals) {
      Proposal proposal = (Proposal) move;
      Optional<Arrangement> merged = layout.withChange(proposal.base(), proposal.moved());
      if (Double.isFinite(move.rise())
          && merged.isPresent()
          && !conflicts.grow(layout, merged.get())
          && keepsService(layout, merged.get())) {
        layout = merged.get();
        made++;
      }
    }
    Repricing repricing = Repricing.of(graph, designer, ledger, layout);
    Ledger next = repricing.finish();
    double nextPenalty = problem.penalty(layout);
    double nextFine = problem.turns().fine(layout);
    if (!(next.cost + nextPenalty + nextFine - cost() <= limit) || Double.isInfinite(next.cost)) {
      return new Applied(0, repricing.effort());
    }
    ledger = next;
    penalty = nextPenalty;
    turnFine = nextFine;
    return new Applied(made, repricing.effort());
  }

  @Override
  public Drainage keep() {
    return problem.keep(ledger.layout);
  }

  Arrangement layout() {
    return ledger.layout;
  }

  /** Takes a changed copy of its layout if that is cheaper, and has no more sharp turns. */
  boolean improve(Arrangement changed) {
    Move move = new Proposal(MoveKind.REMOVE_MANHOLE, 0, 0, ledger.layout, changed);
    return problem.turns().fineRise(ledger.layout, changed) <= 0
        && apply(List.of(move), -NEGLIGIBLE * manholeCost()).made() > 0;
  }

  private boolean keepsService(Arrangement before, Arrangement after) {
    double limit = EXPOSED * routes.rules().serviceReach();
    return IntStream.range(0, graph.roadCount())
        .filter(road -> before.run(road) != after.run(road))
        .noneMatch(
            road ->
                routes
                    .exposure()
                    .worsens(road, before.run(road).route(), after.run(road).route(), limit));
  }
}

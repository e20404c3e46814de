package org.thalweg.planning.search;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.SlopeRange;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.Status;
import org.thalweg.planning.design.PipeDesigner;
import org.thalweg.planning.edges.Draft;
import org.thalweg.planning.edges.Drainage;
import org.thalweg.planning.edges.EdgeProblem;
import org.thalweg.planning.edges.IterationSelector;
import org.thalweg.planning.edges.RoadGraph;
import org.thalweg.planning.global.GlobalPlacement;
import org.thalweg.planning.layout.Arrangement;
import org.thalweg.planning.layout.Conflicts;
import org.thalweg.planning.layout.NoPlan;
import org.thalweg.planning.layout.Placer;
import org.thalweg.planning.layout.RoadRoutes;
import org.thalweg.planning.layout.TurnRepair;

/** The edge problem of one run. It remembers the layouts that searches keep. */
public final class LayoutProblem implements EdgeProblem {
  private static final double NANOS_PER_SECOND = 1e9;

  private final RoadRoutes routes;
  private final Novelty novelty;
  private final Conflicts conflicts;
  private final Placer placer;
  private final TurnRepair turns;
  private final Supplier<GlobalPlacement> placements;
  private final SolveContext placing;
  private final Supplier<IterationSelector> selectors;
  private final Supplier<PipeDesigner> designers;
  private final Map<Drainage, Arrangement> kept = Collections.synchronizedMap(new WeakHashMap<>());
  private Optional<Placer.Placed> first = Optional.empty();
  private double placementSeconds;

  /**
   * Takes the means to make each solver, as a search may need none of them, or several.
   *
   * @param placing the context of the global placement
   */
  public LayoutProblem(
      RoadRoutes routes,
      Novelty novelty,
      Supplier<GlobalPlacement> placements,
      SolveContext placing,
      Supplier<IterationSelector> selectors,
      Supplier<PipeDesigner> designers) {
    this.routes = routes;
    this.novelty = novelty;
    this.placements = placements;
    this.placing = placing;
    this.selectors = selectors;
    this.designers = designers;
    conflicts = new Conflicts(routes);
    placer = new Placer(routes, conflicts);
    turns = new TurnRepair(routes, conflicts);
  }

  @Override
  public RoadGraph graph() {
    return routes.streets().graph();
  }

  @Override
  public double leastSlope() {
    RuleSet rules = routes.rules();
    double flow =
        rules.loads().designFlow(routes.intake(0).load(rules.loads(), rules.maxSpacing()));
    return rules.diameters().stream()
        .map(diameter -> rules.hydraulics().slopes(diameter, flow))
        .filter(slopes -> !slopes.isEmpty())
        .mapToDouble(SlopeRange::flattest)
        .findFirst()
        .orElse(0);
  }

  @Override
  public double leastDepth() {
    return routes.rules().leastDepth(routes.rules().diameters().get(0));
  }

  @Override
  public double price(Drainage drainage) {
    return priceOf(
        () ->
            kept(drainage)
                .orElseGet(() -> placer.place(drainage, placements.get(), placing).arrangement()),
        designers.get());
  }

  @Override
  public double quickPrice(Drainage drainage) {
    return priceOf(() -> placer.placeGreedily(own(drainage)), designers.get().quick());
  }

  @Override
  public Draft draft(Drainage drainage) {
    return draftOf(kept(drainage).orElseGet(() -> place(drainage)));
  }

  LayoutDraft draftOf(Arrangement start) {
    return new LayoutDraft(
        this, routes, conflicts, new RoadDesigner(routes, designers.get().quick()), start);
  }

  @Override
  public IterationSelector newIterationSelector() {
    return new GuardedIterationSelector(selectors.get());
  }

  /** The layout of a drainage that a draft kept. */
  public Optional<Arrangement> kept(Drainage drainage) {
    return Optional.ofNullable(kept.get(own(drainage)));
  }

  /** Places the manholes of a drainage, as the run's placement stage. */
  public synchronized Arrangement place(Drainage drainage) {
    long start = System.nanoTime();
    Placer.Placed placed = placer.place(own(drainage), placements.get(), placing);
    placementSeconds += (System.nanoTime() - start) / NANOS_PER_SECOND;
    if (first.isEmpty()) {
      first = Optional.of(placed);
    }
    return placed.arrangement();
  }

  /** The first placement: that of the plan, or of the plan that a search began from. */
  public synchronized Optional<Placer.Placed> firstPlacement() {
    return first;
  }

  /** The time spent in {@link #place}. */
  public synchronized double placementSeconds() {
    return placementSeconds;
  }

  public RoadRoutes routes() {
    return routes;
  }

  public Placer placer() {
    return placer;
  }

  public TurnRepair turns() {
    return turns;
  }

  /**
   * Eases the sharp turns that a search has left. Remedies are priced by their designs, since one
   * that looks cheap on easy ground may take away the manhole that spares a lift station.
   */
  public Arrangement mendTurns(Arrangement searched) {
    if (turns.fine(searched) == 0) {
      return searched;
    }
    RoadDesigner designer = new RoadDesigner(routes, designers.get().quick());
    return turns.pricedBy(new DesignedPricing(routes, designer, searched)).mend(searched);
  }

  /** What a layout costs on top of its design, for being too like an earlier plan. */
  double penalty(Arrangement layout) {
    return routes.manholeCost() * novelty.penalty(graph(), layout)
        + (routes.corridor().surroundings().isEmpty() ? 0 : layout.fine());
  }

  Drainage keep(Arrangement layout) {
    Drainage drainage = layout.drainage();
    kept.put(drainage, layout);
    return drainage;
  }

  private double priceOf(Supplier<Arrangement> placement, PipeDesigner designer) {
    try {
      Arrangement layout = placement.get();
      return Repricing.whole(graph(), new RoadDesigner(routes, designer), layout).cost
          + penalty(layout)
          + turns.fine(layout);
    } catch (NoPlan none) {
      if (none.status() == Status.UNSUPPORTED) {
        throw none;
      }
      return Double.POSITIVE_INFINITY;
    }
  }

  /** Returns a drainage, having checked that it is of this problem's graph. */
  public Drainage own(Drainage drainage) {
    if (drainage.graph() != graph()) {
      throw new IllegalArgumentException("The drainage is of another graph");
    }
    return drainage;
  }
}

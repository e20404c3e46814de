package org.thalweg.planning.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.check.Rule;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.engineering.loads.SiteLoads;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Layout;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Ground;
import org.thalweg.model.terrain.Grounds;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.Status;
import org.thalweg.planning.design.PipeDesigner;
import org.thalweg.planning.edges.Drainage;
import org.thalweg.planning.edges.EdgeSelector;
import org.thalweg.planning.layout.Arrangement;
import org.thalweg.planning.layout.LayoutWriter;
import org.thalweg.planning.layout.NoPlan;
import org.thalweg.planning.layout.Placer;
import org.thalweg.planning.layout.RoadRoutes;
import org.thalweg.planning.layout.SolverFault;
import org.thalweg.planning.local.LocalPlacement;
import org.thalweg.planning.routing.CentrelineBand;
import org.thalweg.planning.routing.Corridor;
import org.thalweg.planning.search.LayoutProblem;
import org.thalweg.planning.search.Novelty;
import org.thalweg.planning.streets.Streets;

/** One run from streets to a checked plan. */
final class PlanRun {
  /** The share of a time limit that global placement may use, so that a search has time too. */
  private static final double PLACEMENT_SHARE = 0.4;

  /** The seconds of a time limit that are kept for designing, checking and writing each road. */
  private static final double FINISH_PER_ROAD = 0.0035;

  /** So many lift stations are likely to stand in a row. */
  private static final int MANY_LIFTS = 4;

  private final Site site;
  private final Alternative start;
  private final Novelty novelty;
  private final PlanSettings settings;
  private final RuleSet rules;
  private final Solvers solvers;
  private final IProgressMonitor monitor;
  private final Monitors.Quiet cancel;
  private final SolveContext quiet;
  private final Room room;
  private PlanResult result = new PlanResult();

  /**
   * Prepares a run that keeps away from earlier plans, and ends its searches after some seconds.
   */
  PlanRun(Site site, Alternative start, Novelty novelty, double seconds, IProgressMonitor monitor)
      throws InputException {
    this.novelty = novelty;
    this.site = site;
    this.start = start;
    this.monitor = monitor;
    settings = PlanSettings.of(start);
    cancel = new Monitors.Quiet(monitor);
    quiet = settings.context(cancel).withTimeLimit(seconds);
    rules = Steering.apply(RuleSets.of(start), settings);
    solvers = new Solvers(settings, Stage.ALL);
    room = new Room(site, start);
  }

  PlanResult run() throws InputException, SolverException {
    SubMonitor progress = SubMonitor.convert(monitor, 100);
    try {
      plan(progress);
    } catch (NoPlan none) {
      result.end(none.status(), Objects.toString(none.getMessage(), ""));
    } catch (OperationCanceledException cancelled) {
      result.end(Status.CANCELLED, "");
    } catch (SolverFault fault) {
      throw solvers.blame(fault);
    }
    result.alternative().map(Alternative::getDesign).ifPresent(this::suggestForceMains);
    return result;
  }

  private void suggestForceMains(Design design) {
    int lifts = design.getLiftStations().size();
    if (lifts >= MANY_LIFTS && rules.forceMains().isEmpty()) {
      result.warn(
          "The plan has "
              + lifts
              + " lift stations. A force main could replace several in a row, but the rules allow"
              + " none. If the authority does, set force-mains = yes under [pumping] in a rule file.");
    }
  }

  RoadRoutes routes() throws InputException {
    Corridor corridor = Corridor.of(site.getNeighborhood().getCorridor(), rules.curbClearance());
    Ground ground = Grounds.of(site.getTerrain());
    corridor =
        CentrelineBand.of(corridor, site.getNeighborhood(), rules, Streets.pins(start.getLayout()))
            .around(room.surroundings(corridor, ground));
    Streets streets =
        Streets.of(site.getNeighborhood(), start.getLayout(), corridor, rules, ground);
    return RoadRoutes.of(
            streets,
            corridor,
            rules,
            settings.candidates(),
            localPlacement(),
            context(Stage.LOCAL_PLACEMENT))
        .loadedBy(SiteLoads.of(site, rules.loads()));
  }

  LocalPlacement localPlacement() {
    return solvers.create(Stage.LOCAL_PLACEMENT);
  }

  SolveContext context(Stage<?> stage) {
    return solvers.context(stage, quiet);
  }

  LayoutProblem problem(RoadRoutes routes) {
    Map<RuleSet, PipeDesigner> kernels = new ConcurrentHashMap<>();
    return new LayoutProblem(
        routes,
        novelty,
        () -> solvers.create(Stage.GLOBAL_PLACEMENT),
        context(Stage.GLOBAL_PLACEMENT).withTimeLimit(PLACEMENT_SHARE * quiet.secondsLeft()),
        () -> solvers.iterationSelector(quiet),
        () -> kernels.computeIfAbsent(rules, solvers::kernel));
  }

  Outcome<Drainage> select(LayoutProblem problem, IProgressMonitor part) {
    EdgeSelector selector = solvers.create(Stage.EDGE_SELECTION);
    SolveContext context =
        context(Stage.EDGE_SELECTION)
            .withMonitor(part)
            .withTimeLimit(quiet.secondsLeft() - FINISH_PER_ROAD * problem.graph().roadCount());
    return SolverFault.guard(
        EdgeSelector.class,
        () -> {
          Outcome<Drainage> outcome = selector.select(problem, context);
          outcome.solution().ifPresent(problem::own);
          return outcome;
        });
  }

  private void plan(SubMonitor progress) throws InputException {
    Stopwatch watch = new Stopwatch();
    progress.subTask("Finding room for the manholes");
    RoadRoutes routes = routes();
    routes.streets().warnings().forEach(result::warn);
    LayoutProblem problem = problem(routes);
    result.addTime("placement", watch.lap());
    progress.worked(5);

    progress.subTask("Choosing how the streets drain");
    Outcome<Drainage> selected =
        select(problem, Monitors.listening(progress.newChild(80), monitor));
    result.addTime("edge_selection", watch.lap() - problem.placementSeconds());
    result.addTime("placement", problem.placementSeconds());
    Drainage drainage = NoPlan.unlessSolved(selected);
    result.note(Notes.of(solvers.descriptor(Stage.EDGE_SELECTION), selected));

    progress.subTask("Placing the manholes");
    Arrangement layout =
        problem
            .kept(drainage)
            .map(problem::mendTurns)
            .orElseGet(() -> place(problem, drainage, selected.status()));
    if (!novelty.allows(problem.graph(), layout)) {
      throw new NoPlan(Status.INFEASIBLE, "No further plan really differs from those found.");
    }
    problem.firstPlacement().ifPresent(this::notePlacement);
    LayoutWriter.Written written = LayoutWriter.write(layout, routes);
    Alternative plan = alternativeOf(written.layout());
    result.addTime("placement", watch.lap());
    progress.worked(10);

    progress.subTask("Sizing the pipes");
    design(plan, progress.newChild(5));
    if (!monitor.isCanceled() && room.growsToFit(result)) {
      planAgain(progress);
      return;
    }
    novelty.avoid(problem.graph(), layout);
    boolean searched = problem.kept(drainage).isPresent();
    // Another layout seldom helps where a street is too narrow, so that is worth no overtime.
    boolean narrow =
        result.findings().stream().anyMatch(found -> found.rule() == Rule.NARROW_STREET);
    if (!result.isLegal()
        && !(narrow && quiet.secondsLeft() <= 0)
        && !monitor.isCanceled()
        && searched
        && retreat(problem, drainage, routes)) {
      return;
    }
    placeAgain(new SecondPlacement(this, routes, layout, searched), written);
  }

  /** With room for wider pipes. The first plan stands if that fails, or is cancelled. */
  private void planAgain(SubMonitor progress) throws InputException {
    PlanResult first = result;
    result = new PlanResult();
    first.seconds().forEach(result::addTime);
    try {
      plan(progress.setWorkRemaining(100));
    } catch (NoPlan | OperationCanceledException stopped) {
      result = first;
    }
  }

  /** Designs and checks a layout, and leaves the run's own result as it is. */
  PlanResult trial(Layout layout) throws InputException {
    PlanResult trial = new PlanResult();
    new Designing(site, settings, solvers).complete(alternativeOf(layout), quiet, trial);
    return trial;
  }

  private void placeAgain(SecondPlacement second, LayoutWriter.Written written)
      throws InputException {
    Stopwatch watch = new Stopwatch();
    try {
      if (!monitor.isCanceled()) {
        second.improve(written, result);
      }
    } catch (NoPlan | OperationCanceledException stopped) {
      // The first plan stands.
      result.end(monitor.isCanceled() ? Status.CANCELLED : Status.FEASIBLE, "");
    }
    result.addTime("placement", watch.lap());
  }

  /**
   * A search keeps the rules road by road, but the checker judges the whole. Where they disagree, a
   * dearer plan that is legal is worth more: the same tree placed afresh, or else the search's
   * start.
   */
  private boolean retreat(LayoutProblem problem, Drainage drainage, RoadRoutes routes)
      throws InputException {
    List<Arrangement> layouts = new ArrayList<>(List.of(problem.place(drainage)));
    problem.firstPlacement().ifPresent(first -> layouts.add(first.arrangement()));
    for (Arrangement layout : layouts) {
      LayoutWriter.Written written = LayoutWriter.write(layout, routes);
      PlanResult trial = trial(written.layout());
      if (trial.isLegal()) {
        result.setPlan(trial.alternative().orElseThrow(), trial.findings());
        result.end(Status.FEASIBLE, "");
        result.warn(
            "The search's cheapest layout broke a rule, so a dearer one that does not is kept.");
        placeAgain(new SecondPlacement(this, routes, layout, false), written);
        return true;
      }
    }
    return false;
  }

  private Arrangement place(LayoutProblem problem, Drainage drainage, Status selection) {
    if (selection != Status.CANCELLED) {
      return problem.place(drainage);
    }
    cancel.ignoreCancel();
    return problem.placer().placeGreedily(drainage);
  }

  private void notePlacement(Placer.Placed placed) {
    result.setPlacementOptimal(placed.outcome().status() == Status.OPTIMAL);
    result.note(Notes.of(solvers.descriptor(Stage.GLOBAL_PLACEMENT), placed.outcome()));
  }

  private void design(Alternative plan, IProgressMonitor part) throws InputException {
    if (!monitor.isCanceled()) {
      new Designing(site, settings, solvers).complete(plan, quiet.withMonitor(part), result);
    }
    if (result.alternative().isEmpty()) {
      // A cancel keeps the best layout so far, which the default solver designs in a moment.
      Solvers standard = new Solvers(PlanSettings.standard(), List.of(Stage.DESIGN));
      new Designing(site, settings, standard).complete(plan, SolveContext.standard(), result);
    }
    if (result.failure().isEmpty()) {
      result.end(monitor.isCanceled() ? Status.CANCELLED : Status.FEASIBLE, "");
    }
  }

  private Alternative alternativeOf(Layout layout) throws InputException {
    Alternative plan = SewerFactory.eINSTANCE.createAlternative();
    plan.setId(start.getId());
    plan.setName(start.getName());
    plan.setNotes(start.getNotes());
    plan.setAround(start.getAround());
    RuleSource.of(start).applyTo(plan);
    plan.getSettings().putAll(settings.toRecord());
    DistinctIds.give(site, start, layout);
    plan.setLayout(layout);
    return plan;
  }
}

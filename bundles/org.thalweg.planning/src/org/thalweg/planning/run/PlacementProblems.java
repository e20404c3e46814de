package org.thalweg.planning.run;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.edges.Drainage;
import org.thalweg.planning.edges.EdgeProblem;
import org.thalweg.planning.global.CostNetwork;
import org.thalweg.planning.layout.NoPlan;
import org.thalweg.planning.layout.RoadRoutes;
import org.thalweg.planning.local.LocalPlacement;
import org.thalweg.planning.routing.RoadRouter;
import org.thalweg.planning.search.LayoutProblem;
import org.thalweg.planning.search.Novelty;

/** The problems that a run would give its solvers, for tests and the benchmark. */
public final class PlacementProblems {
  private final PlanRun run;
  private final RoadRoutes routes;
  private final LayoutProblem problem;

  private PlacementProblems(PlanRun run) throws InputException {
    this.run = run;
    routes = run.routes();
    problem = run.problem(routes);
  }

  /** The problems of a site, with the outfalls, rules and settings of an alternative. */
  public static PlacementProblems of(Site site, Alternative start) throws InputException {
    return new PlacementProblems(
        new PlanRun(
            site, start, new Novelty(), Double.POSITIVE_INFINITY, new NullProgressMonitor()));
  }

  public EdgeProblem edges() {
    return problem;
  }

  /** What the chosen edge selector makes of the streets. */
  public Drainage drainage() {
    return NoPlan.unlessSolved(run.select(problem, new NullProgressMonitor()));
  }

  /** The problem of global placement for that drainage. */
  public CostNetwork network() {
    return problem.placer().network(drainage(), run.context(Stage.GLOBAL_PLACEMENT));
  }

  /** A router for each road, none of which has worked anything out yet. */
  public List<RoadRouter> newRouters() {
    LocalPlacement solver = run.localPlacement();
    return IntStream.range(0, problem.graph().roadCount())
        .filter(road -> !problem.graph().isFixed(road))
        .mapToObj(road -> routes.newRouter(road, solver, run.context(Stage.LOCAL_PLACEMENT)))
        .toList();
  }
}

package org.thalweg.planning.search;

import java.util.Optional;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.edges.RoadGraph;
import org.thalweg.planning.layout.Arrangement;
import org.thalweg.planning.layout.Curves;
import org.thalweg.planning.layout.RoadRoutes;
import org.thalweg.planning.layout.Run;
import org.thalweg.planning.layout.RunEdits;

/**
 * Takes manholes out of a finished layout, by means that a search does not have: a wider spacing
 * where the pipes came out large, and curved pipes. Each change must lower the designed cost.
 */
public final class Thinning {
  /** Where a whole pipeline cannot be bent at a profit, stretches of so many pipes are tried. */
  private static final int LONGEST_STRETCH = 4;

  private final LayoutProblem problem;
  private final RoadRoutes routes;
  private final RoadGraph graph;
  private final RunEdits edits;
  private final Curves curves;
  private final LayoutDraft draft;
  private final SolveContext context;

  /** The problem's routes have each road's own spacing. */
  public Thinning(LayoutProblem problem, Arrangement start, SolveContext context) {
    this.problem = problem;
    this.context = context;
    routes = problem.routes();
    graph = problem.graph();
    edits = new RunEdits(routes);
    curves = new Curves(routes);
    draft = problem.draftOf(start);
  }

  public double cost() {
    return draft.cost();
  }

  public Arrangement layout() {
    return draft.layout();
  }

  /** Routes afresh each road that has a wider spacing, and moves its junctions if that helps. */
  public Thinning widen() {
    for (int road = 0; road < graph.roadCount() && !context.shouldStop(); road++) {
      if (routes.spacing(road) > routes.rules().maxSpacing()) {
        edits.reroute(layout(), road, layout().run(road).cut()).ifPresent(this::offerEased);
        for (int node : new int[] {graph.start(road), graph.end(road)}) {
          for (int candidate = 0; candidate < routes.candidates(node).size(); candidate++) {
            edits.moveJunction(layout(), node, candidate, true).ifPresent(this::offerEased);
          }
        }
      }
    }
    return this;
  }

  /** Comes last, since the other edits of a road make its pipes straight. */
  public Thinning bend() {
    for (int road = 0; road < graph.roadCount(); road++) {
      Run run = layout().run(road);
      // The far side of a cut is first, so that the numbers of the near side's points hold.
      bend(road, run.gap() + 1, run.last());
      bend(road, 0, run.gap());
    }
    return this;
  }

  private void bend(int road, int first, int last) {
    if (last - first < 2 || context.shouldStop()) {
      return;
    }
    int beyond = layout().run(road).last() - last;
    Optional<Arrangement> whole = curves.between(layout(), road, first, last);
    if (whole.isEmpty() || draft.improve(whole.get())) {
      return;
    }
    for (int pipes = 2; pipes <= Math.min(LONGEST_STRETCH, last - first - 1); pipes++) {
      for (int from = first; from + pipes <= layout().run(road).last() - beyond; from++) {
        curves.between(layout(), road, from, from + pipes).ifPresent(draft::improve);
      }
    }
  }

  private void offerEased(Arrangement changed) {
    if (changed.manholes() < layout().manholes() && !draft.improve(changed)) {
      draft.improve(problem.turns().ease(layout(), changed));
    }
  }
}

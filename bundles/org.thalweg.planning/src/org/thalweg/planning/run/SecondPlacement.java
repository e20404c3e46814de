package org.thalweg.planning.run;

import java.util.Arrays;
import java.util.Optional;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.Rule;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.layout.Arrangement;
import org.thalweg.planning.layout.LayoutWriter;
import org.thalweg.planning.layout.LayoutWriter.Written;
import org.thalweg.planning.layout.RoadRoutes;
import org.thalweg.planning.search.LayoutProblem;
import org.thalweg.planning.search.Thinning;
import org.thalweg.planning.streets.Streets;

/**
 * Places the manholes again once sizes are known: with each road's own spacing, and with curved
 * pipes where the rules allow them. The new plan is kept only if it is legal and cheaper.
 */
final class SecondPlacement {
  /**
   * A longer pipe may come out smaller. Its road then takes that size's spacing, in a new round.
   */
  private static final int ROUNDS = 4;

  private final PlanRun run;
  private final RoadRoutes routes;
  private final Arrangement first;
  private final boolean searched;

  /**
   * Prepares to improve a layout.
   *
   * @param searched whether a search has moved its manholes, which a fresh placement would undo
   */
  SecondPlacement(PlanRun run, RoadRoutes routes, Arrangement first, boolean searched) {
    this.run = run;
    this.routes = routes;
    this.first = first;
    this.searched = searched;
  }

  /** Gives a result a better plan than that of the first layout, if there is one. */
  void improve(Written written, PlanResult result) throws InputException {
    Optional<Design> before = result.alternative().map(Alternative::getDesign);
    if (before.isEmpty()) {
      return;
    }
    double[] spacings = spacings(written, before.get());
    for (int round = 1; round <= ROUNDS; round++) {
      Arrangement layout = place(spacings);
      if (layout == first) {
        return;
      }
      Written again = LayoutWriter.write(layout, routes);
      PlanResult trial = run.trial(again.layout());
      Optional<Design> after = trial.alternative().map(Alternative::getDesign);
      if (after.isPresent() && errors(trial) <= errors(result) && !breaksSpacing(trial)) {
        if (price(after.get()) < price(before.get())) {
          result.setPlan(trial.alternative().orElseThrow(), trial.findings());
          result.setPlacementOptimal(false);
        }
        return;
      }
      double[] earned = after.map(design -> spacings(again, design)).orElse(spacings);
      double[] tried = spacings.clone();
      boolean givesUp = round + 1 == ROUNDS || !breaksSpacing(trial);
      Arrays.setAll(
          spacings,
          road -> givesUp ? routes.rules().maxSpacing() : Math.min(tried[road], earned[road]));
      if (Arrays.equals(spacings, tried)) {
        return;
      }
    }
  }

  private Arrangement place(double[] spacings) {
    boolean wider = Arrays.stream(spacings).anyMatch(each -> each > routes.rules().maxSpacing());
    boolean curved = routes.rules().alignment().allowsCurves();
    if (!wider && !curved) {
      return first;
    }
    SolveContext context = run.context(Stage.LOCAL_PLACEMENT);
    LayoutProblem problem =
        run.problem(routes.withSpacings(spacings, run.localPlacement(), context));
    Thinning best = new Thinning(problem, first, context).widen();
    if (wider && !searched && !context.shouldStop()) {
      Thinning fresh = new Thinning(problem, problem.place(first.drainage()), context);
      best = fresh.cost() < best.cost() ? fresh : best;
    }
    return (curved ? best.bend() : best).layout();
  }

  /** For each road, the spacing that is legal for every size in it. */
  private double[] spacings(Written written, Design design) {
    RuleSet rules = routes.rules();
    double[] spacings = new double[routes.streets().graph().roadCount()];
    Arrays.fill(spacings, Double.POSITIVE_INFINITY);
    for (PipeDesign sized : design.getPipes()) {
      int road = written.roads().get(sized.getPipe());
      spacings[road] = Math.min(spacings[road], rules.maxSpacing(sized.getDiameter()));
    }
    return Arrays.stream(spacings)
        .map(spacing -> Double.isFinite(spacing) ? spacing : rules.maxSpacing())
        .toArray();
  }

  /** Solvers keep the spacing even where it is advisory. A locked pipe is not theirs to shorten. */
  private static boolean breaksSpacing(PlanResult trial) {
    return trial.findings().stream()
        .filter(finding -> finding.rule() == Rule.SPACING)
        .flatMap(finding -> finding.subjects().stream())
        .anyMatch(subject -> subject instanceof Pipe pipe && !Streets.isKept(pipe));
  }

  private static long errors(PlanResult result) {
    return result.findings().stream().filter(Finding::isError).count();
  }

  private static double price(Design design) {
    return design.getCost() + design.getUpkeep();
  }
}

package org.thalweg.edgeselection;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.edges.Draft;
import org.thalweg.planning.edges.Drainage;
import org.thalweg.planning.edges.EdgeProblem;
import org.thalweg.planning.edges.EdgeSelector;

/** Simulated annealing over whole layouts, from the cheapest of the shortest-path forests. */
public final class AnnealingSelector implements EdgeSelector {
  @Override
  public Outcome<Drainage> select(EdgeProblem problem, SolveContext context) {
    Incumbent best = new Incumbent(context);
    List<Drainage> starts = ShortestPaths.all(problem).stream().map(Forest::toDrainage).toList();
    Draft draft = problem.draft(cheapest(starts, problem::quickPrice, context));
    Drainage first = draft.keep();
    best.offer(first, draft.cost());
    if (Double.isInfinite(draft.cost()) || problem.graph().roadCount() == 0) {
      return best.outcome();
    }
    double start = draft.cost();
    Annealing annealing = new Annealing(draft, problem.newIterationSelector(), best, context);
    annealing.run(context.settings().number("effort"));
    // Quick prices can miss a design that just avoids a lift station, so the exact ones decide.
    Drainage cheapest =
        context.isCancelled()
            ? best.drainage()
            : cheapest(List.of(best.drainage(), first), problem::price, context);
    return (context.isCancelled() ? Outcome.cancelled(cheapest) : Outcome.feasible(cheapest))
        .withStatistic("start", start)
        .withStatistic("moves", annealing.tried())
        .withStatistic("made", annealing.made());
  }

  private static Drainage cheapest(
      List<Drainage> drainages, ToDoubleFunction<Drainage> price, SolveContext context) {
    double[] prices = new double[drainages.size()];
    context.forEach(
        prices.length, index -> prices[index] = price.applyAsDouble(drainages.get(index)));
    int cheapest = 0;
    for (int index = 1; index < prices.length; index++) {
      cheapest = prices[index] < prices[cheapest] ? index : cheapest;
    }
    return drainages.get(cheapest);
  }
}

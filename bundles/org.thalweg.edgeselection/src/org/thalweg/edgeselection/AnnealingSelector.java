package org.thalweg.edgeselection;

import java.util.List;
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
    Draft draft = problem.draft(cheapestStart(problem, context));
    best.offer(draft.keep(), draft.cost());
    if (Double.isInfinite(draft.cost()) || problem.graph().roadCount() == 0) {
      return best.outcome();
    }
    double start = draft.cost();
    Annealing annealing = new Annealing(draft, problem.newIterationSelector(), best, context);
    annealing.run(context.number("effort"));
    return best.outcome()
        .withStatistic("start", start)
        .withStatistic("moves", annealing.tried())
        .withStatistic("serial", annealing.serial)
        .withStatistic("made", annealing.made());
  }

  private static Drainage cheapestStart(EdgeProblem problem, SolveContext context) {
    List<Drainage> starts = ShortestPaths.all(problem).stream().map(Forest::toDrainage).toList();
    double[] prices = new double[starts.size()];
    context.forEach(prices.length, index -> prices[index] = problem.quickPrice(starts.get(index)));
    int cheapest = 0;
    for (int index = 1; index < prices.length; index++) {
      cheapest = prices[index] < prices[cheapest] ? index : cheapest;
    }
    return starts.get(cheapest);
  }
}

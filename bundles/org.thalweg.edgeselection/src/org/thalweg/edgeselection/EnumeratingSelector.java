package org.thalweg.edgeselection;

import java.util.List;
import java.util.Locale;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.edges.Drainage;
import org.thalweg.planning.edges.EdgeProblem;
import org.thalweg.planning.edges.EdgeSelector;

/** Prices every drainage whose cuts lie at road ends. Counts them first, and refuses too many. */
public final class EnumeratingSelector implements EdgeSelector {
  private static final int BATCH = 16;

  @Override
  public Outcome<Drainage> select(EdgeProblem problem, SolveContext context) {
    AllDrainages all = new AllDrainages(problem.graph());
    int limit = context.settings().integer("limit");
    if (Math.pow(2, all.chords()) > limit) {
      return tooMany("at least 2^" + all.chords(), limit);
    }
    if (all.count() > limit) {
      return tooMany(String.format(Locale.ROOT, "%,.0f", all.count()), limit);
    }
    List<Drainage> drainages = all.list();
    Incumbent best = new Incumbent(context);
    Drainage shortest = ShortestPaths.byLength(problem.graph()).toDrainage();
    best.offer(shortest, problem.price(shortest));
    int priced = 0;
    while (priced < drainages.size() && !context.shouldStop()) {
      List<Drainage> batch = drainages.subList(priced, Math.min(priced + BATCH, drainages.size()));
      double[] prices = new double[batch.size()];
      context.forEach(prices.length, index -> prices[index] = problem.price(batch.get(index)));
      for (int index = 0; index < prices.length; index++) {
        best.offer(batch.get(index), prices[index]);
      }
      priced += batch.size();
    }
    Outcome<Drainage> outcome =
        priced == drainages.size() ? Outcome.optimal(best.drainage()) : best.outcome();
    return outcome.withStatistic("trees", drainages.size()).withStatistic("priced", priced);
  }

  private static Outcome<Drainage> tooMany(String count, int limit) {
    return Outcome.unsupported(
        String.format(
            Locale.ROOT,
            "These streets can drain in %s ways, and enumerate tries at most %,d. Use annealing,"
                + " or raise edge-selection.limit.",
            count,
            limit));
  }
}

package org.thalweg.placement.global;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.global.Choice;
import org.thalweg.planning.global.CostNetwork;
import org.thalweg.planning.global.GlobalPlacement;

/**
 * Proves an optimum by {@link Elimination} after a {@link Reduction}. It works out its need of
 * memory first, and refuses a network that is too wide. Stopped early, it falls back on greedy.
 */
public final class EliminationPlacement implements GlobalPlacement {
  private static final long MEGABYTE = 1 << 20;

  @Override
  public Outcome<Choice> solve(CostNetwork costs, SolveContext context) {
    Problem problem = new Problem(costs);
    Effort effort = Effort.unlimited(context);
    Reduction reduction = Reduction.of(problem.network(), effort);
    long megabytes =
        Math.min(
            context.settings().integer("memory"), Runtime.getRuntime().maxMemory() / 2 / MEGABYTE);
    List<Solution> solutions = new ArrayList<>();
    int width = 0;
    double entries = 0;
    for (Network piece : reduction.pieces()) {
      Optional<int[]> choice = Optional.empty();
      if (!effort.isOver()) {
        Optional<EliminationOrder> order =
            EliminationOrder.minFill(piece, megabytes * MEGABYTE / Double.BYTES, effort);
        if (order.isEmpty()) {
          return Outcome.unsupported(refusal(piece, megabytes));
        }
        width = Math.max(width, order.get().width());
        entries += order.get().entries();
        choice = Elimination.solve(piece, order.get(), effort);
      }
      solutions.add(
          choice
              .map(Solution::optimal)
              .orElseGet(() -> Solution.unproved(piece, Greedy.choose(piece))));
    }
    return problem
        .outcome(reduction.joined(solutions), context)
        .withStatistic("pieces", solutions.size())
        .withStatistic("width", width)
        .withStatistic("table entries", entries);
  }

  private static String refusal(Network piece, long megabytes) {
    return String.format(
        Locale.ROOT,
        "%d intersections depend on each other too closely for elimination: its tables would take"
            + " more than %d MB. Use the placement \"auto\", or fewer candidates.",
        piece.size(),
        megabytes);
  }
}

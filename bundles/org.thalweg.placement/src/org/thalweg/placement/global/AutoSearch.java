package org.thalweg.placement.global;

import java.util.Optional;
import org.thalweg.planning.SolveContext;

/**
 * Solves each piece of a network by the cheapest means that works, within one budget of effort.
 *
 * <ol>
 *   <li>A narrow piece goes straight to {@link Elimination}.
 *   <li>Otherwise {@link DualAscent} gives a bound, and {@link WindowSearch} a choice near it.
 *   <li>If the gap between them rules out many candidates, the rest is solved afresh.
 *   <li>If not, {@link CoreSearch} solves the doubtful spots, each by these same steps.
 *   <li>What is still open gets elimination with larger tables, or failing that, larger windows.
 * </ol>
 *
 * <p>CP-SAT has no place here: on what these steps leave open, it is slow and proves no more.
 */
final class AutoSearch {
  /** The steps that one unit of the "effort" setting allows. */
  static final double STEPS_PER_UNIT = 3e8;

  private static final double NARROW_ENTRIES_PER_VARIABLE = 2_000;
  private static final double MAX_ENTRIES = 8e6;
  private static final int WINDOW = 12;
  private static final int LARGE_WINDOW = 40;

  /** Pruning must leave at most this share of the costs to be worth a fresh start. */
  private static final double WORTHWHILE_SHARE = 0.7;

  private final Effort effort;

  AutoSearch(Effort effort) {
    this.effort = effort;
  }

  /** A search that goes on past the time limit, for when there is no legal choice yet. */
  static AutoSearch regardlessOfTime(SolveContext context) {
    return new AutoSearch(new Effort(STEPS_PER_UNIT, context::isCancelled));
  }

  Solution solve(Network network) {
    return Reduction.of(network, effort).solve(this::solvePiece);
  }

  private Solution solvePiece(Network piece) {
    if (piece.size() == 1) {
      return Solution.optimal(new int[] {Costs.cheapest(piece.own(0))});
    }
    if (effort.isOver()) {
      return Solution.unproved(piece, Greedy.choose(piece));
    }
    return eliminated(piece, NARROW_ENTRIES_PER_VARIABLE * piece.size())
        .orElseGet(() -> solveWide(effort.within(0.5, () -> DualAscent.slack(piece, effort))));
  }

  private Solution solveWide(Network slack) {
    int[] first = Greedy.choose(slack, Orders.around(slack, 0, slack.size()));
    Solution best = Solution.unproved(slack, WindowSearch.improved(slack, first, WINDOW, effort));
    if (best.isOptimal() || effort.isOver()) {
      return best;
    }
    Part pruned = Pruning.against(slack, best.choice(), effort);
    if (pruned.network().entries() < WORTHWHILE_SHARE * slack.entries()) {
      return best.merged(pruned.widened(solve(pruned.network())), slack);
    }
    Solution joined =
        effort.within(0.7, () -> CoreSearch.solve(slack, best.choice(), this::solveCore, effort));
    if (joined.isOptimal()) {
      return joined;
    }
    return eliminated(slack, MAX_ENTRIES).orElseGet(() -> polished(slack, best, joined));
  }

  /** The cores' choice may be dear along their borders and yet, once mended, the better start. */
  private Solution polished(Network slack, Solution best, Solution joined) {
    int[] mended = WindowSearch.improved(slack, joined.choice(), WINDOW, effort);
    int[] start = slack.cheaper(best.choice(), mended);
    int[] choice = WindowSearch.improved(slack, start, LARGE_WINDOW, effort);
    return Solution.above(joined.bound(slack), slack, choice);
  }

  private Solution solveCore(Network core, int[] start) {
    Part pruned = Pruning.against(core, start, effort);
    return Solution.unproved(core, start).merged(pruned.widened(solve(pruned.network())), core);
  }

  private Optional<Solution> eliminated(Network piece, double maxEntries) {
    return EliminationOrder.minFill(piece, Math.min(maxEntries, MAX_ENTRIES), effort)
        .filter(order -> order.steps() <= effort.left())
        .flatMap(order -> Elimination.solve(piece, order, effort))
        .map(Solution::optimal);
  }
}

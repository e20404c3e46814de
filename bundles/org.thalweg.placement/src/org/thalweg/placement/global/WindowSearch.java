package org.thalweg.placement.global;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Improves a choice by solving small windows of the network exactly, while the variables around
 * them stay as they are. It looks only where the choice has {@linkplain DualAscent#slack slack}.
 */
final class WindowSearch {
  private static final double MAX_ENTRIES = 50_000;

  private final Network slack;
  private final int[] choice;
  private final Effort effort;

  private WindowSearch(Network slack, int[] start, Effort effort) {
    this.slack = slack;
    this.effort = effort;
    choice = start.clone();
  }

  /** A choice that is no dearer, and that no window of about this many variables improves. */
  static int[] improved(Network slack, int[] start, int window, Effort effort) {
    WindowSearch search = new WindowSearch(slack, start, effort);
    BitSet waiting = new BitSet();
    waiting.set(0, slack.size());
    while (!waiting.isEmpty() && !effort.isOver()) {
      int centre = waiting.nextSetBit(0);
      waiting.clear(centre);
      if (search.hasSlack(centre)) {
        int[] nearest = Orders.around(slack, centre, window);
        if (search.improve(nearest)) {
          Arrays.stream(nearest).forEach(waiting::set);
        }
        // Windows around the next few variables would be much the same.
        Arrays.stream(nearest, 0, nearest.length / 3).forEach(waiting::clear);
      }
    }
    return search.choice;
  }

  private boolean hasSlack(int variable) {
    double sum = slack.own(variable)[choice[variable]];
    for (Network.Arc arc : slack.arcs(variable)) {
      sum += arc.costs()[choice[variable]][choice[arc.other()]];
    }
    return sum > Costs.TOLERANCE;
  }

  /** Solves a window, or its inner part if it is too wide, and tells whether that saved cost. */
  private boolean improve(int[] nearest) {
    Part window = Part.held(slack, Arrays.stream(nearest).sorted().toArray(), choice);
    Network network = window.network();
    effort.spend(6 * network.entries());
    int[] present = window.read(choice);
    Part pruned = Pruning.against(network, present, effort);
    Part survivors = Domination.survivors(pruned.network(), effort);
    Optional<int[]> best =
        EliminationOrder.minFill(survivors.network(), MAX_ENTRIES, effort)
            .flatMap(order -> Elimination.solve(survivors.network(), order, effort));
    if (best.isEmpty()) {
      return !effort.isOver() && improve(Arrays.copyOf(nearest, nearest.length * 2 / 3));
    }
    int[] found = pruned.widened(survivors.widened(Solution.optimal(best.get()))).choice();
    double before = network.cost(present);
    if (network.cost(found) >= before - Costs.TOLERANCE - Math.ulp(before) * network.size()) {
      return false;
    }
    window.write(found, choice);
    return true;
  }
}

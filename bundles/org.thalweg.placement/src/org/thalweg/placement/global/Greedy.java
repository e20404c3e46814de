package org.thalweg.placement.global;

import java.util.Arrays;

/**
 * Fixes one variable after another at the candidate that looks cheapest, taking each road to a
 * variable not yet fixed at its best (O'Connell, section 5.3.1). Reads each cost at most twice.
 */
final class Greedy {
  private static final int OPEN = -1;

  private Greedy() {}

  static int[] choose(Network network) {
    return choose(network, Orders.byDegree(network));
  }

  static int[] choose(Network network, int[] order) {
    int[] choice = new int[network.size()];
    Arrays.fill(choice, OPEN);
    for (int variable : order) {
      double[] estimates = network.own(variable).clone();
      for (Network.Arc arc : network.arcs(variable)) {
        int far = choice[arc.other()];
        for (int candidate = 0; candidate < estimates.length; candidate++) {
          double[] row = arc.costs()[candidate];
          estimates[candidate] += far == OPEN ? Costs.least(row) : row[far];
        }
      }
      choice[variable] = Costs.cheapest(estimates);
    }
    return choice;
  }
}

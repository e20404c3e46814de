package org.thalweg.placement.global;

import java.util.stream.IntStream;

/** Removes the candidates that cannot be part of any choice as cheap as a known one. */
final class Pruning {
  private Pruning() {}

  /** The candidates left. They include those of the known choice. */
  static Part against(Network network, int[] known, Effort effort) {
    double allowance = network.cost(known) - network.floor() + Costs.TOLERANCE;
    int[][] kept = new int[network.size()][];
    for (int variable = 0; variable < kept.length; variable++) {
      double[] excess = excess(network, variable);
      int chosen = known[variable];
      kept[variable] =
          IntStream.range(0, excess.length)
              .filter(candidate -> candidate == chosen || excess[candidate] <= allowance)
              .toArray();
    }
    effort.spend(6 * network.entries());
    return Part.narrowed(network, kept);
  }

  /** The least that each candidate of a variable adds to the network's floor. */
  private static double[] excess(Network network, int variable) {
    double[] excess = network.own(variable).clone();
    double floor = Costs.least(excess);
    for (Network.Arc arc : network.arcs(variable)) {
      floor += Costs.least(arc.costs());
      for (int candidate = 0; candidate < excess.length; candidate++) {
        excess[candidate] += Costs.least(arc.costs()[candidate]);
      }
    }
    for (int candidate = 0; candidate < excess.length; candidate++) {
      excess[candidate] -= floor;
    }
    return excess;
  }
}

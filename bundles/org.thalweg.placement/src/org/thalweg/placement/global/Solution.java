package org.thalweg.placement.global;

/**
 * A candidate for each variable of a {@link Network}.
 *
 * @param gap the most that it can cost above the optimum: 0 if it is proved best. Unlike a bound, a
 *     gap still holds when a constant is added to the costs, as reductions do.
 */
record Solution(int[] choice, double gap) {
  static Solution optimal(int[] choice) {
    return new Solution(choice, 0);
  }

  /** A choice, measured against a lower bound on its network's cost. */
  static Solution above(double bound, Network network, int[] choice) {
    double gap = network.cost(choice) - bound;
    return new Solution(choice, gap > Costs.TOLERANCE ? gap : 0);
  }

  /** A choice of which nothing is known beyond the network's floor. */
  static Solution unproved(Network network, int[] choice) {
    return above(network.floor(), network, choice);
  }

  boolean isOptimal() {
    return gap == 0;
  }

  double bound(Network network) {
    return network.cost(choice) - gap;
  }

  /** The cheaper choice of two solutions, with the higher of their bounds. */
  Solution merged(Solution other, Network network) {
    int[] best = network.cheaper(choice, other.choice);
    return isOptimal() || other.isOptimal()
        ? optimal(best)
        : above(Math.max(bound(network), other.bound(network)), network, best);
  }
}

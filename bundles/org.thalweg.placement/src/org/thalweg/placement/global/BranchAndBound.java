package org.thalweg.placement.global;

import java.util.Arrays;
import java.util.List;

/**
 * Depth-first search over the variables in a given order (O'Connell, section 5.3.2). A partial
 * choice is dropped when its estimate, which takes every road with an open end at its best, is no
 * lower than the best whole choice so far. Exponential in the worst case.
 */
final class BranchAndBound {
  private static final int OPEN = -1;

  private final Network network;
  private final boolean domination;
  private final Effort effort;

  /** By variable, arc and candidate: the least cost of the link. */
  private final double[][][] rowLeast;

  private final double[] linkLeast;
  private final int[] choice;
  private int[] best;
  private double bestCost;

  /**
   * Prepares a search.
   *
   * @param domination whether to skip, at every node, the candidates that are dominated there
   * @param effort is charged one step for each node
   */
  BranchAndBound(Network network, int[] start, boolean domination, Effort effort) {
    this.network = network;
    this.domination = domination;
    this.effort = effort;
    best = start;
    bestCost = network.cost(start);
    choice = new int[network.size()];
    linkLeast = network.links().stream().mapToDouble(link -> Costs.least(link.costs())).toArray();
    rowLeast = new double[network.size()][][];
    for (int variable = 0; variable < rowLeast.length; variable++) {
      rowLeast[variable] =
          network.arcs(variable).stream()
              .map(arc -> Arrays.stream(arc.costs()).mapToDouble(Costs::least).toArray())
              .toArray(double[][]::new);
    }
  }

  int[] best() {
    return best;
  }

  /** Searches for at most so many nodes, and tells whether {@link #best} is now proved. */
  boolean search(int[] order, double maxNodes) {
    if (order.length == 0) {
      return true;
    }
    double lastNode = effort.spent() + maxNodes;
    Arrays.fill(choice, OPEN);
    double[][] estimates = new double[order.length][];
    Arrays.setAll(estimates, level -> new double[network.candidates(order[level])]);
    estimate(order[0], network.floor(), estimates[0]);
    int depth = 0;
    while (depth >= 0) {
      int variable = order[depth];
      int candidate = nextPromising(variable, estimates[depth]);
      choice[variable] = candidate;
      if (candidate == OPEN) {
        depth--;
        continue;
      }
      if (effort.spent() >= lastNode || effort.isOver()) {
        return false;
      }
      effort.spend(1);
      if (depth == order.length - 1) {
        best = choice.clone();
        bestCost = estimates[depth][candidate];
      } else {
        estimate(order[depth + 1], estimates[depth][candidate], estimates[depth + 1]);
        depth++;
      }
    }
    return true;
  }

  private int nextPromising(int variable, double[] estimates) {
    for (int candidate = choice[variable] + 1; candidate < estimates.length; candidate++) {
      if (estimates[candidate] < bestCost - Costs.TOLERANCE
          && !(domination && isDominated(variable, candidate, estimates))) {
        return candidate;
      }
    }
    return OPEN;
  }

  /** Fills in what the estimate becomes when an open variable is fixed at each candidate. */
  private void estimate(int variable, double before, double[] estimates) {
    double[] own = network.own(variable);
    System.arraycopy(own, 0, estimates, 0, own.length);
    double rest = before - Costs.least(own);
    List<Network.Arc> arcs = network.arcs(variable);
    for (int index = 0; index < arcs.size(); index++) {
      Network.Arc arc = arcs.get(index);
      int far = choice[arc.other()];
      double counted = far == OPEN ? linkLeast[arc.link()] : Double.POSITIVE_INFINITY;
      for (int candidate = 0; candidate < own.length; candidate++) {
        double cost =
            far == OPEN ? rowLeast[variable][index][candidate] : arc.costs()[candidate][far];
        estimates[candidate] += cost;
        counted = cost < counted ? cost : counted;
      }
      rest -= counted;
    }
    for (int candidate = 0; candidate < own.length; candidate++) {
      estimates[candidate] += rest;
    }
  }

  /**
   * Whether a rival is as cheap however the open variables are fixed. The first of equals stays.
   */
  private boolean isDominated(int variable, int candidate, double[] estimates) {
    for (int rival = 0; rival < estimates.length; rival++) {
      boolean ahead =
          estimates[rival] < estimates[candidate]
              || estimates[rival] == estimates[candidate] && rival < candidate;
      if (ahead && leastSaving(variable, candidate, rival) >= 0) {
        return true;
      }
    }
    return false;
  }

  private double leastSaving(int variable, int candidate, int rival) {
    double saving = network.own(variable)[candidate] - network.own(variable)[rival];
    for (Network.Arc arc : network.arcs(variable)) {
      double[] costs = arc.costs()[candidate];
      double[] rivalCosts = arc.costs()[rival];
      int far = choice[arc.other()];
      saving += far == OPEN ? Costs.leastExcess(costs, rivalCosts) : costs[far] - rivalCosts[far];
    }
    return saving;
  }
}

package org.thalweg.placement.global;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Proves an optimum of a large network by solving only the spots where its relaxation is in doubt.
 *
 * <p>The variables are grouped into cores, at first of one each. Every core is solved without the
 * links that leave it. No {@linkplain DualAscent#slack slack} is negative, so the cores' optima add
 * up to a lower bound; and if the links between cores turn out to have no slack, they also form an
 * optimal choice. Where one has, its two cores are joined and solved again.
 */
final class CoreSearch {
  /** Solves a core, given a choice to start from. */
  interface Solver {
    Solution solve(Network core, int[] start);
  }

  private final Network slack;
  private final int[] known;
  private final Solver solver;
  private final Effort effort;
  private final Groups cores;
  private final int[] choice;

  /** The lower bound of each core, shared among the variables that have led a part of it. */
  private final double[] bounds;

  private CoreSearch(Network slack, int[] known, Solver solver, Effort effort) {
    this.slack = slack;
    this.known = known;
    this.solver = solver;
    this.effort = effort;
    cores = new Groups(slack.size());
    bounds = new double[slack.size()];
    choice = new int[slack.size()];
    for (int variable = 0; variable < choice.length; variable++) {
      double[] own = slack.own(variable);
      choice[variable] =
          own[known[variable]] <= Costs.TOLERANCE ? known[variable] : Costs.cheapest(own);
    }
  }

  /**
   * A choice no dearer than the known one. It is left unproved if a core is, or if one grows to
   * most of the network, since nothing is then gained by solving it apart.
   */
  static Solution solve(Network slack, int[] known, Solver solver, Effort effort) {
    CoreSearch search = new CoreSearch(slack, known, solver, effort);
    boolean proved = search.run();
    int[] best = slack.cheaper(known, search.choice);
    return proved
        ? Solution.optimal(best)
        : Solution.above(Arrays.stream(search.bounds).sum(), slack, best);
  }

  private boolean run() {
    BitSet givenUp = new BitSet();
    while (!effort.isOver()) {
      BitSet joined = joinAcrossSlack(givenUp);
      if (joined.isEmpty()) {
        return givenUp.isEmpty();
      }
      for (int[] core : cores.all()) {
        if (Arrays.stream(core).anyMatch(joined::get) && !solveCore(core)) {
          Arrays.stream(core).forEach(givenUp::set);
        }
      }
    }
    return false;
  }

  /** Joins the cores at each link with slack, and returns the ends of those links. */
  private BitSet joinAcrossSlack(BitSet givenUp) {
    BitSet joined = new BitSet();
    for (Network.Link link : slack.links()) {
      int first = link.first();
      int second = link.second();
      if (link.costs()[choice[first]][choice[second]] > Costs.TOLERANCE
          && cores.leader(first) != cores.leader(second)
          && !givenUp.get(first)
          && !givenUp.get(second)) {
        cores.join(first, second);
        joined.set(first);
      }
    }
    effort.spend(100L * slack.size());
    return joined;
  }

  private boolean solveCore(int[] variables) {
    if (variables.length > 0.9 * slack.size() || effort.isOver()) {
      return false;
    }
    Part core = Part.isolated(slack, variables);
    Network network = core.network();
    effort.spend(4 * network.entries());
    int[] start = network.cheaper(core.read(known), core.read(choice));
    Solution solution = solver.solve(network, start);
    // Among equals the known choice is kept, because it is likely to suit the cores around.
    boolean better = network.cost(solution.choice()) < network.cost(start) - Costs.TOLERANCE;
    core.write(better ? solution.choice() : start, choice);
    double before = Arrays.stream(variables).mapToDouble(variable -> bounds[variable]).sum();
    bounds[variables[0]] += Math.max(0, solution.bound(network) - before);
    return solution.isOptimal();
  }
}

package org.thalweg.placement.global;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Proves an optimum of a large network by solving only the spots where its relaxation is in doubt.
 *
 * <p>The variables are grouped into cores, at first of one each. Every core is solved without the
 * links that leave it. No {@linkplain DualAscent#slack slack} is negative, so the cores' optima add
 * up to a lower bound; and if the links between cores turn out to have no slack, they also form an
 * optimal choice. Where one has, its two cores are joined and solved again. A limit on the size of
 * a core is raised only when it must be, so that the cheap gains in the bound come first.
 */
final class CoreSearch {
  /** Solves a core, given a choice to start from. */
  interface Solver {
    Solution solve(Network core, int[] start);
  }

  private static final int FIRST_SIZE_LIMIT = 16;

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
   * The cores' choices together. They are left unproved, and may then be dearer than the known
   * choice, if a core is unproved, or if one grows to most of the network, since nothing is then
   * gained by solving it apart.
   */
  static Solution solve(Network slack, int[] known, Solver solver, Effort effort) {
    CoreSearch search = new CoreSearch(slack, known, solver, effort);
    boolean proved = search.run();
    return proved
        ? Solution.optimal(search.choice)
        : Solution.above(Arrays.stream(search.bounds).sum(), slack, search.choice);
  }

  private boolean run() {
    BitSet givenUp = new BitSet();
    int largest = FIRST_SIZE_LIMIT;
    while (!effort.isOver()) {
      List<Network.Link> strained = strainedLinks(givenUp);
      if (strained.isEmpty()) {
        return givenUp.isEmpty();
      }
      BitSet joined = join(strained, largest);
      if (joined.isEmpty()) {
        largest *= 2;
      }
      for (int[] core : cores.all()) {
        if (Arrays.stream(core).anyMatch(joined::get) && !solveCore(core)) {
          Arrays.stream(core).forEach(givenUp::set);
        }
      }
    }
    return false;
  }

  /** The links between two cores that have slack under the present choice, most first. */
  private List<Network.Link> strainedLinks(BitSet givenUp) {
    effort.spend(200L * slack.size());
    return slack.links().stream()
        .filter(link -> slackOf(link) > Costs.TOLERANCE)
        .filter(link -> cores.leader(link.first()) != cores.leader(link.second()))
        .filter(link -> !givenUp.get(link.first()) && !givenUp.get(link.second()))
        .sorted(Comparator.comparingDouble(link -> -slackOf(link)))
        .toList();
  }

  private double slackOf(Network.Link link) {
    return link.costs()[choice[link.first()]][choice[link.second()]];
  }

  /** Joins cores along links, up to a size, and returns a variable of each new core. */
  private BitSet join(List<Network.Link> links, int largest) {
    BitSet joined = new BitSet();
    for (Network.Link link : links) {
      if (cores.sizeOf(link.first()) + cores.sizeOf(link.second()) <= largest) {
        cores.join(link.first(), link.second());
        joined.set(link.first());
      }
    }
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

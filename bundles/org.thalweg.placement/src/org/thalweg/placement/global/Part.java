package org.thalweg.placement.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A smaller network cut from a larger one, with the way back.
 *
 * @param variables the larger network's number of each variable, ascending
 * @param candidates for each variable, the larger network's number of each candidate
 */
record Part(Network network, int[] variables, int[][] candidates) {
  /** All variables, with only these candidates. */
  static Part narrowed(Network whole, int[][] candidates) {
    return cut(whole, IntStream.range(0, whole.size()).toArray(), candidates);
  }

  /** Some variables, without the links that lead to the others. */
  static Part isolated(Network whole, int[] variables) {
    int[][] all = new int[variables.length][];
    Arrays.setAll(all, index -> IntStream.range(0, whole.candidates(variables[index])).toArray());
    return cut(whole, variables, all);
  }

  /** Some variables, with the others held at a choice. Links to those become own costs. */
  static Part held(Network whole, int[] variables, int[] choice) {
    Part part = isolated(whole, variables);
    double[][] own = part.network.copyOfOwn();
    for (int index = 0; index < variables.length; index++) {
      for (Network.Arc arc : whole.arcs(variables[index])) {
        if (Arrays.binarySearch(variables, arc.other()) < 0) {
          for (int candidate = 0; candidate < own[index].length; candidate++) {
            own[index][candidate] += arc.costs()[candidate][choice[arc.other()]];
          }
        }
      }
    }
    return new Part(new Network(own, part.network.links()), variables, part.candidates);
  }

  private static Part cut(Network whole, int[] variables, int[][] candidates) {
    double[][] own = new double[variables.length][];
    List<Network.Link> links = new ArrayList<>();
    for (int index = 0; index < variables.length; index++) {
      own[index] = Costs.picked(whole.own(variables[index]), candidates[index]);
      for (Network.Arc arc : whole.arcs(variables[index])) {
        int other = Arrays.binarySearch(variables, arc.other());
        if (other > index) {
          double[][] costs = new double[own[index].length][];
          for (int row = 0; row < costs.length; row++) {
            costs[row] = Costs.picked(arc.costs()[candidates[index][row]], candidates[other]);
          }
          links.add(new Network.Link(index, other, costs));
        }
      }
    }
    return new Part(new Network(own, links), variables, candidates);
  }

  /** Writes a choice for this part into a choice for the whole. */
  void write(int[] choice, int[] wholeChoice) {
    for (int index = 0; index < variables.length; index++) {
      wholeChoice[variables[index]] = candidates[index][choice[index]];
    }
  }

  /** This part's share of a choice for the whole, which must use only candidates that it has. */
  int[] read(int[] wholeChoice) {
    int[] choice = new int[variables.length];
    Arrays.setAll(
        choice, index -> Arrays.binarySearch(candidates[index], wholeChoice[variables[index]]));
    return choice;
  }

  /** For a part that has every variable: its solution, in the whole's candidate numbers. */
  Solution widened(Solution solution) {
    int[] choice = new int[variables.length];
    write(solution.choice(), choice);
    return new Solution(choice, solution.gap());
  }
}

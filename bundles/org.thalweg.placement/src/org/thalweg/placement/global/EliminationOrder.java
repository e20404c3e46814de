package org.thalweg.placement.global;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An order in which to eliminate variables, and what it will take.
 *
 * @param width the most variables in one table
 * @param entries the size of all tables together
 * @param steps the effort of filling them
 */
record EliminationOrder(int[] variables, int width, double entries, double steps) {
  /**
   * The min-fill order: next is always the variable whose removal ties the fewest new pairs of
   * candidates together. Empty if its tables would hold more than so many entries.
   */
  static Optional<EliminationOrder> minFill(Network network, double maxEntries, Effort effort) {
    Graph graph = new Graph(network, effort);
    int[] order = new int[network.size()];
    int width = 0;
    double entries = 0;
    double steps = 0;
    for (int position = 0; position < order.length; position++) {
      int variable = graph.leastFill();
      int degree = graph.neighbours[variable].length;
      order[position] = variable;
      width = Math.max(width, degree);
      entries += graph.tableSize[variable];
      steps += graph.tableSize[variable] * (network.candidates(variable) + 2) * (degree + 1);
      if (entries > maxEntries) {
        return Optional.empty();
      }
      graph.remove(variable);
    }
    return Optional.of(new EliminationOrder(order, width, entries, steps));
  }

  /** Which variables share a table, as elimination goes on. */
  private static final class Graph {
    private final Network network;
    private final Effort effort;
    private final int[][] neighbours;
    private final BitSet[] adjacent;
    private final double[] fill;
    private final double[] tableSize;

    Graph(Network network, Effort effort) {
      this.network = network;
      this.effort = effort;
      neighbours = new int[network.size()][];
      adjacent = new BitSet[network.size()];
      fill = new double[network.size()];
      tableSize = new double[network.size()];
      for (int variable = 0; variable < fill.length; variable++) {
        adjacent[variable] = new BitSet();
        for (Network.Arc arc : network.arcs(variable)) {
          adjacent[variable].set(arc.other());
        }
        neighbours[variable] = adjacent[variable].stream().toArray();
      }
      IntStream.range(0, fill.length).forEach(this::score);
    }

    int leastFill() {
      int best = 0;
      for (int variable = 1; variable < fill.length; variable++) {
        if (fill[variable] < fill[best]
            || fill[variable] == fill[best] && tableSize[variable] < tableSize[best]) {
          best = variable;
        }
      }
      effort.spend(fill.length);
      return best;
    }

    void remove(int variable) {
      BitSet touched = new BitSet();
      for (int neighbour : neighbours[variable]) {
        adjacent[neighbour].or(adjacent[variable]);
        adjacent[neighbour].clear(neighbour);
        adjacent[neighbour].clear(variable);
        neighbours[neighbour] = adjacent[neighbour].stream().toArray();
        touched.set(neighbour);
        touched.or(adjacent[neighbour]);
      }
      fill[variable] = Double.POSITIVE_INFINITY;
      touched.stream().forEach(this::score);
    }

    private void score(int variable) {
      int[] around = neighbours[variable];
      fill[variable] = 0;
      tableSize[variable] = 1;
      for (int index = 0; index < around.length; index++) {
        double candidates = network.candidates(around[index]);
        tableSize[variable] *= candidates;
        for (int earlier = 0; earlier < index; earlier++) {
          if (!adjacent[around[index]].get(around[earlier])) {
            fill[variable] += candidates * network.candidates(around[earlier]);
          }
        }
      }
      effort.spend(50 + 4L * around.length * around.length);
    }
  }
}

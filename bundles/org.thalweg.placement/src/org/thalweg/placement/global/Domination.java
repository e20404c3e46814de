package org.thalweg.placement.global;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Removes each candidate that another of its variable can always replace at no extra cost. At least
 * one optimum survives, and so does one of two equal candidates.
 *
 * <p>O'Connell (section 5.3.2) sets one candidate's worst case against the other's best. Here the
 * two are compared for the same candidate at the road's far end, which removes all that that test
 * does and many more. It is repeated until nothing changes.
 */
final class Domination {
  private final Network network;
  private final Effort effort;
  private final int[][] alive;

  private Domination(Network network, Effort effort) {
    this.network = network;
    this.effort = effort;
    alive = new int[network.size()][];
    Arrays.setAll(alive, variable -> IntStream.range(0, network.candidates(variable)).toArray());
  }

  static Part survivors(Network network, Effort effort) {
    Domination domination = new Domination(network, effort);
    BitSet waiting = new BitSet();
    waiting.set(0, network.size());
    while (!waiting.isEmpty() && !effort.isOver()) {
      for (int variable = waiting.nextSetBit(0);
          variable >= 0 && !effort.isOver();
          variable = waiting.nextSetBit(variable + 1)) {
        waiting.clear(variable);
        if (domination.thin(variable)) {
          network.arcs(variable).forEach(arc -> waiting.set(arc.other()));
        }
      }
    }
    return Part.narrowed(network, domination.alive);
  }

  /** Removes a variable's dominated candidates, and tells whether there were any. */
  private boolean thin(int variable) {
    int[] candidates = alive[variable];
    int count = candidates.length;
    // From the last, so that of equal candidates the one nearest the centre stays.
    for (int index = count - 1; index >= 0; index--) {
      for (int rival = 0; rival < count; rival++) {
        if (rival != index && dominates(variable, candidates[rival], candidates[index])) {
          count--;
          System.arraycopy(candidates, index + 1, candidates, index, count - index);
          break;
        }
      }
    }
    alive[variable] = Arrays.copyOf(candidates, count);
    return count < candidates.length;
  }

  private boolean dominates(int variable, int rival, int candidate) {
    double saving = network.own(variable)[candidate] - network.own(variable)[rival];
    for (Network.Arc arc : network.arcs(variable)) {
      double[] costs = arc.costs()[candidate];
      double[] rivalCosts = arc.costs()[rival];
      double least = Double.POSITIVE_INFINITY;
      for (int far : alive[arc.other()]) {
        double difference = costs[far] - rivalCosts[far];
        if (difference < least) {
          least = difference;
        }
      }
      saving += least;
      effort.spend(alive[arc.other()].length + 4L);
    }
    return saving >= 0;
  }
}

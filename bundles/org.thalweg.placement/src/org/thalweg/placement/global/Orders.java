package org.thalweg.placement.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Orders in which to fix the variables of a network. */
final class Orders {
  private Orders() {}

  /** The intersections with most roads first. */
  static int[] byDegree(Network network) {
    return IntStream.range(0, network.size())
        .boxed()
        .sorted(Comparator.comparingInt((Integer variable) -> -network.arcs(variable).size()))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  static int[] shuffled(Network network, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, network.size()).boxed().toList());
    Collections.shuffle(order, random);
    return order.stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * A random order in which each variable has as many links as possible to those before it. A road
   * tightens an estimate most once both its ends are fixed, so a plain shuffle prunes very late.
   */
  static int[] spreading(Network network, Random random) {
    int[] order = shuffled(network, random);
    int[] fixedNeighbours = new int[order.length];
    for (int position = 0; position < order.length; position++) {
      int next = position;
      for (int later = position + 1; later < order.length; later++) {
        if (fixedNeighbours[order[later]] > fixedNeighbours[order[next]]) {
          next = later;
        }
      }
      int variable = order[next];
      order[next] = order[position];
      order[position] = variable;
      network.arcs(variable).forEach(arc -> fixedNeighbours[arc.other()]++);
    }
    return order;
  }

  /** Up to so many variables that links join to a first one, nearest first. */
  static int[] around(Network network, int first, int limit) {
    int[] order = new int[Math.min(limit, network.size())];
    BitSet seen = new BitSet();
    seen.set(first);
    order[0] = first;
    int count = 1;
    for (int next = 0; next < count; next++) {
      for (Network.Arc arc : network.arcs(order[next])) {
        if (count < order.length && !seen.get(arc.other())) {
          seen.set(arc.other());
          order[count++] = arc.other();
        }
      }
    }
    return Arrays.copyOf(order, count);
  }
}

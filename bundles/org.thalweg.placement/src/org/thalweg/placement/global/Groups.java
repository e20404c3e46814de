package org.thalweg.placement.global;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A partition of variables into groups that can be joined. At first each stands alone. */
final class Groups {
  private final int[] parent;
  private final int[] sizes;

  Groups(int size) {
    parent = IntStream.range(0, size).toArray();
    sizes = new int[size];
    Arrays.fill(sizes, 1);
  }

  /** The lowest variable in the same group. */
  int leader(int variable) {
    int at = variable;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  void join(int first, int second) {
    int one = leader(first);
    int other = leader(second);
    if (one != other) {
      parent[Math.max(one, other)] = Math.min(one, other);
      sizes[Math.min(one, other)] = sizes[one] + sizes[other];
    }
  }

  /** How many variables are in the same group. */
  int sizeOf(int variable) {
    return sizes[leader(variable)];
  }

  /** The variables of each group, ascending, so that the leader comes first. */
  List<int[]> all() {
    Map<Integer, IntStream.Builder> members = new LinkedHashMap<>();
    for (int variable = 0; variable < parent.length; variable++) {
      members.computeIfAbsent(leader(variable), key -> IntStream.builder()).add(variable);
    }
    return members.values().stream().map(group -> group.build().toArray()).toList();
  }
}

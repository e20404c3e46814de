package org.thalweg.survey.mesh;

import java.util.Arrays;

/** Union-find over the numbers below a bound, without the boxing of a general one. */
public final class DisjointSets {
  private final int[] parents;

  public DisjointSets(int size) {
    parents = new int[size];
    Arrays.setAll(parents, member -> member);
  }

  /** The least member of the set that holds this one. */
  public int find(int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** Joins two sets, and says whether they were apart. */
  public boolean join(int a, int b) {
    int first = find(a);
    int second = find(b);
    parents[Math.max(first, second)] = Math.min(first, second);
    return first != second;
  }
}

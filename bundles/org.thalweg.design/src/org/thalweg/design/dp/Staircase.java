package org.thalweg.design.dp;

import java.util.Arrays;

/** Steps of cost and level, both rising: what each further height costs. A reusable buffer. */
final class Staircase {
  /** Levels this close are the same level, reached by two orders of rounding. */
  static final double SAME_LEVEL = 1e-9;

  /** Cost and level, step by step. */
  private double[] values = new double[32];

  private double[] spare = new double[32];
  private int length;

  int size() {
    return length / 2;
  }

  double cost(int step) {
    return values[2 * step];
  }

  double level(int step) {
    return values[2 * step + 1];
  }

  void clear() {
    length = 0;
  }

  /** Adds a step that is no lower than the last, and drops the steps that it beats. */
  void climb(double cost, double level) {
    while (length > 0 && values[length - 2] >= cost) {
      length -= 2;
    }
    if (length > 0 && values[length - 1] >= level) {
      return;
    }
    if (length == values.length) {
      values = Arrays.copyOf(values, 2 * length);
    }
    values[length++] = cost;
    values[length++] = level;
  }

  /** Becomes another staircase, with every level raised. */
  void copy(Staircase other, double rise) {
    if (values.length < other.length) {
      values = new double[2 * other.length];
    }
    length = other.length;
    for (int i = 0; i < length; i += 2) {
      values[i] = other.values[i];
      values[i + 1] = other.values[i + 1] + rise;
    }
  }

  /** Takes in the labels of one group as further choices, with their levels raised. */
  void offer(Labels labels, int group, double rise) {
    offer(labels.values(), 2 * labels.start(group), 2 * labels.start(group + 1), rise);
  }

  /** Takes in pairs of cost and level, both rising, as further choices. */
  void offer(double[] pairs, int from, int to, double rise) {
    double[] own = values;
    double[] both = room(length + to - from);
    int mine = 0;
    int theirs = from;
    int written = 0;
    double highest = Double.NEGATIVE_INFINITY;
    while (mine < length || theirs < to) {
      boolean takeMine = theirs == to || mine < length && own[mine] <= pairs[theirs];
      double cost = takeMine ? own[mine++] : pairs[theirs++];
      double level = takeMine ? own[mine++] : pairs[theirs++] + rise;
      if (level > highest) {
        both[written++] = cost;
        both[written++] = level;
        highest = level;
      }
    }
    swap(both, written);
  }

  /** Takes in another group of feeders that must be served too: the lower level, and both costs. */
  void join(Staircase other) {
    double[] both = room(length + other.length);
    int mine = 0;
    int theirs = 0;
    int written = 0;
    while (mine < length && theirs < other.length) {
      double one = values[mine + 1];
      double two = other.values[theirs + 1];
      both[written++] = values[mine] + other.values[theirs];
      both[written++] = one < two ? one : two;
      mine += one <= two ? 2 : 0;
      theirs += two <= one ? 2 : 0;
    }
    swap(both, written);
  }

  private double[] room(int needed) {
    return spare.length < needed ? new double[2 * needed] : spare;
  }

  private void swap(double[] filled, int newLength) {
    spare = values;
    values = filled;
    length = newLength;
  }
}

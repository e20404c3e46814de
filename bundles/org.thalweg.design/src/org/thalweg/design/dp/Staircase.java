package org.thalweg.design.dp;

import java.util.Arrays;

/** Steps of cost and level, both rising: what each further height costs. A reusable buffer. */
final class Staircase {
  private double[] costs = new double[16];
  private double[] levels = new double[16];
  private int size;

  int size() {
    return size;
  }

  double cost(int step) {
    return costs[step];
  }

  double level(int step) {
    return levels[step];
  }

  void clear() {
    size = 0;
  }

  /** Adds a step that is no lower than the last, and drops the steps that it beats. */
  void climb(double cost, double level) {
    while (size > 0 && costs[size - 1] >= cost) {
      size--;
    }
    if (size > 0 && levels[size - 1] >= level) {
      return;
    }
    if (size == costs.length) {
      costs = Arrays.copyOf(costs, 2 * size);
      levels = Arrays.copyOf(levels, 2 * size);
    }
    costs[size] = cost;
    levels[size++] = level;
  }

  /** Becomes the ceilings that one feeder offers at a joint. Nothing above the top is of use. */
  void gather(Labels feeder, Joint joint, double top) {
    size = 0;
    double highest = Double.NEGATIVE_INFINITY;
    int count = feeder.size();
    for (int label = 0; label < count && highest < top; label++) {
      double ceiling = joint.ceiling(feeder, label);
      if (ceiling > highest) {
        highest = ceiling < top ? ceiling : top;
        climb(feeder.cost(label), highest);
      }
    }
  }

  /** Becomes the ceilings of two groups of feeders together: the lower level, and both costs. */
  void join(Staircase one, Staircase other) {
    size = 0;
    int i = 0;
    int j = 0;
    while (i < one.size && j < other.size) {
      double level = Math.min(one.levels[i], other.levels[j]);
      climb(one.costs[i] + other.costs[j], level);
      i += one.levels[i] == level ? 1 : 0;
      j += other.levels[j] == level ? 1 : 0;
    }
  }
}

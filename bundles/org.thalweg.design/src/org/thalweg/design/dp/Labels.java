package org.thalweg.design.dp;

import org.thalweg.planning.design.Front;

/**
 * Designs of one pipe and all upstream of it, cheapest first. Each is known by its cost and by the
 * diameter and downstream invert of that pipe, which is all that matters further down. None is
 * beaten on all three by another. Immutable.
 */
final class Labels implements Front {
  /** The numbers of one label: cost, level, diameter. */
  static final int WIDTH = 3;

  private final double[] values;
  private final boolean asBuilt;

  Labels(double[] values, boolean asBuilt) {
    this.values = values;
    this.asBuilt = asBuilt;
  }

  static Labels of(Front front) {
    if (front instanceof Labels labels) {
      return labels;
    }
    throw new IllegalArgumentException("The front was made by another solver's designer");
  }

  @Override
  public int size() {
    return values.length / WIDTH;
  }

  @Override
  public double leastCost() {
    return values.length == 0 ? Double.POSITIVE_INFINITY : cost(0);
  }

  double cost(int label) {
    return values[label * WIDTH];
  }

  double level(int label) {
    return values[label * WIDTH + 1];
  }

  double diameter(int label) {
    return values[label * WIDTH + 2];
  }

  /** Whether the pipe is left as it was built. */
  boolean isAsBuilt() {
    return asBuilt;
  }

  double smallestDiameter() {
    double smallest = Double.POSITIVE_INFINITY;
    for (int label = 0; label < size(); label++) {
      smallest = Math.min(smallest, diameter(label));
    }
    return smallest;
  }
}

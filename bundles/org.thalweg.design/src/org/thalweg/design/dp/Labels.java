package org.thalweg.design.dp;

import org.thalweg.planning.design.Front;

/**
 * Designs of one pipe and all upstream of it. Each is known by its cost and by the diameter and
 * downstream invert of that pipe, which is all that matters further down. They are grouped by
 * diameter, smallest first, and within a group cost and level both rise. Immutable.
 */
final class Labels implements Front {
  static final Labels NONE = new Labels(new double[0], new double[0], new int[] {0}, false);

  /** Cost and level, label by label. */
  private final double[] values;

  private final double[] diameters;
  private final int[] starts;
  private final boolean asBuilt;
  private final double leastCost;

  Labels(double[] values, double[] diameters, int[] starts, boolean asBuilt) {
    this.values = values;
    this.diameters = diameters;
    this.starts = starts;
    this.asBuilt = asBuilt;
    double least = Double.POSITIVE_INFINITY;
    for (int group = 0; group < diameters.length; group++) {
      least = cost(starts[group]) < least ? cost(starts[group]) : least;
    }
    leastCost = least;
  }

  static Labels of(Front front) {
    if (front instanceof Labels labels) {
      return labels;
    }
    throw new IllegalArgumentException("The front was made by another solver's designer");
  }

  @Override
  public int size() {
    return values.length / 2;
  }

  @Override
  public double leastCost() {
    return leastCost;
  }

  double cost(int label) {
    return values[2 * label];
  }

  double level(int label) {
    return values[2 * label + 1];
  }

  /** The pairs of cost and level, to be read only. */
  double[] values() {
    return values;
  }

  int groups() {
    return diameters.length;
  }

  double diameter(int group) {
    return diameters[group];
  }

  /** The first label of a group, which is also the end of the group before it. */
  int start(int group) {
    return starts[group];
  }

  /** Whether the pipe is left as it was built. */
  boolean isAsBuilt() {
    return asBuilt;
  }
}

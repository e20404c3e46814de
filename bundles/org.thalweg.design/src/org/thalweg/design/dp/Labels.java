package org.thalweg.design.dp;

import java.util.Arrays;
import java.util.List;
import org.thalweg.planning.design.Front;

/**
 * Designs of one pipe and all upstream of it. Each is known by its cost and by the diameter and
 * downstream invert of that pipe, which is all that matters further down. They are grouped by
 * diameter, smallest first, and within a group cost and level both rise. Immutable.
 *
 * <p>A force main that discharges at the pipe's end binds nothing below it, so the cheapest is a
 * label of no size at an infinite level. Those that might carry on are kept beside the labels.
 */
final class Labels implements Front {
  static final Labels NONE =
      new Labels(new double[0], new double[0], new int[] {0}, false, Double.NaN);

  /** The diameter of the label of a force main. */
  static final double DISCHARGE = 0;

  /** Cost and level, label by label. */
  private final double[] values;

  private final double[] diameters;
  private final int[] starts;
  private final boolean asBuilt;
  private final double heading;
  private final double leastCost;
  private final List<OpenMain> mains;

  Labels(double[] values, double[] diameters, int[] starts, boolean asBuilt, double heading) {
    this(values, diameters, starts, asBuilt, heading, List.of());
  }

  private Labels(
      double[] values,
      double[] diameters,
      int[] starts,
      boolean asBuilt,
      double heading,
      List<OpenMain> mains) {
    this.mains = mains;
    this.values = values;
    this.diameters = diameters;
    this.starts = starts;
    this.asBuilt = asBuilt;
    this.heading = heading;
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

  /** These gravity labels and some force mains, less the labels that a main beats. */
  Labels with(List<OpenMain> open) {
    if (open.isEmpty()) {
      return this;
    }
    double[] kept = new double[values.length + 2];
    double[] sizes = new double[groups() + 1];
    int[] firsts = new int[groups() + 2];
    kept[0] = MainLayer.cheapest(open).orElseThrow().cost();
    kept[1] = Double.POSITIVE_INFINITY;
    sizes[0] = DISCHARGE;
    firsts[1] = 1;
    int count = 1;
    for (int group = 0; group < groups(); group++) {
      int end = start(group);
      while (end < start(group + 1) && cost(end) <= kept[0]) {
        end++;
      }
      int labels = end - start(group);
      if (labels > 0) {
        System.arraycopy(values, 2 * start(group), kept, 2 * firsts[count], 2 * labels);
        sizes[count] = diameter(group);
        firsts[count + 1] = firsts[count] + labels;
        count++;
      }
    }
    return new Labels(
        Arrays.copyOf(kept, 2 * firsts[count]),
        Arrays.copyOf(sizes, count),
        Arrays.copyOf(firsts, count + 1),
        asBuilt,
        heading,
        open);
  }

  /** The force mains that reach the end of the pipe. */
  List<OpenMain> mains() {
    return mains;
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

  /** The first label of a group that is no lower than a level, or the end of the group. */
  int firstAtLeast(int group, double level) {
    int low = starts[group];
    int high = starts[group + 1];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (level(middle) < level) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The pipe's direction, as its spec has it. */
  double heading() {
    return heading;
  }

  /** Whether the pipe is left as it was built. */
  boolean isAsBuilt() {
    return asBuilt;
  }
}

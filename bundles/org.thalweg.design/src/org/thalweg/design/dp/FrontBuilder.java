package org.thalweg.design.dp;

import java.util.Arrays;

/**
 * Collects a pipe's labels size by size, smallest first, and keeps those that nothing beats. One
 * label beats another if it is no dearer, no larger, and no lower at the height where the rules
 * match pipes: whatever can follow the other can then follow it. A reusable buffer.
 */
final class FrontBuilder implements PipeLayer.Ways {
  /** Levels this close are the same level, reached by two orders of rounding. */
  private static final double SAME_LEVEL = 1e-9;

  private final Staircase ofSize = new Staircase();
  private double[] kept = new double[64 * Labels.WIDTH];
  private double[] merged = new double[64 * Labels.WIDTH];
  private int length;

  void clear() {
    length = 0;
    ofSize.clear();
  }

  boolean isEmpty() {
    return length == 0;
  }

  @Override
  public void add(double cost, double up, double down, double inlet, boolean lifted) {
    ofSize.climb(cost, down);
  }

  /** Ends a size: merges the ways added since the last one into the labels, by cost. */
  void endSize(double diameter, double matchedHeight) {
    int needed = length + ofSize.size() * Labels.WIDTH;
    if (merged.length < needed) {
      merged = new double[2 * needed];
    }
    int read = 0;
    int written = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (int step = 0; step < ofSize.size(); step++) {
      double cost = ofSize.cost(step);
      while (read < length && kept[read] <= cost) {
        double height = kept[read + 1] + matchedHeight * kept[read + 2];
        highest = height > highest ? height : highest;
        merged[written++] = kept[read++];
        merged[written++] = kept[read++];
        merged[written++] = kept[read++];
      }
      if (ofSize.level(step) + matchedHeight * diameter > highest + SAME_LEVEL) {
        merged[written++] = cost;
        merged[written++] = ofSize.level(step);
        merged[written++] = diameter;
      }
    }
    System.arraycopy(kept, read, merged, written, length - read);
    length += written - read;
    double[] old = kept;
    kept = merged;
    merged = old;
    ofSize.clear();
  }

  Labels build(boolean asBuilt) {
    return new Labels(Arrays.copyOf(kept, length), asBuilt);
  }
}

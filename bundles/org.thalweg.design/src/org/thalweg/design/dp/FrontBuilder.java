package org.thalweg.design.dp;

import java.util.Arrays;
import org.thalweg.planning.design.PipeSpec;

/**
 * Collects a pipe's labels size by size, smallest first, and keeps those that nothing beats. One
 * label beats another if it is no dearer, no larger, and no lower at the height where the rules
 * match pipes: whatever can follow the other can then follow it. A reusable buffer.
 */
final class FrontBuilder implements PipeLayer.Ways {
  private final Staircase ofSize = new Staircase();

  /** The best of the smaller sizes, by cost and matched height. */
  private final Staircase smaller = new Staircase();

  private double[] values = new double[128];
  private double[] diameters = new double[32];
  private int[] starts = new int[33];
  private int length;
  private int groups;

  void clear() {
    length = 0;
    groups = 0;
    ofSize.clear();
    smaller.clear();
  }

  boolean isEmpty() {
    return groups == 0;
  }

  /** Whether a label so far is at most this dear and at least this high. */
  boolean beats(double cost, double height) {
    int last = smaller.size() - 1;
    return last >= 0
        && smaller.level(last) + Staircase.SAME_LEVEL >= height
        && smaller.cost(last) <= cost;
  }

  @Override
  public void add(double cost, double up, double down, double inlet, boolean lifted) {
    ofSize.climb(cost, down);
  }

  /** Ends a size, and says whether any of the ways added since the last one is kept. */
  boolean endSize(double diameter, double matchedHeight, Thinning thinning) {
    makeRoom();
    int start = length;
    double rise = matchedHeight * diameter;
    double price = thinning.heightPrice();
    int rival = -1;
    double bestBuy = Double.POSITIVE_INFINITY;
    for (int step = 0; step < ofSize.size(); step++) {
      double cost = ofSize.cost(step);
      double level = ofSize.level(step);
      while (rival + 1 < smaller.size() && smaller.cost(rival + 1) <= cost) {
        rival++;
        double buy = smaller.cost(rival) / price - smaller.level(rival);
        bestBuy = buy < bestBuy ? buy : bestBuy;
      }
      double buy = cost / price - (level + rise);
      if (buy < bestBuy - Staircase.SAME_LEVEL) {
        bestBuy = buy;
        // The cheapest and the highest always stay; a label between gives way to a near one.
        if (length - start >= 4 && level - values[length - 3] < thinning.resolution()) {
          length -= 2;
        }
        values[length++] = cost;
        values[length++] = level;
      }
    }
    ofSize.clear();
    if (length > start) {
      smaller.offer(values, start, length, rise);
      diameters[groups++] = diameter;
      starts[groups] = length / 2;
    }
    return length > start;
  }

  Labels build(PipeSpec pipe) {
    return new Labels(
        Arrays.copyOf(values, length),
        Arrays.copyOf(diameters, groups),
        Arrays.copyOf(starts, groups + 1),
        pipe.isAsBuilt(),
        pipe.headingDown());
  }

  private void makeRoom() {
    if (values.length < length + 2 * ofSize.size()) {
      values = Arrays.copyOf(values, 2 * (length + 2 * ofSize.size()));
    }
    if (groups == diameters.length) {
      diameters = Arrays.copyOf(diameters, 2 * groups);
      starts = Arrays.copyOf(starts, 2 * groups + 1);
    }
  }
}

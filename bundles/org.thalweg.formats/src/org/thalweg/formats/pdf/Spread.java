package org.thalweg.formats.pdf;

/** Moves labels along a line, as little as it can, until none overlaps the next. */
final class Spread {
  private Spread() {}

  /**
   * The middles of the labels, which keep their order and lie between two limits.
   *
   * @param wanted where each would lie, rising
   * @param widths whose sum must not exceed the room between the limits
   */
  static double[] between(double least, double most, double[] wanted, double[] widths) {
    // With the widths before it taken off each, the labels need only rise: neighbours that do not
    // are pooled.
    double[] offsets = new double[wanted.length];
    double[] sums = new double[wanted.length];
    int[] counts = new int[wanted.length];
    int pools = 0;
    double total = 0;
    for (int i = 0; i < wanted.length; i++) {
      offsets[i] = total + widths[i] / 2;
      total += widths[i];
      sums[pools] = wanted[i] - offsets[i];
      counts[pools++] = 1;
      while (pools > 1
          && sums[pools - 2] / counts[pools - 2] > sums[pools - 1] / counts[pools - 1]) {
        pools--;
        sums[pools - 1] += sums[pools];
        counts[pools - 1] += counts[pools];
      }
    }
    double[] places = new double[wanted.length];
    int next = 0;
    for (int pool = 0; pool < pools; pool++) {
      double start = Math.max(least, Math.min(most - total, sums[pool] / counts[pool]));
      for (int end = next + counts[pool]; next < end; next++) {
        places[next] = start + offsets[next];
      }
    }
    return places;
  }
}

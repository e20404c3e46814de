package org.thalweg.placement.global;

/** Arithmetic on rows and tables of costs. */
final class Costs {
  /** Costs closer than this count as equal. It absorbs rounding, and is far below a cent. */
  static final double TOLERANCE = 1e-6;

  private Costs() {}

  /** The index of the first least cost. */
  static int cheapest(double[] costs) {
    int best = 0;
    for (int index = 1; index < costs.length; index++) {
      if (costs[index] < costs[best]) {
        best = index;
      }
    }
    return best;
  }

  static double least(double[] costs) {
    return costs[cheapest(costs)];
  }

  static double least(double[][] table) {
    double least = Double.POSITIVE_INFINITY;
    for (double[] row : table) {
      least = Math.min(least, least(row));
    }
    return least;
  }

  /** The least that one row exceeds another by, entry for entry. */
  static double leastExcess(double[] row, double[] other) {
    double least = Double.POSITIVE_INFINITY;
    for (int index = 0; index < row.length; index++) {
      double excess = row[index] - other[index];
      if (excess < least) {
        least = excess;
      }
    }
    return least;
  }

  static double[] picked(double[] costs, int[] indices) {
    double[] picked = new double[indices.length];
    for (int index = 0; index < indices.length; index++) {
      picked[index] = costs[indices[index]];
    }
    return picked;
  }

  static double[][] transposed(double[][] table) {
    double[][] turned = new double[table[0].length][table.length];
    for (int row = 0; row < table.length; row++) {
      for (int column = 0; column < turned.length; column++) {
        turned[column][row] = table[row][column];
      }
    }
    return turned;
  }
}

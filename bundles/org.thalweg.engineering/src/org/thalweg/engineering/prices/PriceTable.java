package org.thalweg.engineering.prices;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Prices by bands of diameter and depth, in metres. Each band runs up to and including its bound,
 * and the last takes all beyond it too. Immutable.
 */
public final class PriceTable {
  /**
   * In metres. Bounds are round figures that lengths often just meet, so a length may pass one by
   * this.
   */
  public static final double ROUNDING = 4e-4;

  private final Bands diameters;
  private final Bands depths;
  private final double[][] prices;

  /**
   * A table from its bounds, which must rise.
   *
   * @param rows one for each band of diameter, with a price for each band of depth
   */
  public PriceTable(List<Double> diameters, List<Double> depths, List<List<Double>> rows) {
    this.diameters = Bands.of(diameters, "diameters of a price table");
    this.depths = Bands.of(depths, "depths of a price table");
    if (rows.size() != diameters.size()
        || rows.stream().anyMatch(row -> row.size() != depths.size())) {
      throw new IllegalArgumentException("a price table needs a price for each diameter and depth");
    }
    prices =
        rows.stream()
            .map(row -> row.stream().mapToDouble(price -> price).toArray())
            .toArray(double[][]::new);
    if (!Arrays.stream(prices)
        .flatMapToDouble(Arrays::stream)
        .allMatch(price -> Double.isFinite(price) && price >= 0)) {
      throw new IllegalArgumentException("each price must be 0 or more");
    }
  }

  public double at(double diameter, double depth) {
    return prices[diameters.indexOf(diameter)][depths.indexOf(depth)];
  }

  /** The prices of one size, by depth. */
  DoubleUnaryOperator row(double diameter) {
    double[] row = prices[diameters.indexOf(diameter)];
    return depth -> row[depths.indexOf(depth)];
  }

  List<Double> depthSteps() {
    return depths.steps();
  }

  boolean neverFalls() {
    for (int row = 0; row < prices.length; row++) {
      for (int band = 0; band < prices[row].length; band++) {
        double price = prices[row][band];
        if (band > 0 && price < prices[row][band - 1] || row > 0 && price < prices[row - 1][band]) {
          return false;
        }
      }
    }
    return true;
  }
}

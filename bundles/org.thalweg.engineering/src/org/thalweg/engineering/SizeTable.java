package org.thalweg.engineering;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.thalweg.engineering.prices.Bands;

/**
 * A figure that steps with the diameter, such as a least slope or a spacing. Each row holds up to
 * and including its diameter, and the last row for all larger sizes too. Immutable.
 */
public final class SizeTable {
  private final Bands diameters;
  private final double[] values;

  private SizeTable(TreeMap<Double, Double> rows) {
    diameters = Bands.of(rows.keySet(), "diameters");
    values = rows.values().stream().mapToDouble(value -> value).toArray();
  }

  /** The same figure for every size. */
  public static SizeTable of(double value) {
    return upTo(Map.of(Double.POSITIVE_INFINITY, value));
  }

  /** The figures by the largest diameter, in metres, that each holds for. */
  public static SizeTable upTo(Map<Double, Double> rows) {
    return new SizeTable(new TreeMap<>(rows));
  }

  public double at(double diameter) {
    return values[diameters.indexOf(diameter)];
  }

  public double least() {
    return Arrays.stream(values).min().orElseThrow();
  }
}

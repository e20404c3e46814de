package org.thalweg.engineering;

import java.util.Map;
import java.util.TreeMap;

/** See {@link Rainfall#table}. */
final class RainfallTable implements Rainfall {
  private final double[] logDurations;
  private final double[] logIntensities;

  RainfallTable(Map<Double, Double> intensities) {
    Map<Double, Double> sorted = new TreeMap<>(intensities);
    logDurations = sorted.keySet().stream().mapToDouble(each -> Math.log(each)).toArray();
    logIntensities = sorted.values().stream().mapToDouble(each -> Math.log(each)).toArray();
    if (sorted.size() < 2) {
      throw new IllegalArgumentException("a rainfall table needs two durations or more");
    }
    for (int row = 0; row < logDurations.length; row++) {
      if (!Double.isFinite(logDurations[row] + logIntensities[row])) {
        throw new IllegalArgumentException("each duration and intensity must be over 0");
      }
      if (row > 0 && logIntensities[row] > logIntensities[row - 1]) {
        throw new IllegalArgumentException("a longer storm cannot be more intense than a shorter");
      }
    }
  }

  @Override
  public double intensity(double duration) {
    double at = Math.log(duration);
    int row = 1;
    while (row < logDurations.length - 1 && logDurations[row] < at) {
      row++;
    }
    double share = (at - logDurations[row - 1]) / (logDurations[row] - logDurations[row - 1]);
    return Math.exp(
        logIntensities[row - 1] + share * (logIntensities[row] - logIntensities[row - 1]));
  }
}

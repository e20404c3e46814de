package org.thalweg.compare.report;

import java.util.Locale;
import java.util.stream.LongStream;
import org.thalweg.formats.text.Ticks;

/** The axis of a chart: a range that starts and ends on a multiple of a round step. */
record ChartAxis(double low, double high, double step) {
  private static final int MOST_STEPS = 6;

  /** The axis that covers a range, in steps no finer than the least. */
  static ChartAxis covering(double min, double max, double leastStep) {
    double finest = Math.max(leastStep, (max - min) / MOST_STEPS);
    double below = Ticks.atMost(finest).step();
    double step = below < finest ? Ticks.atMost(2.5 * below).step() : finest;
    double low = step * Math.floor(min / step);
    return new ChartAxis(low, Math.max(low + step, step * Math.ceil(max / step)), step);
  }

  double[] values() {
    return LongStream.rangeClosed(0, Math.round((high - low) / step))
        .mapToDouble(index -> low + index * step)
        .toArray();
  }

  /** From 0 at the low end to 1 at the high end. */
  double share(double value) {
    return (value - low) / (high - low);
  }

  String label(double value) {
    int decimals = (int) Math.max(0, -Math.floor(Math.log10(step)));
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }
}

package org.thalweg.compare.report;

import java.util.Locale;
import java.util.stream.LongStream;

/** The axis of a chart: a range that starts and ends on a multiple of a round step. */
record Ticks(double low, double high, double step) {
  private static final int MOST_STEPS = 6;

  /** The axis that covers a range, in steps no finer than the least. */
  static Ticks covering(double min, double max, double leastStep) {
    double finest = Math.max(leastStep, (max - min) / MOST_STEPS);
    double step = roundDown(finest) < finest ? roundDown(2.5 * roundDown(finest)) : finest;
    double low = step * Math.floor(min / step);
    return new Ticks(low, Math.max(low + step, step * Math.ceil(max / step)), step);
  }

  /** The greatest of 1, 2 or 5 times a power of ten that is at most a number. */
  static double roundDown(double number) {
    double power = Math.pow(10, Math.floor(Math.log10(number)));
    return power * (number >= 5 * power ? 5 : number >= 2 * power ? 2 : 1);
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

package org.thalweg.formats.text;

import java.util.Locale;
import java.util.stream.LongStream;

/** Round values for an axis: steps of 1, 2 or 5 times a power of ten. */
public record Ticks(double step) {

  /** The finest round step that is no finer than the given one. */
  public static Ticks atLeast(double finest) {
    double power = Math.pow(10, Math.floor(Math.log10(finest)));
    double ratio = finest / power;
    return new Ticks(power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10));
  }

  /** The coarsest round step that is no coarser than the given one. */
  public static Ticks atMost(double coarsest) {
    double power = Math.pow(10, Math.floor(Math.log10(coarsest)));
    return new Ticks(power * (coarsest >= 5 * power ? 5 : coarsest >= 2 * power ? 2 : 1));
  }

  public double[] between(double from, double to) {
    return LongStream.rangeClosed((long) Math.ceil(from / step), (long) Math.floor(to / step))
        .mapToDouble(count -> count * step)
        .toArray();
  }

  /** A value with just the decimals that the step needs. */
  public String format(double value) {
    int decimals = (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }
}

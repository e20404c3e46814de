package org.thalweg.engineering.prices;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** Ranges of a length, each known by its upper bound. The last is open. Immutable. */
public final class Bands {
  private final double[] bounds;

  private Bands(double[] bounds) {
    this.bounds = bounds;
  }

  public static Bands of(Collection<Double> upperBounds, String what) {
    double[] bounds = upperBounds.stream().mapToDouble(bound -> bound).toArray();
    boolean rising = bounds.length > 0;
    for (int band = 0; band < bounds.length; band++) {
      rising &= bounds[band] > (band == 0 ? 0 : bounds[band - 1]);
    }
    if (!rising) {
      throw new IllegalArgumentException("the " + what + " must be given, and rise from over 0");
    }
    return new Bands(bounds);
  }

  /** The bounds between the bands. */
  List<Double> steps() {
    return Arrays.stream(bounds, 0, bounds.length - 1).boxed().toList();
  }

  public int indexOf(double length) {
    int band = 0;
    while (band < bounds.length - 1 && length > bounds[band] + PriceTable.ROUNDING) {
      band++;
    }
    return band;
  }
}

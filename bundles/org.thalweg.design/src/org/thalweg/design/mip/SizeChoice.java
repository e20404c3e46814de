package org.thalweg.design.mip;

import java.util.function.IntToDoubleFunction;

/**
 * The variables that choose one size from several.
 *
 * @param diameters ascending
 * @param flags for each size, the variable that is 1 if it is chosen
 */
record SizeChoice(double[] diameters, int[] flags) {
  /** Adds the variables, and the constraint that exactly one is set. */
  static SizeChoice among(Programme programme, double[] diameters) {
    int[] flags = new int[diameters.length];
    Programme.Row one = programme.equalTo(1);
    for (int size = 0; size < flags.length; size++) {
      flags[size] = programme.flag();
      one.plus(1, flags[size]);
    }
    return new SizeChoice(diameters, flags);
  }

  /** Adds to a row a figure that depends on which size is chosen. */
  void addTo(Programme.Row row, IntToDoubleFunction figureOfSize) {
    for (int size = 0; size < flags.length; size++) {
      row.plus(figureOfSize.applyAsDouble(size), flags[size]);
    }
  }

  /** Demands that this size is no larger than another. */
  void keepWithin(Programme programme, SizeChoice other) {
    Programme.Row growth = programme.atLeast(0);
    other.addTo(growth, size -> other.diameters[size]);
    addTo(growth, size -> -diameters[size]);
  }

  /** The diameter that an answer stands for: in a relaxation, a blend of several. */
  double blended(double[] values) {
    double sum = 0;
    for (int size = 0; size < flags.length; size++) {
      sum += values[flags[size]] * diameters[size];
    }
    return sum;
  }

  /** The least diameter that, with those below it, has this share of an answer's weight. */
  double covering(double[] values, double share) {
    int size = 0;
    double weight = values[flags[0]];
    while (weight < share && size < flags.length - 1) {
      weight += values[flags[++size]];
    }
    return diameters[size];
  }
}

package org.thalweg.formats.pdf;

import org.thalweg.engineering.units.Units;
import org.thalweg.formats.text.Ticks;

/**
 * A scale of 1 to the ratio, on a paper.
 *
 * @param units which decide what is round, and how the scale is written
 */
record Scale(int ratio, Paper paper, Units units) {
  private static final int INCHES_A_FOOT = 12;
  private static final double[] METRIC_STEPS = {1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5};
  private static final double[] CUSTOMARY_STEPS = {1, 2, 3, 4, 5, 6, 8};

  /** The usual scale of a plan and profile sheet. */
  static Scale usual(Paper paper, Units units) {
    int ratio = units == Units.US ? 100 * INCHES_A_FOOT : 1000;
    return new Scale(paper.isLarge() ? ratio / 2 : ratio, paper, units);
  }

  /** The largest round scale at which a metre takes no more than so many units of the drawing. */
  static Scale atMost(double unitsPerMetre, Paper paper, Units units) {
    boolean customary = units == Units.US;
    for (double power = customary ? 10 * INCHES_A_FOOT : 100; ; power *= 10) {
      for (double step : customary ? CUSTOMARY_STEPS : METRIC_STEPS) {
        Scale scale = new Scale((int) (step * power), paper, units);
        if (scale.unitsPerMetre() <= unitsPerMetre || scale.ratio == Integer.MAX_VALUE) {
          return scale;
        }
      }
    }
  }

  /**
   * This scale if so many metres fit a length of the drawing, or else the next round one at which
   * they do.
   */
  Scale fitting(double metres, double room) {
    if (!(metres * unitsPerMetre() > room)) {
      return this;
    }
    int unit = units == Units.US ? INCHES_A_FOOT : 1;
    double least = ratio * metres * unitsPerMetre() / room / unit;
    return withRatio((int) Math.ceil(Ticks.atLeast(least).step() * unit));
  }

  Scale withRatio(int other) {
    return new Scale(other, paper, units);
  }

  double unitsPerMetre() {
    return 1000 * paper.unitsPerMm() / ratio;
  }

  /**
   * Round steps, in the unit of length that is shown, which lie at least so far apart on the
   * drawing.
   */
  Ticks ticks(double apart) {
    return Ticks.atLeast(units.length().fromSi(apart / unitsPerMetre()));
  }

  String text() {
    return units == Units.US && ratio % INCHES_A_FOOT == 0
        ? "1\" = " + ratio / INCHES_A_FOOT + "'"
        : "1:" + ratio;
  }
}

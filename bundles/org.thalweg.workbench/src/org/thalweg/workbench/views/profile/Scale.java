package org.thalweg.workbench.views.profile;

import java.util.DoubleSummaryStatistics;
import org.eclipse.swt.graphics.Rectangle;
import org.thalweg.engineering.section.LongSection;

/** Maps a window of chainages and levels to the plot's rectangle. */
record Scale(Rectangle plot, double from, double to, double lowest, double highest) {
  /** Points kept free at each end, so that the end manholes and their labels show whole. */
  static final int INSET = 28;

  private static final double LEAST_RANGE = 3;
  private static final double MARGIN = 0.1;
  // Native drawing wraps coordinates that are far off the screen.
  private static final double FAR = 1e6;

  /** The scale at which the levels between two chainages fill the plot's height. */
  static Scale fit(LongSection section, Rectangle plot, double from, double to) {
    DoubleSummaryStatistics levels = section.levels(from, to);
    double top = levels.getCount() == 0 ? 0 : levels.getMax();
    double range = Math.max(LEAST_RANGE, levels.getCount() == 0 ? 0 : top - levels.getMin());
    return new Scale(plot, from, to, top - range * (1 + MARGIN), top + range * MARGIN);
  }

  /** This scale, with room for a level that may lie above it. */
  Scale upTo(double level) {
    return level > highest
        ? new Scale(plot, from, to, lowest, level + (level - lowest) * MARGIN)
        : this;
  }

  /** This scale, with room for a level that may lie below it. */
  Scale downTo(double level) {
    double floor = level - (highest - level) * MARGIN;
    return floor < lowest ? new Scale(plot, from, to, floor, highest) : this;
  }

  int x(double chainage) {
    return Math.round(exactX(chainage));
  }

  float exactX(double chainage) {
    return bounded(plot.x + INSET + (chainage - from) * pointsPerChainage());
  }

  int y(double level) {
    return Math.round(exactY(level));
  }

  float exactY(double level) {
    return bounded(plot.y + (highest - level) * pointsPerLevel());
  }

  double chainage(int x) {
    return from + (x - plot.x - INSET) / pointsPerChainage();
  }

  double pointsPerChainage() {
    return Math.max(1, plot.width - 2 * INSET) / (to - from);
  }

  double pointsPerLevel() {
    return Math.max(1, plot.height) / (highest - lowest);
  }

  int right() {
    return plot.x + plot.width;
  }

  int bottom() {
    return plot.y + plot.height;
  }

  /** Whether any of a stretch lies in the plot. */
  boolean shows(double start, double end) {
    return x(end) >= plot.x && x(start) <= right();
  }

  private static float bounded(double value) {
    return (float) Math.max(-FAR, Math.min(FAR, value));
  }
}

package org.thalweg.workbench.compare;

import java.util.DoubleSummaryStatistics;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.thalweg.engineering.units.Unit;
import org.thalweg.formats.text.Ticks;
import org.thalweg.workbench.views.common.Shades;

/** Two axes with round ticks and a grid, and the mapping of values to the plot between them. */
record Axes(Rectangle plot, Range across, Range up) {
  /**
   * The values along one axis.
   *
   * @param finest the least step between ticks
   */
  record Range(String title, double from, double to, double finest) {
    /** Round some values, with a share of their span to spare at each end. */
    static Range around(String title, DoubleSummaryStatistics values, double finest, double spare) {
      double margin = Math.max((values.getMax() - values.getMin()) * spare, finest);
      return new Range(title, values.getMin() - margin, values.getMax() + margin, finest);
    }

    Ticks ticks(int most) {
      return Ticks.atLeast(Math.max(finest, (to - from) / Math.max(2, most)));
    }

    double share(double value) {
      return (value - from) / (to - from);
    }
  }

  /** Paints the axes in an area, with their titles and figures. */
  static Axes paint(GC gc, Rectangle area, Shades shades, Range across, Range up) {
    int line = gc.getFontMetrics().getHeight();
    int height = Math.max(1, area.height - 7 * line / 2);
    Ticks levels = up.ticks(height / (3 * line / 2));
    int left = Math.max(width(gc, levels, up.from()), width(gc, levels, up.to())) + Chart.GAP;
    Rectangle plot =
        new Rectangle(
            area.x + left,
            area.y + 3 * line / 2,
            Math.max(1, area.width - left - Chart.GAP),
            height);
    Axes axes = new Axes(plot, across, up);
    int bottom = plot.y + plot.height;
    for (double value : levels.between(up.from(), up.to())) {
      gc.setForeground(shades.grid());
      gc.drawLine(plot.x, axes.y(value), plot.x + plot.width, axes.y(value));
      gc.setForeground(shades.faint());
      int x = plot.x - width(gc, levels, value) - Chart.GAP / 2;
      gc.drawString(format(levels, value), x, axes.y(value) - line / 2, true);
    }
    Ticks steps = across.ticks(plot.width / (4 * line));
    for (double value : steps.between(across.from(), across.to())) {
      gc.setForeground(shades.grid());
      gc.drawLine(axes.x(value), plot.y, axes.x(value), bottom);
      gc.setForeground(shades.faint());
      int x = axes.x(value) - width(gc, steps, value) / 2;
      gc.drawString(format(steps, value), x, bottom + 2, true);
    }
    gc.drawPolyline(new int[] {plot.x, plot.y, plot.x, bottom, plot.x + plot.width, bottom});
    gc.drawString(up.title(), area.x, area.y, true);
    int titleX = plot.x + (plot.width - gc.stringExtent(across.title()).x) / 2;
    gc.drawString(across.title(), titleX, bottom + line + 2, true);
    return axes;
  }

  int x(double value) {
    return plot.x + (int) Math.round(across.share(value) * plot.width);
  }

  int y(double value) {
    return plot.y + (int) Math.round((1 - up.share(value)) * plot.height);
  }

  private static String format(Ticks ticks, double value) {
    return ticks.step() >= 1 ? Unit.COUNT.format(value) : ticks.format(value);
  }

  private static int width(GC gc, Ticks ticks, double value) {
    return gc.stringExtent(format(ticks, value)).x;
  }
}

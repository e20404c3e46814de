package org.thalweg.workbench.solving;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.engineering.units.Unit;
import org.thalweg.formats.text.Ticks;
import org.thalweg.workbench.solving.SearchProgress.Step;
import org.thalweg.workbench.views.common.Shades;

/** Draws the best cost of a search against time, as a falling staircase. */
final class CostCurve extends Canvas {
  private static final int GAP = 6;

  /** The least range of the cost axis, as a share of the first cost. */
  private static final double LEAST_RANGE = 0.01;

  private List<Step> steps = List.of();
  private double seconds;

  CostCurve(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    addListener(SWT.Paint, event -> paint(event.gc));
  }

  void show(List<Step> found, double elapsed) {
    steps = found;
    seconds = Math.max(1, elapsed);
    redraw();
  }

  private void paint(GC gc) {
    Shades shades = Shades.of(getParent());
    Rectangle area = getClientArea();
    gc.setAntialias(SWT.ON);
    gc.setBackground(shades.paper());
    gc.fillRectangle(area);
    int line = gc.getFontMetrics().getHeight();
    if (steps.isEmpty()) {
      String text = "The cost shows here once the search has a plan.";
      gc.setForeground(shades.faint());
      gc.drawString(text, (area.width - gc.stringExtent(text).x) / 2, (area.height - line) / 2);
      return;
    }
    double first = steps.get(0).cost();
    double range =
        Math.max(first - steps.get(steps.size() - 1).cost(), Math.max(10, LEAST_RANGE * first));
    int left = gc.stringExtent(Unit.COUNT.format(first)).x + 3 * GAP;
    Rectangle plot =
        new Rectangle(
            left,
            line,
            Math.max(1, area.width - left - 3 * GAP),
            Math.max(1, area.height - 3 * line));
    Axes axes = new Axes(plot, seconds, first - 1.1 * range, first);
    paintAxes(gc, shades, axes);
    List<Integer> points = new ArrayList<>();
    double before = first;
    for (Step step : steps) {
      int x = axes.x(step.seconds());
      points.addAll(List.of(x, axes.y(before), x, axes.y(step.cost())));
      before = step.cost();
    }
    points.addAll(List.of(axes.x(seconds), axes.y(before)));
    gc.setForeground(shades.pipe());
    gc.setLineWidth(2);
    gc.drawPolyline(points.stream().mapToInt(Integer::intValue).toArray());
  }

  private static void paintAxes(GC gc, Shades shades, Axes axes) {
    Rectangle plot = axes.plot();
    int line = gc.getFontMetrics().getHeight();
    int bottom = plot.y + plot.height;
    Ticks costs = Ticks.atLeast((axes.highest() - axes.lowest()) * 1.5 * line / plot.height);
    for (double cost : costs.between(axes.lowest(), axes.highest())) {
      String text = Unit.COUNT.format(cost);
      gc.setForeground(shades.grid());
      gc.drawLine(plot.x, axes.y(cost), plot.x + plot.width, axes.y(cost));
      gc.setForeground(shades.faint());
      gc.drawString(text, plot.x - GAP - gc.stringExtent(text).x, axes.y(cost) - line / 2, true);
    }
    gc.setForeground(shades.faint());
    Ticks times = Ticks.atLeast(axes.seconds() * 4 * line / plot.width);
    for (double time : times.between(0, axes.seconds())) {
      String text = times.format(time) + " s";
      gc.drawLine(axes.x(time), bottom, axes.x(time), bottom + 3);
      gc.drawString(text, axes.x(time) - gc.stringExtent(text).x / 2, bottom + GAP, true);
    }
    gc.drawPolyline(new int[] {plot.x, plot.y, plot.x, bottom, plot.x + plot.width, bottom});
  }

  private record Axes(Rectangle plot, double seconds, double lowest, double highest) {
    int x(double time) {
      return plot.x + (int) Math.round(plot.width * time / seconds);
    }

    int y(double cost) {
      return plot.y + (int) Math.round(plot.height * (highest - cost) / (highest - lowest));
    }
  }
}

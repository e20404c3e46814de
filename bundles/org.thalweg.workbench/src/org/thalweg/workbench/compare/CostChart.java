package org.thalweg.workbench.compare;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.compare.table.Appraisal;
import org.thalweg.compare.table.Measure;
import org.thalweg.workbench.views.common.Shades;

/** A bar for each plan, made of the parts of its cost. */
final class CostChart extends Chart {
  private Optional<Study> shown = Optional.empty();

  CostChart(Composite parent) {
    super(parent);
  }

  void show(Study study) {
    shown = Optional.of(study);
    redraw();
  }

  @Override
  void paint(GC gc, Rectangle area, Shades shades) {
    List<Appraisal> plans = shown.map(study -> study.comparison().plans()).orElse(List.of());
    double dearest =
        plans.stream()
            .filter(Appraisal::isDesigned)
            .mapToDouble(Measure.TOTAL_COST::of)
            .max()
            .orElse(0);
    if (dearest <= 0) {
      paintApology(gc, area, "No plan has a cost yet.");
      return;
    }
    List<Measure> parts =
        Measure.COST_PARTS.stream()
            .filter(part -> plans.stream().anyMatch(plan -> part.of(plan) > 0))
            .toList();
    Rectangle rest =
        paintKey(
            gc,
            area,
            parts.stream().map(Measure::title).toList(),
            parts.stream().map(CostChart::colour).toList());
    int line = gc.getFontMetrics().getHeight();
    int pitch = Math.min(4 * line, rest.height / plans.size());
    int room = rest.width - gc.stringExtent(plans.get(0).money(dearest)).x - GAP;
    for (int i = 0; i < plans.size(); i++) {
      Appraisal plan = plans.get(i);
      gc.setForeground(shades.ink());
      gc.drawString(Member.label(plan), rest.x, rest.y + i * pitch, true);
      Rectangle bar =
          new Rectangle(rest.x, rest.y + i * pitch + line, room, Math.max(4, pitch - line - GAP));
      int end = plan.isDesigned() ? paintBar(gc, bar, plan, parts, dearest) + GAP : bar.x;
      gc.setForeground(shades.ink());
      String total = plan.isDesigned() ? plan.money(Measure.TOTAL_COST.of(plan)) : "No design";
      gc.drawString(total, end, bar.y + (bar.height - line) / 2, true);
    }
  }

  /** Returns where the bar ends. */
  private int paintBar(GC gc, Rectangle bar, Appraisal plan, List<Measure> parts, double dearest) {
    double sum = 0;
    int left = bar.x;
    gc.setForeground(gc.getDevice().getSystemColor(SWT.COLOR_BLACK));
    for (Measure part : parts) {
      sum += part.of(plan);
      int right = bar.x + (int) Math.round(bar.width * sum / dearest);
      Rectangle piece = new Rectangle(left, bar.y, right - left, bar.height);
      gc.setBackground(colour(part));
      gc.fillRectangle(piece);
      String figure = part.format(part.of(plan));
      Point size = gc.stringExtent(figure);
      if (size.x + GAP < piece.width && size.y <= piece.height) {
        gc.drawString(
            figure, left + (piece.width - size.x) / 2, bar.y + (bar.height - size.y) / 2, true);
      }
      addSpot(piece, part.title() + ": " + figure, Optional.empty());
      left = right;
    }
    return left;
  }

  private static Color colour(Measure part) {
    return Palette.cost(Measure.COST_PARTS.indexOf(part));
  }
}

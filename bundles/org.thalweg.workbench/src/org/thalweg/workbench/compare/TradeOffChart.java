package org.thalweg.workbench.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.compare.table.Appraisal;
import org.thalweg.compare.table.Measure;
import org.thalweg.workbench.views.common.Shades;

/**
 * Cost against another measure, for every alternative of the compared files. A line joins those
 * that no other beats on both. A click on a point opens its plan.
 */
final class TradeOffChart extends Chart {
  private static final int RADIUS = 6;

  private final Consumer<Pick> opener;
  private Optional<Study> shown = Optional.empty();
  private Measure measure = Measure.TRADE_OFFS.get(0);

  TradeOffChart(Composite parent, Consumer<Pick> opener) {
    super(parent);
    this.opener = opener;
  }

  void show(Study study) {
    shown = Optional.of(study);
    redraw();
  }

  void plotAgainst(Measure next) {
    measure = next;
    redraw();
  }

  @Override
  void paint(GC gc, Rectangle area, Shades shades) {
    List<Appraisal> plans =
        shown.stream()
            .flatMap(study -> study.field().plans().stream().filter(plan -> isPlotted(study, plan)))
            .toList();
    if (plans.isEmpty()) {
      paintApology(gc, area, "No plan has a cost that can be compared with the baseline's.");
      return;
    }
    Study study = shown.orElseThrow();
    measure = measure.in(study.comparison().units());
    Axes axes =
        Axes.paint(
            gc,
            area,
            shades,
            range(plans, measure, measure.label(), measure.isDepth() ? 0.01 : 1),
            range(
                plans,
                Measure.TOTAL_COST,
                study.comparison().money().heading(Measure.TOTAL_COST.title()),
                1));
    gc.setLineStyle(SWT.LINE_DASH);
    gc.drawPolyline(
        study.field().front(measure).stream()
            .map(plan -> place(axes, plan))
            .flatMapToInt(at -> IntStream.of(at.x, at.y))
            .toArray());
    gc.setLineStyle(SWT.LINE_SOLID);
    for (int i = plans.size() - 1; i >= 0; i--) {
      paintPoint(gc, place(axes, plans.get(i)), study, plans.get(i), shades);
    }
    gc.setForeground(shades.ink());
    List<Rectangle> taken = new ArrayList<>();
    plans.forEach(plan -> taken.add(dot(place(axes, plan))));
    plans.forEach(plan -> paintId(gc, place(axes, plan), plan, taken));
  }

  /** A cost under other rules than the baseline's would mislead. */
  private static boolean isPlotted(Study study, Appraisal plan) {
    return Double.isFinite(study.field().difference(Measure.TOTAL_COST, plan));
  }

  private static Axes.Range range(List<Appraisal> plans, Measure of, String title, double finest) {
    return Axes.Range.around(
        title, plans.stream().mapToDouble(of::shown).summaryStatistics(), finest, 0.12);
  }

  private static Rectangle dot(Point at) {
    return new Rectangle(at.x - RADIUS, at.y - RADIUS, 2 * RADIUS, 2 * RADIUS);
  }

  private Point place(Axes axes, Appraisal plan) {
    return new Point(axes.x(measure.shown(plan)), axes.y(Measure.TOTAL_COST.of(plan)));
  }

  private void paintPoint(GC gc, Point at, Study study, Appraisal plan, Shades shades) {
    int index = study.field().plans().indexOf(plan);
    Rectangle dot = dot(at);
    gc.setBackground(
        index < study.members().size() ? Palette.plan(index, getParent()) : shades.paper());
    gc.fillOval(dot.x, dot.y, dot.width, dot.height);
    gc.setForeground(plan.breaches().isEmpty() ? shades.faint() : shades.error());
    gc.setLineWidth(plan.breaches().isEmpty() ? 1 : 3);
    gc.drawOval(dot.x, dot.y, dot.width, dot.height);
    String tip =
        "%s\nCost %s\n%s: %s\nRules broken: %d\nClick to open it."
            .formatted(
                plan.name(),
                plan.money(Measure.TOTAL_COST.of(plan)),
                measure.label(),
                measure.format(measure.of(plan)),
                plan.breaches().size());
    Geometry.expand(dot, 2, 2, 2, 2);
    addSpot(dot, tip, Optional.of(() -> opener.accept(study.fieldPicks().get(index))));
  }

  /** On the first side of the point where it covers nothing, if there is one. */
  private static void paintId(GC gc, Point at, Appraisal plan, List<Rectangle> taken) {
    String id = plan.plan().alternative().getId();
    Point size = gc.stringExtent(id);
    int off = RADIUS + 3;
    Stream.of(
            new Rectangle(at.x + off, at.y - size.y, size.x, size.y),
            new Rectangle(at.x - off - size.x, at.y - size.y, size.x, size.y),
            new Rectangle(at.x + off, at.y, size.x, size.y),
            new Rectangle(at.x - off - size.x, at.y, size.x, size.y))
        .filter(box -> taken.stream().noneMatch(box::intersects))
        .findFirst()
        .ifPresent(
            box -> {
              taken.add(box);
              gc.drawString(id, box.x, box.y, true);
            });
  }
}

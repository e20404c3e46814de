package org.thalweg.compare.report;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.compare.table.Appraisal;
import org.thalweg.compare.table.Comparison;
import org.thalweg.compare.table.Measure;
import org.thalweg.formats.svg.Style;
import org.thalweg.formats.svg.Svg;

/** A bar for each plan, stacked from the parts of its cost. */
final class CostChart {
  /** One for each of {@link Measure#COST_PARTS}. Neighbours differ in grey too. */
  private static final List<String> COLOURS =
      List.of("#1f4e79", "#e0a458", "#5b9bd5", "#6a1b9a", "#c62828", "#a9c9a4");

  private static final double LEFT = 8;
  private static final double LENGTH = 780;
  private static final double BAR = 20;
  private static final double AXIS = 24;

  private final Comparison comparison;
  private final ChartAxis ticks;

  CostChart(Comparison comparison) {
    this.comparison = comparison;
    double dearest =
        comparison.plans().stream()
            .mapToDouble(Measure.TOTAL_COST::of)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    ticks = ChartAxis.covering(0, dearest, 1);
  }

  /** The names are part of the page and not of the drawing, so that long ones wrap. */
  void write(Html html) {
    html.open("figure class='bars'").open("ul class='legend'");
    for (Measure part : Measure.COST_PARTS) {
      if (comparison.plans().stream().anyMatch(plan -> part.of(plan) > 0)) {
        Svg sample = MapPens.sample();
        sample.rectangle(new Envelope(4, 22, 2, 14), fill(part));
        html.key(sample, part.title());
      }
    }
    html.close("ul");
    for (Appraisal plan : comparison.plans()) {
      html.open("div class='bar'").open("p");
      html.plan(Columns.number(comparison, plan), plan.name()).close("p");
      html.raw(bar(plan)).close("div");
    }
    html.raw(axis()).close("figure");
  }

  private String bar(Appraisal plan) {
    Svg svg = Svg.inline(HtmlReport.WIDTH, BAR);
    double sum = 0;
    for (Measure part : Measure.COST_PARTS) {
      double cost = part.of(plan);
      if (cost > 0) {
        svg.raw("<g>");
        svg.title(part.title() + ": " + plan.money(cost));
        svg.rectangle(new Envelope(x(sum), x(sum + cost), 0, BAR), fill(part));
        svg.close();
        sum += cost;
      }
    }
    String total = plan.isDesigned() ? plan.money(Measure.TOTAL_COST.of(plan)) : "not designed";
    svg.text(new Coordinate(x(sum) + 6, 15), 0, total, Style.BOLD + "font-size='14'");
    return svg.finish();
  }

  private String axis() {
    Svg svg = Svg.inline(HtmlReport.WIDTH, AXIS);
    String pen = "stroke='#8b939c'";
    svg.line(new Coordinate(LEFT, 1), new Coordinate(LEFT + LENGTH, 1), pen, "");
    for (double value : ticks.values()) {
      svg.line(new Coordinate(x(value), 1), new Coordinate(x(value), 6), pen, "");
      svg.text(
          new Coordinate(x(value), 20),
          0,
          ticks.label(value),
          Style.FAINT + " font-size='12' text-anchor='middle'");
    }
    return svg.finish();
  }

  private double x(double cost) {
    return LEFT + LENGTH * ticks.share(cost);
  }

  private static String fill(Measure part) {
    return "fill='" + COLOURS.get(Measure.COST_PARTS.indexOf(part)) + "'";
  }
}

package org.thalweg.compare.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.compare.table.Appraisal;
import org.thalweg.compare.table.Comparison;
import org.thalweg.compare.table.Measure;
import org.thalweg.engineering.units.Unit;
import org.thalweg.formats.svg.Style;
import org.thalweg.formats.svg.Svg;

/** Cost against one other measure, with a numbered point for each plan that links to its map. */
final class TradeOffPlot {
  private static final double HEIGHT = 320;
  private static final Envelope AREA = new Envelope(92, MapFrame.WIDTH - 22, 34, HEIGHT - 50);
  private static final double RADIUS = 10;
  private static final String GRID = "stroke='#e3e6ea'";
  private static final String SMALL = Style.FAINT + " font-size='12' ";

  private final Comparison comparison;
  private final Measure across;
  private final Measure cost;
  private final List<Appraisal> plans;
  private final ChartAxis xs;
  private final ChartAxis ys;

  TradeOffPlot(Comparison comparison, Measure across) {
    this.comparison = comparison;
    this.across = across.in(comparison.units());
    cost = Columns.bottomLine(comparison);
    // The cheapest have first claim to their places.
    plans = plotted(comparison).stream().sorted(Comparator.comparingDouble(cost::of)).toList();
    xs = ticks(this.across, across.isDepth() ? 0.1 : 1);
    ys = ticks(cost, 1);
  }

  /** The plans whose costs are known, and can be set against the baseline's. */
  static List<Appraisal> plotted(Comparison comparison) {
    return comparison.plans().stream()
        .filter(plan -> plan.isDesigned() && plan.hasUpkeepOf(comparison.baseline()))
        .toList();
  }

  String draw() {
    Svg svg = Svg.inline(MapFrame.WIDTH, HEIGHT);
    drawAxes(svg);
    List<Appraisal> front = comparison.front(across);
    svg.path(
        List.<Coordinate[]>of(front.stream().map(this::at).toArray(Coordinate[]::new)),
        "fill='none' stroke='#1f4e79' stroke-dasharray='4 3'",
        "");
    List<Coordinate> badges = new ArrayList<>();
    for (Appraisal plan : plans) {
      Coordinate badge = freePlace(at(plan), badges);
      badges.add(badge);
      svg.line(at(plan), badge, "stroke='#59626d'", "");
      svg.circle(at(plan), 2, Style.FAINT);
    }
    for (int i = 0; i < plans.size(); i++) {
      drawBadge(svg, plans.get(i), badges.get(i), front.contains(plans.get(i)));
    }
    return svg.finish();
  }

  private void drawBadge(Svg svg, Appraisal plan, Coordinate at, boolean unbeaten) {
    int number = Columns.number(comparison, plan);
    String colour = plan.breaches().isEmpty() ? "#1f4e79" : "#c62828";
    svg.raw("<a href='#plan-" + number + "'>");
    svg.title(
        "%s: %s, %s %s"
            .formatted(
                plan.name(),
                plan.money(cost.of(plan)),
                across.label().toLowerCase(Locale.ROOT),
                across.format(across.of(plan))));
    svg.circle(
        at,
        RADIUS,
        "stroke-width='1.5' stroke='%s' fill='%s'".formatted(colour, unbeaten ? colour : "#fff"));
    svg.text(
        new Coordinate(at.x, at.y + 4.2),
        0,
        Integer.toString(number),
        Style.BOLD
            + "font-size='12' text-anchor='middle' fill='%s'"
                .formatted(unbeaten ? "#fff" : colour));
    svg.raw("</a>");
  }

  /** The point itself, or the nearest place on a spiral about it that no badge covers. */
  private static Coordinate freePlace(Coordinate point, List<Coordinate> taken) {

    for (double turn = 0; turn < AREA.getWidth(); turn += 0.5) {
      double reach = turn == 0 ? 0 : 1.5 * RADIUS + turn;
      Coordinate place =
          new Coordinate(point.x + reach * Math.cos(turn), point.y - reach * Math.sin(turn));
      if ((turn == 0 || AREA.contains(place))
          && taken.stream().allMatch(other -> other.distance(place) > 2.1 * RADIUS)) {
        return place;
      }
    }
    return point;
  }

  private void drawAxes(Svg svg) {
    for (double value : xs.values()) {
      double x = x(value);
      svg.line(new Coordinate(x, AREA.getMinY()), new Coordinate(x, AREA.getMaxY()), GRID, "");
      svg.text(
          new Coordinate(x, AREA.getMaxY() + 22),
          0,
          xs.label(value),
          SMALL + "text-anchor='middle'");
    }
    for (double value : ys.values()) {
      double y = y(value);
      svg.line(new Coordinate(AREA.getMinX(), y), new Coordinate(AREA.getMaxX(), y), GRID, "");
      svg.text(
          new Coordinate(AREA.getMinX() - 14, y + 4),
          0,
          ys.label(value),
          SMALL + "text-anchor='end'");
    }
    String title = Style.BOLD + "font-size='13' ";
    svg.text(
        new Coordinate(8, 14),
        0,
        Unit.money(comparison.baseline().rules().currency()).heading(cost.title()),
        title);
    svg.text(
        new Coordinate(AREA.centre().x, HEIGHT - 6),
        0,
        across.label(),
        title + "text-anchor='middle'");
  }

  private ChartAxis ticks(Measure measure, double leastStep) {
    DoubleSummaryStatistics values =
        plans.stream().mapToDouble(measure::shown).filter(Double::isFinite).summaryStatistics();
    return ChartAxis.covering(values.getMin(), values.getMax(), leastStep);
  }

  private Coordinate at(Appraisal plan) {
    return new Coordinate(x(across.shown(plan)), y(cost.of(plan)));
  }

  private double x(double value) {
    return AREA.getMinX() + AREA.getWidth() * xs.share(value);
  }

  private double y(double value) {
    return AREA.getMaxY() - AREA.getHeight() * ys.share(value);
  }
}

package org.thalweg.compare.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.compare.NamedPlan;
import org.thalweg.compare.table.Appraisal;
import org.thalweg.compare.table.Comparison;
import org.thalweg.compare.table.Measure;
import org.thalweg.formats.svg.PipeSizes;
import org.thalweg.formats.svg.Svg;
import org.thalweg.formats.svg.Symbol;
import org.thalweg.model.Alternative;
import org.thalweg.model.Cut;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;

/** Draws each plan of a comparison, with one pen for each diameter in any of them. */
final class PlanMaps {
  private static final String UNDESIGNED = "#757575";
  private static final String FORCE_MAIN = "#c62828";
  private static final String UNSERVED = "#ef8a00";

  /** The share of their size on a plan's own sheet that outfalls and lift stations have. */
  private static final double LANDMARK = 0.75;

  /** In map units. */
  private static final double SHORTEST_WITH_ARROW = 11;

  private final Comparison comparison;
  private final MapFrame frame;
  private final SortedSet<Long> sizes = new TreeSet<>();

  PlanMaps(Comparison comparison, MapFrame frame) {
    this.comparison = comparison;
    this.frame = frame;
    for (Appraisal plan : comparison.plans()) {
      Alternative alternative = plan.plan().alternative();
      Network network = Network.of(alternative);
      alternative.getLayout().getPipes().stream()
          .filter(pipe -> network.design(pipe).isPresent() && !network.isForceMain(pipe))
          .forEach(pipe -> sizes.add(size(pipe, network)));
    }
  }

  String draw(NamedPlan plan) {
    Layout layout = plan.alternative().getLayout();
    Network network = Network.of(plan.alternative());
    double fineness = frame.fineness();
    Svg svg = frame.start(plan.site());
    layout
        .getUnserved()
        .forEach(
            street ->
                MapPens.lines(
                    svg, frame.lines(street.getCentreline()), MapPens.dashed(UNSERVED, 1.5)));
    drawPipes(svg, layout, network);
    for (Cut cut : layout.getCuts()) {
      double along = Angle.angle(frame.at(cut.getHead()), frame.at(cut.getAcross()));
      MapPens.symbol(svg, Symbol.CUT, frame.at(cut), along, fineness, "");
    }
    svg.raw("<g fill='#fff' stroke='#1b1f24' stroke-width='" + Svg.number(fineness) + "'>");
    layout.getManholes().forEach(manhole -> svg.circle(frame.at(manhole), 2.4 * fineness, ""));
    svg.close();
    for (Manhole manhole : layout.getManholes()) {
      if (manhole.getKind() == ManholeKind.OUTFALL) {
        MapPens.symbol(svg, Symbol.OUTFALL, frame.at(manhole), 0, LANDMARK, "");
      } else if (network.isLiftStation(manhole)) {
        MapPens.symbol(
            svg, Symbol.LIFT_STATION, frame.at(manhole), 0, Math.min(LANDMARK, 2 * fineness), "");
      }
    }
    return svg.finish();
  }

  void writeLegend(Html html) {
    html.open("ul class='legend'");
    sizes.forEach(
        size ->
            html.key(
                MapPens.lineSample(stroke(size, 1)),
                comparison.units().diameter().brief(size / 1000.0)));
    if (any(plan -> !plan.isDesigned())) {
      html.key(MapPens.lineSample(stroke(0, 1)), "Not designed");
    }
    if (any(plan -> Measure.FORCE_MAIN_LENGTH.of(plan) > 0)) {
      html.key(MapPens.lineSample(MapPens.dashed(FORCE_MAIN, 2.5)), "Force main");
    }
    if (any(plan -> Measure.UNSERVED_LENGTH.of(plan) > 0)) {
      html.key(MapPens.lineSample(MapPens.dashed(UNSERVED, 1.5)), "Street not served");
    }
    key(html, Symbol.FLOW, "Flow");
    key(html, Symbol.MANHOLE, "Manhole");
    key(html, Symbol.OUTFALL, "Outfall");
    if (any(plan -> Measure.LIFT_STATIONS.of(plan) > 0)) {
      key(html, Symbol.LIFT_STATION, "Lift station");
    }
    key(html, Symbol.CUT, "Cut: a gap that keeps the pipes from forming a loop");
    html.close("ul");
  }

  private void drawPipes(Svg svg, Layout layout, Network network) {
    double weight = Math.sqrt(frame.fineness());
    Map<Long, List<Coordinate[]>> gravity = new TreeMap<>();
    List<Coordinate[]> pumped = new ArrayList<>();
    for (Pipe pipe : layout.getPipes()) {
      (network.isForceMain(pipe)
              ? pumped
              : gravity.computeIfAbsent(size(pipe, network), size -> new ArrayList<>()))
          .add(frame.line(pipe));
    }
    gravity.forEach(
        (size, lines) -> {
          MapPens.lines(svg, lines, stroke(size, weight));
          lines.forEach(line -> drawArrow(svg, line, size));
        });
    MapPens.lines(svg, pumped, MapPens.dashed(FORCE_MAIN, 2.5 * weight));
  }

  private void drawArrow(Svg svg, Coordinate[] line, long size) {
    if (line[0].distance(line[1]) >= SHORTEST_WITH_ARROW) {
      MapPens.symbol(
          svg,
          Symbol.FLOW,
          new Coordinate((line[0].x + line[1].x) / 2, (line[0].y + line[1].y) / 2),
          Angle.angle(line[0], line[1]),
          0.45 * PipeSizes.width(size) * Math.sqrt(frame.fineness()),
          "fill='" + colour(size) + "'");
    }
  }

  private String stroke(long size, double weight) {
    return MapPens.stroke(colour(size), weight * PipeSizes.width(size));
  }

  private String colour(long size) {
    return size == 0 ? UNDESIGNED : PipeSizes.colourOfRank(sizes.headSet(size).size());
  }

  private boolean any(Predicate<Appraisal> test) {
    return comparison.plans().stream().anyMatch(test);
  }

  private static long size(Pipe pipe, Network network) {
    return network.design(pipe).map(sized -> Math.round(1000 * sized.getDiameter())).orElse(0L);
  }

  private static void key(Html html, Symbol symbol, String meaning) {
    Svg sample = MapPens.sample();
    MapPens.symbol(sample, symbol, MapPens.SAMPLE_CENTRE, 0, 0.85, "");
    html.key(sample, meaning);
  }
}

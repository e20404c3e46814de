package org.thalweg.compare.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.thalweg.compare.NamedPlan;
import org.thalweg.compare.diff.Places;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.svg.Style;
import org.thalweg.formats.svg.Svg;
import org.thalweg.formats.svg.Symbol;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Ticks;
import org.thalweg.model.Identified;
import org.thalweg.model.Pipe;
import org.thalweg.model.Site;
import org.thalweg.model.query.Network;
import org.thalweg.planning.Point;

/** The window and the scale that all the maps of a report share, and the roads under them. */
final class MapFrame {
  /** In units that are about a pixel where two maps stand side by side. */
  static final double WIDTH = 440;

  private static final double TALLEST = 520;
  private static final double MARGIN = 14;
  private static final double FOOT = 26;

  /** Symbols have their full size where the mean pipe is so many units long. */
  private static final double ROOMY_PIPE = 36;

  private static final double LEAST_SYMBOL = 0.15;

  private final Units units;
  private final List<Site> sites;
  private final Envelope extent = new Envelope();
  private final double unitsPerMetre;
  private final double height;
  private final double meanPipe;

  MapFrame(List<NamedPlan> plans, Units units) {
    this.units = units;
    sites = plans.stream().map(NamedPlan::site).distinct().toList();
    for (NamedPlan plan : plans) {
      extent.expandToInclude(plan.site().getNeighborhood().getCorridor().getEnvelopeInternal());
      plan.alternative()
          .getLayout()
          .getManholes()
          .forEach(manhole -> extent.expandToInclude(manhole.getX(), manhole.getY()));
    }
    extent.expandBy(1);
    unitsPerMetre =
        Math.min(
            (WIDTH - 2 * MARGIN) / extent.getWidth(), (TALLEST - 2 * MARGIN) / extent.getHeight());
    height = extent.getHeight() * unitsPerMetre + 2 * MARGIN + FOOT;
    meanPipe =
        plans.stream()
            .flatMap(plan -> plan.alternative().getLayout().getPipes().stream())
            .mapToDouble(pipe -> unitsPerMetre * Network.length(pipe))
            .average()
            .orElse(ROOMY_PIPE);
  }

  /** The symbols and the roads, which are in the page once however many maps show them. */
  String definitions() {
    Svg svg = Svg.inline(0, 0);
    Symbol.define(svg);
    svg.raw("<defs>");
    for (Site site : sites) {
      svg.path(
          lines(site.getNeighborhood().getCorridor()),
          "id='roads-" + sites.indexOf(site) + "' fill='#e4e7eb' fill-rule='evenodd'",
          "");
    }
    svg.raw("</defs>");
    return svg.finish();
  }

  /** A map with the roads of a site, a scale bar and a north arrow. */
  Svg start(Site site) {
    Svg svg = Svg.inline(WIDTH, height);
    svg.raw("<use href='#roads-" + sites.indexOf(site) + "'/>");
    Unit unit = units.length();
    double metres = unit.toSi(Ticks.atMost(unit.fromSi(WIDTH / 4 / unitsPerMetre)).step());
    double end = MARGIN + metres * unitsPerMetre;
    double y = height - MARGIN;
    svg.rectangle(new Envelope(MARGIN, end, y - 2, y), Style.INK);
    svg.text(
        new Coordinate(end + 5, y + 2),
        0,
        units == Units.SI ? Numbers.distance(metres) : Numbers.length(metres, units),
        "font-size='10'");
    MapPens.symbol(svg, Symbol.NORTH, new Coordinate(WIDTH - MARGIN, y - 4), -Math.PI / 2, 0.4, "");
    svg.text(new Coordinate(WIDTH - MARGIN - 14, y + 2), 0, "N", "font-size='10'");
    return svg;
  }

  /** How much symbols and pens shrink so that they do not crowd each other: at most 1. */
  double fineness() {
    return Math.max(LEAST_SYMBOL, Math.min(1, meanPipe / ROOMY_PIPE));
  }

  /** Whether the maps need the whole width of the page. */
  boolean isCrowded() {
    return fineness() == LEAST_SYMBOL;
  }

  /** The place of a manhole, or the middle of a pipe or a cut. */
  Coordinate at(Identified part) {
    Point place = Places.of(part);
    return at(place.x(), place.y());
  }

  Coordinate[] line(Pipe pipe) {
    return lines(Network.line(pipe)).get(0);
  }

  List<Coordinate[]> lines(Geometry shape) {
    List<LineString> parts = new ArrayList<>();
    LinearComponentExtracter.getLines(shape, parts, true);
    return parts.stream()
        .map(part -> DouglasPeuckerSimplifier.simplify(part, 0.1 / unitsPerMetre))
        .map(
            part ->
                Stream.of(part.getCoordinates())
                    .map(vertex -> at(vertex.x, vertex.y))
                    .toArray(Coordinate[]::new))
        .toList();
  }

  private Coordinate at(double x, double y) {
    return new Coordinate(
        WIDTH / 2 + (x - extent.centre().x) * unitsPerMetre,
        MARGIN + (extent.getMaxY() - y) * unitsPerMetre);
  }
}

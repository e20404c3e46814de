package org.thalweg.formats.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Ticks;
import org.thalweg.model.Manhole;

/**
 * The paper and its scale. A small site fills an A3 sheet. A larger one keeps a scale at which its
 * labels fit, and the sheet grows.
 */
final class Sheet {
  static final double UNITS_PER_MM = 4;

  /** The width of the side panel, before it is magnified. */
  static final double PANEL_WIDTH = 270;

  private static final double A3_WIDTH = 420 * UNITS_PER_MM;
  private static final double A3_HEIGHT = 297 * UNITS_PER_MM;
  private static final double LONGEST_MAP = 4000 * UNITS_PER_MM;
  private static final double BORDER = 32;
  private static final double ROOM_FOR_LABELS = 60;
  private static final double TYPICAL_PIPE = 110;
  private static final double[] SCALE_STEPS = {1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5};

  /** Those of an engineer's scale: 1 inch is 10, 20, 30, 40, 50 or 60 feet. */
  private static final double[] US_SCALE_STEPS = {1.2, 2.4, 3.6, 4.8, 6, 7.2};

  private static final double INCHES_IN_A_FOOT = 12;

  private final Units units;
  private final Coordinate centre;
  private final double scale;
  private final Envelope map;
  private final double magnification;

  /** Both the extent and the typical length of a pipe are in metres. */
  Sheet(Envelope extent, double typicalPipe, Units units) {
    this.units = units;
    double a3MapWidth = A3_WIDTH - PANEL_WIDTH - 2 * BORDER;
    double a3MapHeight = A3_HEIGHT - 2 * BORDER;
    double filling =
        Math.min(
            (a3MapWidth - 2 * ROOM_FOR_LABELS) / extent.getWidth(),
            (a3MapHeight - 2 * ROOM_FOR_LABELS) / extent.getHeight());
    double legible = Math.min(LONGEST_MAP / extent.maxExtent(), TYPICAL_PIPE / typicalPipe);
    centre = extent.centre();
    scale = roundScale(1000 * UNITS_PER_MM / Math.max(filling, legible));
    double width =
        Math.max(a3MapWidth, Math.ceil(extent.getWidth() * unitsPerMetre() + 2 * ROOM_FOR_LABELS));
    double height =
        Math.max(
            a3MapHeight, Math.ceil(extent.getHeight() * unitsPerMetre() + 2 * ROOM_FOR_LABELS));
    map = new Envelope(BORDER, BORDER + width, BORDER, BORDER + height);
    magnification = Math.floor(10 * Math.min(width / a3MapWidth, height / a3MapHeight)) / 10;
  }

  /** The n of 1:n. */
  String scale() {
    return units == Units.SI
        ? "1:" + Numbers.brief(scale, 0)
        : "1\" = " + Numbers.brief(scale / INCHES_IN_A_FOOT, 0) + "'";
  }

  /** What lengths and levels are shown in. */
  Units units() {
    return units;
  }

  double unitsPerMetre() {
    return 1000 * UNITS_PER_MM / scale;
  }

  /**
   * How much the side panel is enlarged, so that it can be read when the whole sheet is in view.
   */
  double magnification() {
    return magnification;
  }

  Envelope map() {
    return map;
  }

  double width() {
    return map.getMaxX() + PANEL_WIDTH * magnification + BORDER;
  }

  double height() {
    return map.getMaxY() + BORDER;
  }

  /** The ground that the map shows. */
  Envelope window() {
    Envelope window = new Envelope(centre);
    window.expandBy(map.getWidth() / 2 / unitsPerMetre(), map.getHeight() / 2 / unitsPerMetre());
    return window;
  }

  Coordinate at(double x, double y) {
    return new Coordinate(
        BORDER + map.getWidth() / 2 + (x - centre.x) * unitsPerMetre(),
        BORDER + map.getHeight() / 2 - (y - centre.y) * unitsPerMetre());
  }

  Coordinate at(Manhole manhole) {
    return at(manhole.getX(), manhole.getY());
  }

  /** The lines or rings of a shape, without the detail that the scale would hide. */
  List<Coordinate[]> lines(Geometry shape) {
    List<LineString> parts = new ArrayList<>();
    LinearComponentExtracter.getLines(shape, parts, true);
    List<Coordinate[]> lines = new ArrayList<>();
    for (LineString part : parts) {
      Geometry simple = DouglasPeuckerSimplifier.simplify(part, 0.1 / unitsPerMetre());
      lines.add(
          Stream.of(simple.getCoordinates())
              .map(vertex -> at(vertex.x, vertex.y))
              .toArray(Coordinate[]::new));
    }
    return lines;
  }

  /**
   * The greatest round length that is no longer on the sheet than a span, in a unit of so many
   * metres.
   */
  double roundLength(double span, double unit) {
    return Ticks.atMost(span / unitsPerMetre() / unit).step();
  }

  private double roundScale(double least) {
    for (double power = 100; ; power *= 10) {
      for (double step : units == Units.SI ? SCALE_STEPS : US_SCALE_STEPS) {
        if (step * power >= least) {
          return step * power;
        }
      }
    }
  }
}

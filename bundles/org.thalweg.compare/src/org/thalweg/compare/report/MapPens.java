package org.thalweg.compare.report;

import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.svg.Svg;
import org.thalweg.formats.svg.Symbol;

/** The strokes and marks that the maps and their legends share. */
final class MapPens {
  /** The middle of a legend's sample. */
  static final Coordinate SAMPLE_CENTRE = new Coordinate(13, 8);

  private MapPens() {}

  /** An empty drawing for an entry of a legend. */
  static Svg sample() {
    return Svg.inline(26, 16);
  }

  static Svg lineSample(String stroke) {
    Svg svg = sample();
    svg.line(new Coordinate(3, 8), new Coordinate(23, 8), stroke, "");
    return svg;
  }

  static String stroke(String colour, double width) {
    return String.format(
        Locale.ROOT,
        "fill='none' stroke='%s' stroke-width='%.2f' stroke-linecap='round'",
        colour,
        width);
  }

  static String dashed(String colour, double width) {
    return stroke(colour, width)
        + String.format(Locale.ROOT, " stroke-dasharray='%.2f %.2f'", width, 2 * width);
  }

  /** Adds nothing if there are no lines. */
  static void lines(Svg svg, List<Coordinate[]> lines, String stroke) {
    if (!lines.isEmpty()) {
      svg.path(lines, stroke, "");
    }
  }

  static void symbol(
      Svg svg, Symbol symbol, Coordinate at, double radians, double scale, String style) {
    open(svg, at, scale);
    svg.symbol(symbol, new Coordinate(0, 0), radians, style, "");
    svg.close();
  }

  /** Draws markup of our own about a point. */
  static void mark(Svg svg, String markup, Coordinate at, double scale) {
    open(svg, at, scale);
    svg.raw(markup);
    svg.close();
  }

  private static void open(Svg svg, Coordinate at, double scale) {
    svg.raw(
        String.format(
            Locale.ROOT, "<g transform='translate(%.1f %.1f) scale(%.2f)'>", at.x, at.y, scale));
  }
}

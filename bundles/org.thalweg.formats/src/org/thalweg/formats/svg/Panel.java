package org.thalweg.formats.svg;

import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.engineering.units.Unit;
import org.thalweg.formats.labels.Box;
import org.thalweg.formats.labels.Captions;

/** The column beside the map, filled from the top: title, figures, legend and notes. */
final class Panel {
  private static final double LEFT = 18;
  private static final double RIGHT = Sheet.PANEL_WIDTH - 18;
  private static final double KEY_WIDTH = 34;
  private static final double TEXT_SIZE = 10.5;
  private static final double ROW = 17;
  private static final int MOST_LINES = 4;

  private final Svg svg;
  private double y = 14;

  Panel(Svg svg) {
    this.svg = svg;
  }

  /** Wraps text, and cuts it short after a few lines. */
  void paragraph(String text, double size, String style) {
    String rest = text.strip();
    for (int line = 1; line <= MOST_LINES && !rest.isEmpty(); line++) {
      int end = lineEnd(rest, size);
      String shown = rest.substring(0, end);
      rest = rest.substring(end).strip();
      y += 1.3 * size;
      svg.text(
          new Coordinate(LEFT, y),
          0,
          line == MOST_LINES && !rest.isEmpty() ? shown + "…" : shown,
          "font-size='" + Svg.number(size) + "' " + style);
    }
    y += 0.3 * size;
  }

  void heading(String text) {
    y += 12;
    svg.line(new Coordinate(0, y), new Coordinate(Sheet.PANEL_WIDTH, y), Style.LEADER, "");
    y += 8;
    paragraph(text.toUpperCase(Locale.ROOT), 9, Style.BOLD + Style.FAINT + " letter-spacing='1'");
  }

  void figure(String name, String value) {
    row(LEFT, name, value);
  }

  /** Adds a line of the legend, and returns the place for its sample. */
  Box key(String name, String value) {
    row(LEFT + KEY_WIDTH + 10, name, value);
    return new Box(new Coordinate(LEFT + KEY_WIDTH / 2, y - 0.35 * TEXT_SIZE), KEY_WIDTH, 10, 0);
  }

  /** Draws the north arrow and the scale bar. */
  void compass(Sheet sheet) {
    y += 44;
    svg.symbol(Symbol.NORTH, new Coordinate(RIGHT - 12, y), -Math.PI / 2, "", "");
    svg.text(
        new Coordinate(RIGHT - 12, y - 29),
        0,
        "N",
        Style.BOLD + "font-size='12' text-anchor='middle'");
    Unit unit = sheet.units().distance();
    double metres = unit.toSi(sheet.roundLength(170 * sheet.magnification(), unit.toSi(1)));
    double length = metres * sheet.unitsPerMetre() / sheet.magnification();
    for (int i = 0; i < 4; i++) {
      svg.rectangle(
          new Envelope(LEFT + i * length / 4, LEFT + (i + 1) * length / 4, y - 5, y),
          "stroke='#1b1f24' stroke-width='0.7' " + (i % 2 == 0 ? Style.INK : "fill='#fff'"));
    }
    for (int i = 0; i <= 2; i++) {
      svg.text(
          new Coordinate(LEFT + i * length / 2, y + 13),
          0,
          i == 2 ? unit.brief(metres) : unit.briefFigure(i * metres / 2),
          "font-size='9' text-anchor='middle'");
    }
    y += 22;
  }

  private void row(double x, String name, String value) {
    y += ROW;
    String size = "font-size='" + TEXT_SIZE + "'";
    svg.text(new Coordinate(x, y), 0, name, size);
    if (!value.isEmpty()) {
      svg.text(new Coordinate(RIGHT, y), 0, value, size + " text-anchor='end'");
    }
  }

  private static int lineEnd(String text, double size) {
    int end = 0;
    while (end < text.length()
        && Captions.width(text.substring(0, text.offsetByCodePoints(end, 1)), size)
            <= RIGHT - LEFT) {
      end = text.offsetByCodePoints(end, 1);
    }
    int space = Math.max(text.lastIndexOf(' ', end), text.lastIndexOf('-', end - 1) + 1);
    return end < text.length() && space > 0 ? space : end;
  }
}

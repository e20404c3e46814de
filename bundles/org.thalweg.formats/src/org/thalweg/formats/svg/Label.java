package org.thalweg.formats.svg;

import java.util.List;
import org.thalweg.formats.labels.Box;
import org.thalweg.formats.labels.Captions;
import org.thalweg.formats.labels.Labeller;

/** A few centred lines of text. */
record Label(List<Line> lines) implements Labeller.Sized {
  /** One line, with its type size and its SVG attributes. */
  record Line(String text, double size, String style) {}

  private static final double LEADING = 1.12;
  private static final double PADDING = 1.5;

  static Label of(String text, double size, String style) {
    return new Label(List.of(new Line(text, size, style)));
  }

  @Override
  public double width() {
    double width = 0;
    for (Line line : lines) {
      width = Math.max(width, Captions.width(line.text(), line.size()));
    }
    return width + 2 * PADDING;
  }

  @Override
  public double height() {
    double height = PADDING;
    for (Line line : lines) {
      height += line.size() * LEADING;
    }
    return height;
  }

  void draw(Svg svg, Box box) {
    double top = (PADDING - box.height()) / 2;
    for (Line line : lines) {
      svg.text(
          box.at(0, top + 0.9 * line.size()),
          box.radians(),
          line.text(),
          "font-size='" + Svg.number(line.size()) + "' " + line.style());
      top += line.size() * LEADING;
    }
  }
}

package org.thalweg.formats.svg;

import java.util.List;
import org.thalweg.formats.labels.Box;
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

  /** An estimate that errs on the wide side, since the viewer chooses the font. */
  static double width(String text, double size) {
    double ems = 0;
    for (char letter : text.toCharArray()) {
      if (" .,:;'iljI".indexOf(letter) >= 0) {
        ems += 0.34;
      } else if ("MWmw%@".indexOf(letter) >= 0 || letter >= '\u2E80') {
        ems += 1;
      } else {
        ems += Character.isUpperCase(letter) ? 0.78 : 0.63;
      }
    }
    return ems * size;
  }

  @Override
  public double width() {
    double width = 0;
    for (Line line : lines) {
      width = Math.max(width, width(line.text(), line.size()));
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

package org.thalweg.formats.pdf;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.labels.Box;
import org.thalweg.formats.labels.Labeller;

/** A few centred lines of text, on a white ground that hides the contours beneath. */
record Label(Page page, Type first, Type others, List<String> lines) implements Labeller.Sized {
  private static final double PADDING = 2;
  private static final double WIDEST = 260;

  Label {
    lines =
        lines.stream()
            .filter(line -> !line.isBlank())
            .map(line -> page.typeface().fit(line, first, WIDEST))
            .toList();
  }

  static Label of(Page page, Type type, String... lines) {
    return new Label(page, type, type, List.of(lines));
  }

  /** Finds room for labels within a part of a page. */
  static Labeller<Label> labeller(Page page, Envelope room) {
    Envelope inner = new Envelope(room);
    inner.expandBy(-PADDING);
    return new Labeller<>(inner, Label::draw, (from, to) -> page.line(Pen.LEADER, from, to));
  }

  @Override
  public double width() {
    return 2 * PADDING
        + IntStream.range(0, lines.size())
            .mapToDouble(i -> page.typeface().width(lines.get(i), type(i)))
            .max()
            .orElse(0);
  }

  @Override
  public double height() {
    return first.lineHeight() + (lines.size() - 1) * others.lineHeight();
  }

  void draw(Box box) {
    double right = box.width() / 2 - 1;
    double top = -box.height() / 2;
    page.fill(
        Pen.WHITE,
        box.at(-right, top + 1),
        box.at(right, top + 1),
        box.at(right, -top - 1),
        box.at(-right, -top - 1));
    for (int i = 0; i < lines.size(); i++) {
      page.text(
          lines.get(i),
          type(i),
          box.at(0, top + type(i).lineHeight() / 2),
          Page.CENTRE,
          box.radians());
      top += type(i).lineHeight();
    }
  }

  private Type type(int line) {
    return line == 0 ? first : others;
  }
}

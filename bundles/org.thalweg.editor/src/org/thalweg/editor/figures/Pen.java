package org.thalweg.editor.figures;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Path;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Draws in screen coordinates that need not be whole, and may lie far off the canvas. */
final class Pen {
  /** In points: how far off the canvas a symbol can stand and still be seen. */
  static final int MARGIN = 24;

  private static final int VEIL = 200;
  private static final int OPAQUE = 255;

  private final Graphics graphics;
  private final Scene scene;

  Pen(Graphics graphics, Scene scene) {
    this.graphics = graphics;
    this.scene = scene;
  }

  Pen stroke(Ink ink, int width) {
    return stroke(scene.colour(ink), width);
  }

  Pen stroke(Color colour, int width) {
    graphics.setForegroundColor(colour);
    graphics.setLineWidth(width);
    graphics.setLineStyle(SWT.LINE_SOLID);
    return this;
  }

  /** Holds until the next stroke is chosen. */
  Pen dashed() {
    graphics.setLineStyle(SWT.LINE_DASH);
    return this;
  }

  Pen fill(Ink ink) {
    return fill(scene.colour(ink));
  }

  Pen fill(Color colour) {
    graphics.setBackgroundColor(colour);
    return this;
  }

  boolean sees(Coordinate at) {
    return at.x > -MARGIN
        && at.y > -MARGIN
        && at.x < scene.camera().width() + MARGIN
        && at.y < scene.camera().height() + MARGIN;
  }

  /** The part of a line that is on the canvas or in its margin. */
  Optional<LineSegment> clip(LineSegment line) {
    if (sees(line.p0) && sees(line.p1)) {
      return Optional.of(line);
    }
    double first = 0;
    double last = 1;
    for (int axis = 0; axis < 2; axis++) {
      double start = line.p0.getOrdinate(axis);
      double run = line.p1.getOrdinate(axis) - start;
      int size = axis == 0 ? scene.camera().width() : scene.camera().height();
      double low = (-MARGIN - start) / run;
      double high = (size + MARGIN - start) / run;
      first = Math.max(first, Math.min(low, high));
      last = Math.min(last, Math.max(low, high));
    }
    return first < last
        ? Optional.of(new LineSegment(line.pointAlong(first), line.pointAlong(last)))
        : Optional.empty();
  }

  void line(LineSegment line) {
    clip(line).ifPresent(seen -> line(seen.p0.x, seen.p0.y, seen.p1.x, seen.p1.y));
  }

  /** Draws a curve in one stroke, so that its dashes run on from piece to piece. */
  void line(ScreenArc arc) {
    if (arc.bulge() == 0) {
      line(arc.chord());
      return;
    }
    strokePath(
        path -> {
          Coordinate last = null;
          for (LineSegment piece : arc.pieces()) {
            Optional<LineSegment> seen = clip(piece);
            if (seen.isPresent()) {
              if (last == null || last.distance(seen.get().p0) > 1) {
                path.moveTo((float) seen.get().p0.x, (float) seen.get().p0.y);
              }
              last = seen.get().p1;
              path.lineTo((float) last.x, (float) last.y);
            }
          }
        });
  }

  boolean sees(ScreenArc arc) {
    return arc.bulge() == 0
        ? clip(arc.chord()).isPresent()
        : arc.pieces().stream().anyMatch(piece -> clip(piece).isPresent());
  }

  void line(double x0, double y0, double x1, double y1) {
    graphics.drawLine(round(x0), round(y0), round(x1), round(y1));
  }

  void ring(Coordinate centre, int radius) {
    graphics.drawOval(round(centre.x) - radius, round(centre.y) - radius, 2 * radius, 2 * radius);
  }

  void disc(Coordinate centre, int radius) {
    graphics.fillOval(
        round(centre.x) - radius, round(centre.y) - radius, 2 * radius + 1, 2 * radius + 1);
  }

  void square(Coordinate centre, int radius) {
    box(centre.x - radius, centre.y - radius, 2 * radius + 1, 2 * radius + 1);
  }

  void box(double left, double top, int width, int height) {
    graphics.fillRectangle(round(left), round(top), width, height);
  }

  void frame(double left, double top, int width, int height) {
    graphics.drawRectangle(round(left), round(top), width, height);
  }

  /** A box of paper with a border, to write on. */
  void panel(double left, double top, int width, int height, Ink border) {
    fill(Ink.PAPER).box(left, top, width, height);
    stroke(border, 1).frame(left, top, width, height);
  }

  /** Fills a triangle that points along an angle, in radians clockwise from the x axis. */
  void arrow(Coordinate at, double angle, double length, double width) {
    // Lines and discs are centred on the middle of a pixel.
    Coordinate centre = new Coordinate(at.x + 0.5, at.y + 0.5);
    double x = Math.cos(angle) / 2;
    double y = Math.sin(angle) / 2;
    fillPath(
        path -> {
          path.moveTo((float) (centre.x + x * length), (float) (centre.y + y * length));
          path.lineTo(
              (float) (centre.x - x * length - y * width),
              (float) (centre.y - y * length + x * width));
          path.lineTo(
              (float) (centre.x - x * length + y * width),
              (float) (centre.y - y * length - x * width));
        });
  }

  void fillPath(Consumer<Path> outline) {
    usePath(outline, graphics::fillPath);
  }

  void strokePath(Consumer<Path> outline) {
    usePath(outline, graphics::drawPath);
  }

  /** Writes one line as it is: no character in it has a special meaning. */
  void text(String text, double left, double top, Ink ink) {
    graphics.setForegroundColor(scene.colour(ink));
    graphics.drawString(text, round(left), round(top));
  }

  /** Writes on a veil of paper, which keeps curbs and contours from striking the text through. */
  void label(String text, double left, double top, Ink ink) {
    Dimension size = scene.measure(text);
    graphics.setAlpha(VEIL);
    fill(Ink.PAPER).box(left - 1, top + 2, size.width + 2, size.height - 3);
    graphics.setAlpha(OPAQUE);
    text(text, left, top, ink);
  }

  /** Writes a label about its centre, turned clockwise by an angle in radians. */
  void turnedLabel(String text, Coordinate centre, double angle, Ink ink) {
    Dimension size = scene.measure(text);
    graphics.pushState();
    graphics.translate((float) centre.x, (float) centre.y);
    graphics.rotate((float) Math.toDegrees(angle));
    label(text, -size.width / 2.0, -size.height / 2.0, ink);
    graphics.popState();
  }

  private void usePath(Consumer<Path> outline, Consumer<Path> use) {
    Path path = new Path(scene.display());
    try {
      outline.accept(path);
      use.accept(path);
    } finally {
      path.dispose();
    }
  }

  private static int round(double value) {
    return (int) Math.round(value);
  }
}

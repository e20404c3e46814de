package org.thalweg.formats.pdf;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.labels.Box;

/** Draws on one page, in the units of its {@link Paper}. A fault in writing is thrown unchecked. */
final class Page implements Closeable {
  /** Which point of a text lies at its anchor, as a share of its width. */
  static final double LEFT = 0;

  static final double CENTRE = 0.5;
  static final double RIGHT = 1;

  private static final double POINTS_PER_MM = 72 / 25.4;
  private static final double HALF_CAP_HEIGHT = 0.35;
  private static final double BOLD_STROKE = 0.035;
  private static final int ROUND = 1;
  private static final int OVAL_SIDES = 24;

  private interface Strokes {
    void draw() throws IOException;
  }

  private final Typeface typeface;
  private final PDPageContentStream content;

  Page(PDDocument document, Paper paper, Typeface typeface) throws IOException {
    this.typeface = typeface;
    float points = (float) (POINTS_PER_MM / paper.unitsPerMm());
    float height = (float) (paper.height() * points);
    PDPage page = new PDPage(new PDRectangle((float) (paper.width() * points), height));
    document.addPage(page);
    content = new PDPageContentStream(document, page);
    content.transform(new Matrix(points, 0, 0, -points, 0, height));
    content.setLineJoinStyle(ROUND);
  }

  static Coordinate at(double x, double y) {
    return new Coordinate(x, y);
  }

  static Coordinate[] corners(Envelope box) {
    return new Coordinate[] {
      at(box.getMinX(), box.getMinY()),
      at(box.getMaxX(), box.getMinY()),
      at(box.getMaxX(), box.getMaxY()),
      at(box.getMinX(), box.getMaxY())
    };
  }

  static Coordinate[] oval(Coordinate centre, double halfWidth, double halfHeight) {
    return IntStream.range(0, OVAL_SIDES)
        .mapToDouble(side -> 2 * Math.PI * side / OVAL_SIDES)
        .mapToObj(
            angle ->
                at(centre.x + halfWidth * Math.cos(angle), centre.y + halfHeight * Math.sin(angle)))
        .toArray(Coordinate[]::new);
  }

  Typeface typeface() {
    return typeface;
  }

  /** Like every shape, it is left out if one of its points is unknown. */
  void line(Pen pen, Coordinate... points) {
    paint(List.<Coordinate[]>of(points), () -> take(pen), content::stroke);
  }

  void outline(Pen pen, Coordinate... ring) {
    paint(List.<Coordinate[]>of(ring), () -> take(pen), content::closeAndStroke);
  }

  void fill(int colour, Coordinate... ring) {
    fill(colour, List.<Coordinate[]>of(ring));
  }

  /** A ring within another is a hole. */
  void fill(int colour, List<Coordinate[]> rings) {
    paint(rings, () -> fillWith(colour), content::fillEvenOdd);
  }

  void shape(Pen pen, int colour, Coordinate... ring) {
    paint(
        List.<Coordinate[]>of(ring),
        () -> {
          take(pen);
          fillWith(colour);
        },
        content::closeAndFillAndStroke);
  }

  /** Shows only what falls within a box. */
  void within(Envelope box, Runnable drawing) {
    paint(List.<Coordinate[]>of(corners(box)), content::saveGraphicsState, content::clip);
    drawing.run();
    write(content::restoreGraphicsState);
  }

  /** A level line of text, whose capitals are centred on the anchor's y. */
  void text(String text, Type type, Coordinate anchor, double alignment) {
    text(text, type, anchor, alignment, 0);
  }

  void text(String text, Type type, Coordinate anchor, double alignment, double radians) {
    if (text.isBlank()) {
      return;
    }
    Coordinate start =
        new Box(anchor, 0, 0, radians)
            .at(-alignment * typeface.width(text, type), HALF_CAP_HEIGHT * type.size());
    float cos = (float) Math.cos(radians);
    float sin = (float) Math.sin(radians);
    write(
        () -> {
          fillWith(type.colour());
          if (type.bold()) {
            take(Pen.of(type.colour(), BOLD_STROKE * type.size()));
          }
          content.beginText();
          content.setRenderingMode(type.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
          content.setTextMatrix(
              new Matrix(cos, sin, sin, -cos, rounded(start.x), rounded(start.y)));
          for (Typeface.Span span : typeface.spans(text)) {
            content.setFont(span.font(), (float) type.size());
            content.showText(span.letters());
          }
          content.endText();
        });
  }

  @Override
  public void close() throws IOException {
    content.close();
  }

  private void paint(List<Coordinate[]> paths, Strokes before, Strokes after) {
    List<Coordinate[]> known =
        paths.stream()
            .filter(
                path ->
                    path.length > 1
                        && Stream.of(path)
                            .allMatch(point -> Float.isFinite(rounded(point.x) + rounded(point.y))))
            .toList();
    if (known.isEmpty()) {
      return;
    }
    write(
        () -> {
          before.draw();
          for (Coordinate[] path : known) {
            content.moveTo(rounded(path[0].x), rounded(path[0].y));
            for (int i = 1; i < path.length; i++) {
              content.lineTo(rounded(path[i].x), rounded(path[i].y));
            }
          }
          after.draw();
        });
  }

  private void take(Pen pen) throws IOException {
    float[] dashes = new float[pen.dashes().size()];
    for (int i = 0; i < dashes.length; i++) {
      dashes[i] = pen.dashes().get(i);
    }
    content.setStrokingColor(part(pen.colour(), 16), part(pen.colour(), 8), part(pen.colour(), 0));
    content.setLineWidth((float) pen.width());
    content.setLineDashPattern(dashes, 0);
  }

  private void fillWith(int colour) throws IOException {
    content.setNonStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
  }

  private static float part(int colour, int shift) {
    return (colour >> shift & 0xff) / 255f;
  }

  /** To a sixteenth of a unit, which no printer shows and which keeps the file small. */
  private static float rounded(double value) {
    return (float) (Math.rint(16 * value) / 16);
  }

  private static void write(Strokes strokes) {
    try {
      strokes.draw();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}

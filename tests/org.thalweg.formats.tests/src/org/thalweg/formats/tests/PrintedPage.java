package org.thalweg.formats.tests;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;

/** What a page of a PDF puts on paper, read from its operators and measured in millimetres. */
final class PrintedPage {
  /** A text, and the box around its capitals. */
  record Lettering(String text, Geometry box) {}

  /** A path, the operator that painted it, and the width of the pen in the page's own units. */
  record Drawn(LineString path, String operator, double pen) {}

  private static final double MM = 25.4 / 72;
  private static final GeometryFactory SHAPES = new GeometryFactory();

  final Envelope paper;
  final List<Lettering> texts = new ArrayList<>();
  final List<Drawn> paths = new ArrayList<>();

  private final List<Coordinate> path = new ArrayList<>();
  private AffineTransformation toPaper = AffineTransformation.scaleInstance(MM, MM);
  private AffineTransformation textPlace = new AffineTransformation();
  private String text = "";
  private double advance;
  private double size;
  private double pen;
  private COSName font = COSName.NONE;

  private PrintedPage(PDPage page) throws IOException {
    paper =
        new Envelope(0, page.getMediaBox().getWidth() * MM, 0, page.getMediaBox().getHeight() * MM);
    List<Object> operands = new ArrayList<>();
    for (Object token : new PDFStreamParser(page).parse()) {
      if (token instanceof Operator operator) {
        obey(operator.getName(), operands, page);
        operands.clear();
      } else {
        operands.add(token);
      }
    }
  }

  static List<PrintedPage> of(Path file) throws IOException {
    List<PrintedPage> pages = new ArrayList<>();
    try (PDDocument document = Loader.loadPDF(file.toFile())) {
      for (PDPage page : document.getPages()) {
        pages.add(new PrintedPage(page));
      }
    }
    return pages;
  }

  List<String> words() {
    return texts.stream().map(Lettering::text).toList();
  }

  private void obey(String operator, List<Object> operands, PDPage page) throws IOException {
    double[] n =
        operands.stream()
            .filter(COSNumber.class::isInstance)
            .mapToDouble(number -> ((COSNumber) number).floatValue())
            .toArray();
    switch (operator) {
      case "cm" -> toPaper = matrix(n).compose(toPaper);
      case "w" -> pen = n[0];
      case "m", "l" -> path.add(toPaper.transform(new Coordinate(n[0], n[1]), new Coordinate()));
      case "S", "s", "b", "f*", "n" -> {
        paths.add(
            new Drawn(SHAPES.createLineString(path.toArray(Coordinate[]::new)), operator, pen));
        path.clear();
      }
      case "Tm" -> textPlace = matrix(n).compose(toPaper);
      case "Tf" -> {
        font = (COSName) operands.get(0);
        size = n[0];
      }
      case "Tj" -> show(page.getResources().getFont(font), (COSString) operands.get(0));
      case "ET" -> {
        texts.add(
            new Lettering(
                text,
                textPlace.transform(SHAPES.toGeometry(new Envelope(0, advance, 0, 0.7 * size)))));
        text = "";
        advance = 0;
      }
      default -> {}
    }
  }

  private void show(PDFont face, COSString string) throws IOException {
    InputStream codes = new ByteArrayInputStream(string.getBytes());
    while (codes.available() > 0) {
      int code = face.readCode(codes);
      text += face.toUnicode(code);
      advance += face.getWidth(code) * size / 1000;
    }
  }

  private static AffineTransformation matrix(double[] n) {
    return new AffineTransformation(n[0], n[2], n[4], n[1], n[3], n[5]);
  }
}

package org.thalweg.formats.svg;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.text.Words;

/** Builds the text of an SVG document. Styles are our own literals; all other text is escaped. */
public final class Svg {
  private final StringBuilder text = new StringBuilder();

  Svg(double width, double height) {
    text.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
        .append(
            "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'")
        .append(
            " width='"
                + number(width / Sheet.UNITS_PER_MM)
                + "mm' height='"
                + number(height / Sheet.UNITS_PER_MM)
                + "mm'")
        .append(" viewBox='0 0 " + number(width) + " " + number(height) + "'")
        .append(
            " font-family='Arial, Helvetica, \"Liberation Sans\", sans-serif' stroke-linejoin='round'>\n");
  }

  private Svg() {}

  /** A drawing to stand in an HTML page, which gives it its width and its font. */
  public static Svg inline(double width, double height) {
    Svg svg = new Svg();
    svg.raw(
        "<svg viewBox='0 0 %s %s' stroke-linejoin='round'>"
            .formatted(number(width), number(height)));
    return svg;
  }

  /** Adds markup of our own. */
  public void raw(String markup) {
    text.append(markup).append('\n');
  }

  void open(String id, String style) {
    raw("<g id='" + id + "' " + style + ">");
  }

  public void close() {
    raw("</g>");
  }

  public void title(String title) {
    raw("<title>" + escape(title) + "</title>");
  }

  public void rectangle(Envelope box, String style) {
    raw(
        "<rect x='"
            + number(box.getMinX())
            + "' y='"
            + number(box.getMinY())
            + "' width='"
            + number(box.getWidth())
            + "' height='"
            + number(box.getHeight())
            + "' "
            + style
            + "/>");
  }

  public void circle(Coordinate centre, double radius, String style) {
    element(
        "circle",
        "cx='"
            + number(centre.x)
            + "' cy='"
            + number(centre.y)
            + "' r='"
            + number(radius)
            + "' "
            + style,
        "");
  }

  public void line(Coordinate from, Coordinate to, String style, String tooltip) {
    element(
        "line",
        "x1='"
            + number(from.x)
            + "' y1='"
            + number(from.y)
            + "' x2='"
            + number(to.x)
            + "' y2='"
            + number(to.y)
            + "' "
            + style,
        tooltip);
  }

  /** One path through each list of points. */
  public void path(List<Coordinate[]> lines, String style, String tooltip) {
    StringBuilder path = new StringBuilder("d='");
    for (Coordinate[] line : lines) {
      for (int i = 0; i < line.length; i++) {
        path.append(i == 0 ? 'M' : ' ')
            .append(number(line[i].x))
            .append(',')
            .append(number(line[i].y));
      }
    }
    element("path", path + "' " + style, tooltip);
  }

  public void symbol(Symbol symbol, Coordinate at, double radians, String style, String tooltip) {
    element(
        "use",
        "xlink:href='#" + symbol.id() + "' " + transform(at, radians) + " " + style,
        tooltip);
  }

  /** Text whose anchor, on its baseline, is at a point. */
  public void text(Coordinate at, double radians, String content, String style) {
    String place =
        radians == 0 ? "x='" + number(at.x) + "' y='" + number(at.y) + "'" : transform(at, radians);
    raw("<text " + (place + " " + style).strip() + ">" + escape(content) + "</text>");
  }

  public String finish() {
    return text + "</svg>\n";
  }

  /** To a tenth of a unit, which is finer than any printer. */
  public static String number(double value) {
    long tenths = Math.round(Math.abs(value) * 10);
    return (value < 0 && tenths > 0 ? "-" : "")
        + tenths / 10
        + (tenths % 10 == 0 ? "" : "." + tenths % 10);
  }

  private void element(String name, String attributes, String tooltip) {
    raw(
        "<"
            + name
            + " "
            + attributes.strip()
            + (tooltip.isEmpty()
                ? "/>"
                : "><title>" + escape(tooltip) + "</title></" + name + ">"));
  }

  private static String transform(Coordinate at, double radians) {
    return "transform='translate("
        + number(at.x)
        + " "
        + number(at.y)
        + ")"
        + (radians == 0 ? "" : " rotate(" + number(Math.toDegrees(radians)) + ")")
        + "'";
  }

  /** Text as the content of an element, not of an attribute. */
  public static String escape(String content) {
    return Words.printable(content).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}

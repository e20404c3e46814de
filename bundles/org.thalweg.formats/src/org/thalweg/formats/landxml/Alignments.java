package org.thalweg.formats.landxml;

import java.util.Locale;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.thalweg.formats.Arcs;
import org.thalweg.formats.Feature;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.limits.Allowance;
import org.thalweg.formats.xml.XmlElement;
import org.thalweg.model.io.InputException;

/** Turns Alignment elements into lines, each with its name and description as fields. */
final class Alignments {
  private static final String LAYER = "Alignments";
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  /** Elements whose ends lie nearer than this, in metres, are joined. */
  private static final double GAP = 0.05;

  private final CgPoints points;
  private final Arcs arcs;
  private final double gap;

  Alignments(CgPoints points, LengthUnit unit) {
    this.points = points;
    this.arcs = Arcs.drawnIn(unit);
    this.gap = GAP / unit.metres();
  }

  /** Adds a line for each unbroken stretch of an alignment's CoordGeom. */
  void add(XmlElement alignment, XmlElement geometry, SourceData data) throws InputException {
    Map<String, String> fields =
        Map.of(
            "name",
            alignment.attribute("name").orElse(""),
            "desc",
            alignment.attribute("desc").orElse(""));
    Allowance allowance = new Allowance(1_000_000, "vertices in one line");
    CoordinateList line = new CoordinateList();
    for (XmlElement element : geometry.children()) {
      Coordinate[] piece = vertices(element);
      allowance.spend(piece.length);
      if (piece.length > 0
          && !line.isEmpty()
          && piece[0].distance(line.getCoordinate(line.size() - 1)) > gap) {
        finish(line, fields, data);
      }
      for (int i = line.isEmpty() ? 0 : 1; i < piece.length; i++) {
        line.add(piece[i], false);
      }
    }
    finish(line, fields, data);
  }

  private static void finish(CoordinateList line, Map<String, String> fields, SourceData data) {
    if (line.size() > 1) {
      data.add(new Feature(GEOMETRY.createLineString(line.toCoordinateArray()), LAYER, fields));
    }
    line.clear();
  }

  private Coordinate[] vertices(XmlElement element) throws InputException {
    return switch (element.name().toLowerCase(Locale.ROOT)) {
      case "line" -> new Coordinate[] {point(element, "Start"), point(element, "End")};
      case "curve" -> withoutInnerHeights(curve(element));
      case "spiral" ->
          Spiral.of(element).between(point(element, "Start"), point(element, "End"), arcs);
      case "irregularline" -> irregularLine(element);
      case "chain" -> chain(element);
      default -> new Coordinate[0];
    };
  }

  private Coordinate[] curve(XmlElement curve) throws InputException {
    Coordinate start = point(curve, "Start");
    Coordinate end = point(curve, "End");
    int turn = Spiral.turn(curve);
    if (curve.child("Center").isEmpty()) {
      double radius = Math.abs(curve.number("radius"));
      if (!(start.distance(end) <= 2 * radius + gap && radius > 0)) {
        throw curve.fault(
            "the Curve's radius is too small to join its ends. Export the alignment again.");
      }
      double lesser = 2 * Math.asin(Math.min(1, start.distance(end) / (2 * radius)));
      double sweep = curve.number("length", 0) > Math.PI * radius ? 2 * Math.PI - lesser : lesser;
      return arcs.between(start, end, turn * Math.tan(sweep / 4));
    }
    Coordinate centre = point(curve, "Center");
    double radius = centre.distance(start);
    if (Math.abs(centre.distance(end) - radius) > gap + radius / 1000) {
      throw curve.fault(
          "the Curve's ends lie at different distances from its centre. Export the alignment again.");
    }
    double from = Math.atan2(start.y - centre.y, start.x - centre.x);
    double to = Math.atan2(end.y - centre.y, end.x - centre.x);
    double sweep = turn > 0 ? Arcs.sweep(from, to) : Arcs.sweep(to, from);
    if (start.distance(end) < gap) {
      sweep = curve.number("length", 0) > Math.PI * radius ? 2 * Math.PI : 0;
    }
    Coordinate[] vertices = arcs.around(centre, radius, from, turn * sweep);
    vertices[0] = start;
    vertices[vertices.length - 1] = end;
    return vertices;
  }

  private static Coordinate[] withoutInnerHeights(Coordinate[] vertices) {
    for (int i = 1; i < vertices.length - 1; i++) {
      vertices[i].setZ(Double.NaN);
    }
    return vertices;
  }

  private Coordinate[] irregularLine(XmlElement line) throws InputException {
    int size = line.child("PntList3D").isPresent() ? 3 : 2;
    XmlElement list = line.requiredChild("PntList" + size + "D");
    double[] numbers = list.numbers();
    if (numbers.length % size != 0) {
      throw list.fault(
          "the " + list.name() + " ends in the middle of a point. Export the alignment again.");
    }
    CoordinateList vertices = new CoordinateList();
    vertices.add(point(line, "Start"), false);
    for (int i = 0; i < numbers.length; i += size) {
      vertices.add(
          new Coordinate(numbers[i + 1], numbers[i], size == 3 ? numbers[i + 2] : Double.NaN),
          false);
    }
    vertices.add(point(line, "End"), false);
    return vertices.toCoordinateArray();
  }

  private Coordinate[] chain(XmlElement chain) throws InputException {
    CoordinateList vertices = new CoordinateList();
    for (String name : chain.words()) {
      vertices.add(points.named(name, chain), false);
    }
    return vertices.toCoordinateArray();
  }

  private Coordinate point(XmlElement element, String role) throws InputException {
    return points.position(element.requiredChild(role));
  }
}

package org.thalweg.planning.streets;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.thalweg.planning.Point;

/** Small conversions between points and JTS lines. */
final class Lines {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private Lines() {}

  static Coordinate coordinate(Point point) {
    return new Coordinate(point.x(), point.y());
  }

  static Point pointAt(LineString line, double chainage) {
    Coordinate at = new LengthIndexedLine(line).extractPoint(chainage);
    return new Point(at.x, at.y);
  }

  /** The point at a distance to the left of a line. */
  static Point beside(LineString line, double chainage, double offset) {
    Coordinate at = new LengthIndexedLine(line).extractPoint(chainage, offset);
    return new Point(at.x, at.y);
  }

  static double chainageOf(LineString line, Point point) {
    return new LengthIndexedLine(line).project(coordinate(point));
  }

  static double distance(Geometry geometry, Point point) {
    return geometry.distance(FACTORY.createPoint(coordinate(point)));
  }

  static LineString part(LineString line, double from, double to) {
    return (LineString) new LengthIndexedLine(line).extractLine(from, to);
  }

  static LineString straight(Point from, Point to) {
    return FACTORY.createLineString(new Coordinate[] {coordinate(from), coordinate(to)});
  }
}

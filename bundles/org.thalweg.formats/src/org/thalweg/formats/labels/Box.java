package org.thalweg.formats.labels;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** A rectangle on the sheet, turned about its centre. */
public record Box(Coordinate centre, double width, double height, double radians) {
  /** The point so far along and across from the centre. */
  public Coordinate at(double along, double across) {
    double cos = Math.cos(radians);
    double sin = Math.sin(radians);
    return new Coordinate(
        centre.x + along * cos - across * sin, centre.y + along * sin + across * cos);
  }

  /** A strip along a line. */
  public static Box along(Coordinate from, Coordinate to, double thickness) {
    return new Box(
        LineSegment.midPoint(from, to),
        from.distance(to),
        thickness,
        Math.atan2(to.y - from.y, to.x - from.x));
  }

  /** The same rectangle, turned so that text along it is not upside down. */
  public Box upright() {
    return new Box(centre, width, height, Math.IEEEremainder(radians, Math.PI));
  }
}

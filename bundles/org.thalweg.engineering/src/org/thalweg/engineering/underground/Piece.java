package org.thalweg.engineering.underground;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;

/**
 * One straight piece of a buried line.
 *
 * @param start the distance along the line to the piece's first point
 */
public record Piece(BuriedLine owner, LineSegment segment, double start) {
  static List<Piece> of(BuriedLine owner) {
    List<Piece> pieces = new ArrayList<>();
    Coordinate[] points = owner.line().getCoordinates();
    double start = 0;
    for (int i = 1; i < points.length; i++) {
      LineSegment segment = new LineSegment(points[i - 1], points[i]);
      if (segment.getLength() > 0) {
        pieces.add(new Piece(owner, segment, start));
        start += segment.getLength();
      }
    }
    return pieces;
  }

  /** The invert level nearest to a point; NaN if it is unknown. */
  public double invertAt(Coordinate point) {
    return owner
        .inverts()
        .applyAsDouble(start + segment.segmentFraction(point) * segment.getLength());
  }

  /** The ends of the piece at which a utility ends. A sewer's ends are manholes. */
  public List<Coordinate> looseEnds() {
    LineString line = owner.line();
    return Stream.of(line.getCoordinateN(0), line.getCoordinateN(line.getNumPoints() - 1))
        .filter(end -> !owner.isSewer() && (end.equals2D(segment.p0) || end.equals2D(segment.p1)))
        .toList();
  }
}

package org.thalweg.formats.network;

import java.util.List;
import java.util.OptionalDouble;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.model.query.Arc;

/** Fits the points that a pipe passes to the straight line or the arc that a plan can hold. */
final class Course {
  /** In metres. */
  private static final double FIT = 0.05;

  private Course() {}

  /** Empty if neither a straight line nor an arc up to a half circle passes all the points. */
  static OptionalDouble bulge(Coordinate start, List<Coordinate> via, Coordinate end) {
    if (via.isEmpty() || fits(Arc.between(start.x, start.y, end.x, end.y, 0), via, FIT / 100)) {
      return OptionalDouble.of(0);
    }
    // The chords to any point of an arc turn through half of the arc's own angle.
    Coordinate middle = via.get(via.size() / 2);
    double turn = Angle.normalize(Angle.angle(middle, end) - Angle.angle(start, middle));
    double bulge = Math.tan(turn / 2);
    Arc arc = Arc.between(start.x, start.y, end.x, end.y, bulge);
    return Math.abs(bulge) <= 1 && fits(arc, via, FIT)
        ? OptionalDouble.of(bulge)
        : OptionalDouble.empty();
  }

  private static boolean fits(Arc arc, List<Coordinate> via, double tolerance) {
    return via.stream()
        .allMatch(at -> arc.pointAt(arc.shareNearest(at.x, at.y)).distance(at) <= tolerance);
  }
}

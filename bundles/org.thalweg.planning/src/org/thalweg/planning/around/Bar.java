package org.thalweg.planning.around;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.planning.Point;
import org.thalweg.planning.routing.Segments;

/**
 * One straight piece of something to keep away from.
 *
 * @param owner the same for all pieces of one thing, which is fined once
 * @param fromPipe the least distance from it to the wall of a pipe
 * @param fromManhole the least distance from it to the centre of a manhole
 */
record Bar(
    Kind kind,
    int owner,
    Point start,
    Point end,
    double length,
    double fromPipe,
    double fromManhole) {
  /** What it is, and the fine in manholes for coming too near. */
  enum Kind {
    /** A utility or a sewer, which a pipe may cross. The fine pays for a change of sides. */
    LINE(10, true),
    /** The curb beside which a later system is to lie. That may yet find other room. */
    KEPT_CURB(2, true),
    MANHOLE(10, false),
    NO_DIG(Surroundings.BARRED, false);

    final double fine;
    final boolean mayBeCrossed;

    Kind(double fine, boolean mayBeCrossed) {
      this.fine = fine;
      this.mayBeCrossed = mayBeCrossed;
    }
  }

  static Bar of(
      Kind kind, int owner, Coordinate start, Coordinate end, double fromPipe, double fromManhole) {
    return new Bar(
        kind,
        owner,
        new Point(start.x, start.y),
        new Point(end.x, end.y),
        start.distance(end),
        fromPipe,
        fromManhole);
  }

  /** The box beyond which it cannot bear on a pipe of some width, or on a manhole. */
  Envelope reach(double width) {
    Envelope box = new Envelope(start.x(), end.x(), start.y(), end.y());
    box.expandBy(Math.max(fromPipe + width, fromManhole) + Surroundings.MARGIN);
    return box;
  }

  /** The cosine of the angle, up to a right angle, that it makes with a unit vector. */
  double alignment(double ux, double uy) {
    return Math.abs(ux * (end.x() - start.x()) + uy * (end.y() - start.y())) / length;
  }

  double distance(Point point) {
    return distance(point, start, end);
  }

  double distance(Point a, Point b) {
    if (Segments.areCrossing(a, b, start, end)) {
      return 0;
    }
    return Math.min(
        Math.min(distance(a), distance(b)), Math.min(distance(start, a, b), distance(end, a, b)));
  }

  private static double distance(Point point, Point from, Point to) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double along = (point.x() - from.x()) * dx + (point.y() - from.y()) * dy;
    double squared = dx * dx + dy * dy;
    return point.distance(
        along <= 0 ? from : along >= squared ? to : from.toward(to, along / squared));
  }
}

package org.thalweg.planning.local;

import org.thalweg.planning.Point;

/**
 * A cross-section of a {@link Conduit}. Left and right are as seen on the way along it.
 *
 * @param centre where the road's centreline crosses it
 */
public record Gate(Point left, Point centre, Point right) {
  /** The point in a lane: 0 is the left end and 1 the right. */
  public Point at(double lane) {
    return left.toward(right, lane);
  }

  /** The lane nearest to a point. */
  public double laneOf(Point point) {
    double dx = right.x() - left.x();
    double dy = right.y() - left.y();
    double along = (point.x() - left.x()) * dx + (point.y() - left.y()) * dy;
    return along <= 0 ? 0 : Math.min(1, along / (dx * dx + dy * dy));
  }

  /** How far a point is beyond the line of the gate, times the gate's width; negative before it. */
  public double ahead(Point point) {
    return (right.x() - left.x()) * (point.y() - left.y())
        - (right.y() - left.y()) * (point.x() - left.x());
  }

  public double width() {
    return left.distance(right);
  }

  /** The same gate, as seen from the other side. */
  public Gate reversed() {
    return new Gate(right, centre, left);
  }
}

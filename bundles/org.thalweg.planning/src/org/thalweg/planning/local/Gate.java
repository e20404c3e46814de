package org.thalweg.planning.local;

import org.thalweg.planning.Point;

/**
 * A cross-section of a {@link Conduit}. Left and right are as seen on the way along it.
 *
 * @param centre where the road's centreline crosses it
 */
public record Gate(Point left, Point centre, Point right) {
  /** The same gate, as seen from the other side. */
  public Gate reversed() {
    return new Gate(right, centre, left);
  }

  public double width() {
    return left.distance(right);
  }
}

package org.thalweg.planning.local;

import org.thalweg.planning.Point;

/**
 * A point, and how far along a {@link Conduit} it lies. The point alone would not tell: a loop road
 * starts and ends at the same one. Get places from the conduit.
 *
 * @param station k on gate k, and between k and k + 1 in the cell that follows; negative before the
 *     first gate, and more than the last gate's number after it
 */
public record Place(Point point, double station) {
  /** The straight distance. */
  public double distance(Place other) {
    return point.distance(other.point);
  }
}

package org.thalweg.planning.routing;

import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.planning.Point;

/** Where pipes may lie: the road area less the curb clearance. Immutable. */
public final class Corridor {
  private Corridor() {}

  public static Corridor of(Geometry area, double curbClearance) {
    return new Corridor();
  }

  public boolean covers(Point point) {
    throw new UnsupportedOperationException();
  }

  public boolean covers(Point a, Point b) {
    throw new UnsupportedOperationException();
  }

  /** The point itself if it is covered, or else a covered one close by, within a distance. */
  public Optional<Point> nearestCovered(Point point, double within) {
    throw new UnsupportedOperationException();
  }
}

package org.thalweg.planning.routing;

import org.thalweg.planning.Point;

/** Plane geometry on bare coordinates, for the loops that must make no garbage. */
public final class Segments {
  private Segments() {}

  /** Positive if the vector b points to the left of the vector a. */
  static double cross(double ax, double ay, double bx, double by) {
    return ax * by - ay * bx;
  }

  /** Positive if the way from a through b to c turns left. */
  static double turn(Point a, Point b, Point c) {
    return cross(b.x() - a.x(), b.y() - a.y(), c.x() - a.x(), c.y() - a.y());
  }

  /** Whether the segments ab and cd cross. To touch is not to cross. */
  public static boolean areCrossing(Point a, Point b, Point c, Point d) {
    return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
  }

  /** The squared distance from the point p to the segment from the origin to d. */
  static double distanceSquared(double px, double py, double dx, double dy) {
    double along = px * dx + py * dy;
    double length = dx * dx + dy * dy;
    double share = along <= 0 ? 0 : along >= length ? 1 : along / length;
    double x = px - share * dx;
    double y = py - share * dy;
    return x * x + y * y;
  }

  /** Whether the segment from p to q comes within a distance of that from the origin to d. */
  static boolean near(
      double px, double py, double qx, double qy, double dx, double dy, double distance) {
    double ex = qx - px;
    double ey = qy - py;
    if (cross(dx, dy, px, py) * cross(dx, dy, qx, qy) < 0
        && cross(ex, ey, -px, -py) * cross(ex, ey, dx - px, dy - py) < 0) {
      return true;
    }
    double limit = distance * distance;
    return distanceSquared(px, py, dx, dy) < limit
        || distanceSquared(qx, qy, dx, dy) < limit
        || distanceSquared(-px, -py, ex, ey) < limit
        || distanceSquared(dx - px, dy - py, ex, ey) < limit;
  }

  /**
   * How far a ray from the origin along the unit vector u runs before it comes within a distance of
   * the segment from p to q: infinite if it never does, and 0 if it starts there and draws nearer.
   */
  static double approach(
      double px, double py, double qx, double qy, double ux, double uy, double distance) {
    double run = Math.min(approach(px, py, ux, uy, distance), approach(qx, qy, ux, uy, distance));
    double ex = qx - px;
    double ey = qy - py;
    double length = Math.sqrt(ex * ex + ey * ey);
    double offset = cross(ex, ey, -px, -py) / length;
    double closing = -Math.signum(offset) * cross(ex, ey, ux, uy) / length;
    if (closing > 0) {
      double toSide = Math.max(0, (Math.abs(offset) - distance) / closing);
      double along = (toSide * ux - px) * ex + (toSide * uy - py) * ey;
      if (along >= 0 && along <= length * length) {
        run = Math.min(run, toSide);
      }
    }
    return run;
  }

  private static double approach(double px, double py, double ux, double uy, double distance) {
    double along = px * ux + py * uy;
    double aside = cross(ux, uy, px, py);
    if (along <= 0 || Math.abs(aside) >= distance) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.max(0, along - Math.sqrt(distance * distance - aside * aside));
  }

  /** Whether the origin lies strictly inside the triangle a, b, c, whichever way that turns. */
  static boolean surround(double ax, double ay, double bx, double by, double cx, double cy) {
    double first = cross(ax, ay, bx, by);
    return first * cross(bx, by, cx, cy) > 0 && first * cross(cx, cy, ax, ay) > 0;
  }
}

package org.thalweg.model.query;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.thalweg.model.Pipe;

/**
 * The course of a pipe in plan: an arc of a circle, or a straight line. A place on it is given as a
 * share of its length, from 0 at the start to 1 at the end. Angles are radians, anticlockwise.
 */
public final class Arc {
  /** How far {@link #line} may lie from the true arc, in metres. */
  public static final double FLATNESS = 0.005;

  private static final int MOST_PIECES = 1000;
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private final double startX;
  private final double startY;
  private final double endX;
  private final double endY;
  private final double bulge;

  private Arc(double startX, double startY, double endX, double endY, double bulge) {
    this.startX = startX;
    this.startY = startY;
    this.endX = endX;
    this.endY = endY;
    this.bulge = bulge;
  }

  /** The course of a pipe as it is now, in the direction of flow. */
  public static Arc of(Pipe pipe) {
    return between(
        pipe.getFrom().getX(),
        pipe.getFrom().getY(),
        pipe.getTo().getX(),
        pipe.getTo().getY(),
        pipe.getBulge());
  }

  /** The arc between two points, with a bulge as {@link Pipe#getBulge} defines it. */
  public static Arc between(double startX, double startY, double endX, double endY, double bulge) {
    return new Arc(startX, startY, endX, endY, bulge);
  }

  /**
   * The arc from one point to another through a third, or the half circle that is nearest to it.
   */
  public static Arc through(Coordinate start, Coordinate on, Coordinate end) {
    double ax = on.x - start.x;
    double ay = on.y - start.y;
    double bx = end.x - on.x;
    double by = end.y - on.y;
    // The chords to and from any point of an arc turn by half of its sweep.
    double bulge = Math.tan(Math.atan2(ax * by - ay * bx, ax * bx + ay * by) / 2);
    return new Arc(start.x, start.y, end.x, end.y, Math.max(-1, Math.min(1, bulge)));
  }

  /** The size of the bulge that gives a chord a radius. It is at most 1, a half circle. */
  public static double bulgeOf(double chord, double radius) {
    return 2 * radius <= chord ? 1 : Math.tan(Math.asin(chord / (2 * radius)) / 2);
  }

  public double bulge() {
    return bulge;
  }

  public boolean isStraight() {
    return bulge == 0;
  }

  /** The angle through which it turns: positive to the left. */
  public double sweep() {
    return 4 * Math.atan(bulge);
  }

  /** The straight distance between its ends. */
  public double chord() {
    return Math.hypot(endX - startX, endY - startY);
  }

  public double length() {
    return isStraight() ? chord() : radius() * Math.abs(sweep());
  }

  /** Infinite if it is straight. */
  public double radius() {
    return isStraight()
        ? Double.POSITIVE_INFINITY
        : chord() * (1 + bulge * bulge) / (4 * Math.abs(bulge));
  }

  /** The centre of its circle. A straight line has none, and is refused. */
  public Coordinate centre() {
    if (isStraight()) {
      throw new IllegalStateException("A straight line has no centre.");
    }
    double left = (1 - bulge * bulge) / (4 * bulge);
    return new Coordinate(
        (startX + endX) / 2 - left * (endY - startY), (startY + endY) / 2 + left * (endX - startX));
  }

  public Coordinate pointAt(double share) {
    if (share == 1) {
      return new Coordinate(endX, endY);
    }
    double dx = endX - startX;
    double dy = endY - startY;
    if (isStraight()) {
      return new Coordinate(startX + share * dx, startY + share * dy);
    }
    // The chord to the point is the whole chord, turned and scaled: no far centre spoils the sum.
    double half = sweep() / 2;
    double scale = Math.sin(share * half) / Math.sin(half);
    double cos = Math.cos((share - 1) * half);
    double sin = Math.sin((share - 1) * half);
    return new Coordinate(
        startX + scale * (dx * cos - dy * sin), startY + scale * (dx * sin + dy * cos));
  }

  /** The direction of travel, from east. */
  public double headingAt(double share) {
    return Math.atan2(endY - startY, endX - startX) + (share - 0.5) * sweep();
  }

  /** The angle, from 0 to pi, by which the direction changes from the end of this to the next. */
  public double turnInto(Arc next) {
    return Math.abs(Math.IEEEremainder(next.headingAt(0) - headingAt(1), 2 * Math.PI));
  }

  /** The place on it that is nearest to a point. */
  public double shareNearest(double x, double y) {
    double chord = chord();
    if (chord == 0) {
      return 0;
    }
    Coordinate middle = pointAt(0.5);
    double along = ((x - middle.x) * (endX - startX) + (y - middle.y) * (endY - startY)) / chord;
    if (!isStraight()) {
      double left = ((y - middle.y) * (endX - startX) - (x - middle.x) * (endY - startY)) / chord;
      along = radius() * Math.atan2(along, radius() - Math.signum(bulge) * left);
    }
    return Math.max(0, Math.min(1, 0.5 + along / length()));
  }

  /** Its point that is nearest to another. */
  public Coordinate nearest(Coordinate point) {
    return pointAt(shareNearest(point.x, point.y));
  }

  /** The stretch between two places. It runs backwards if the second comes first. */
  public Arc part(double from, double to) {
    Coordinate start = pointAt(from);
    Coordinate end = pointAt(to);
    double bent = isStraight() ? 0 : Math.tan((to - from) * sweep() / 4);
    return new Arc(start.x, start.y, end.x, end.y, bent);
  }

  /** Its two ends if it is straight, or else enough points to follow it within the flatness. */
  public LineString line() {
    double rise = Math.abs(bulge) * chord() / 2;
    // A piece's rise falls with the square of its length; the margin covers a half circle.
    int pieces = (int) Math.min(MOST_PIECES, Math.ceil(1.12 * Math.sqrt(rise / FLATNESS)));
    Coordinate[] points = new Coordinate[Math.max(1, pieces) + 1];
    for (int i = 0; i < points.length; i++) {
      points[i] = pointAt((double) i / (points.length - 1));
    }
    return GEOMETRY.createLineString(points);
  }
}

package org.thalweg.planning;

/** A place in the site's plane, in metres. */
public record Point(double x, double y) {
  /** The horizontal distance. */
  public double distance(Point other) {
    double dx = other.x - x;
    double dy = other.y - y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** The point at a share of the straight way to another: 0 is this one, 1 the other. */
  public Point toward(Point other, double share) {
    return new Point(x + share * (other.x - x), y + share * (other.y - y));
  }
}

package org.thalweg.survey.skeleton;

import org.locationtech.jts.geom.Coordinate;

/** A circle that fits inside the corridor. */
record Disc(double x, double y, double radius) {
  Coordinate centre() {
    return new Coordinate(x, y);
  }

  /** Between the centres. */
  double distance(Disc other) {
    double dx = other.x - x;
    double dy = other.y - y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  Disc towards(Disc other, double share) {
    return new Disc(
        x + share * (other.x - x),
        y + share * (other.y - y),
        radius + share * (other.radius - radius));
  }
}

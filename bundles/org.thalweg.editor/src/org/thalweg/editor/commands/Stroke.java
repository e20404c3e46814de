package org.thalweg.editor.commands;

import org.locationtech.jts.geom.Coordinate;
import org.thalweg.model.query.Arc;

/**
 * A pipe, or the gap of a cut, that an edit would make or change. Flow runs from start to end.
 *
 * @param bulge as that of a pipe
 */
public record Stroke(Coordinate start, Coordinate end, Kind kind, double bulge) {
  /** Which limits apply to a stroke. */
  public enum Kind {
    PIPE,
    /** A pipe that may leave the corridor on its way to an outfall. */
    OUTLET,
    /** A pipe that stays where it is and flows the other way. */
    TURNED,
    GAP
  }

  /** A straight one. */
  public Stroke(Coordinate start, Coordinate end, Kind kind) {
    this(start, end, kind, 0);
  }

  static Stroke pipe(Arc course, boolean outlet) {
    return pipe(course.pointAt(0), course.pointAt(1), outlet).bent(course.bulge());
  }

  static Stroke pipe(Coordinate start, Coordinate end, boolean outlet) {
    return new Stroke(start, end, outlet ? Kind.OUTLET : Kind.PIPE);
  }

  Stroke bent(double newBulge) {
    return new Stroke(start, end, kind, newBulge);
  }

  public Arc arc() {
    return Arc.between(start.x, start.y, end.x, end.y, bulge);
  }

  public double length() {
    return arc().length();
  }
}

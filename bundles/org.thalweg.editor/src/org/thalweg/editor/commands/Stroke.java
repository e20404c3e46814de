package org.thalweg.editor.commands;

import org.locationtech.jts.geom.Coordinate;

/** A pipe, or the gap of a cut, that an edit would make or change. Flow runs from start to end. */
public record Stroke(Coordinate start, Coordinate end, Kind kind) {
  /** Which limits apply to a stroke. */
  public enum Kind {
    PIPE,
    /** A pipe that may leave the corridor on its way to an outfall. */
    OUTLET,
    /** A pipe that stays where it is and flows the other way. */
    TURNED,
    GAP
  }

  static Stroke pipe(Coordinate start, Coordinate end, boolean outlet) {
    return new Stroke(start, end, outlet ? Kind.OUTLET : Kind.PIPE);
  }

  public double length() {
    return start.distance(end);
  }
}

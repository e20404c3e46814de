package org.thalweg.planning.streets;

import java.util.Optional;
import org.locationtech.jts.geom.LineString;
import org.thalweg.model.Pipe;

/**
 * An edge of the street network, between two numbered junctions.
 *
 * @param road the id of the road that it is, or is part of; empty if it is none
 * @param pipe the locked pipe that lies here
 */
public record Street(
    int start, int end, LineString centreline, String road, Kind kind, Optional<Pipe> pipe) {
  /** What decides where a street's pipes lie. */
  public enum Kind {
    /** The solvers. */
    ROAD,
    /** It is a straight run between the road and something beside it. */
    OUTLET,
    /** It is one locked pipe. */
    LOCKED
  }

  static Street along(int start, int end, LineString centreline, String road) {
    return new Street(start, end, centreline, road, Kind.ROAD, Optional.empty());
  }

  /** Whether it must drain its start to its end, in a straight line. */
  public boolean isFixed() {
    return kind != Kind.ROAD;
  }

  Street between(int newStart, int newEnd) {
    return new Street(newStart, newEnd, centreline, road, kind, pipe);
  }
}

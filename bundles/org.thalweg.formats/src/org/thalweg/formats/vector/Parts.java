package org.thalweg.formats.vector;

import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;

/** Makes lines and rings of the vertices that GIS files really hold: too few, or left unclosed. */
public final class Parts {
  public static final GeometryFactory GEOMETRY = new GeometryFactory();

  /** Esri marks an absent number by one beyond this. */
  private static final double ABSENT = 1e38;

  private Parts() {}

  public static boolean isPresent(double ordinate) {
    return Math.abs(ordinate) < ABSENT;
  }

  public static boolean isPlaced(Coordinate vertex) {
    return isPresent(vertex.x) && isPresent(vertex.y);
  }

  public static Optional<LineString> line(Coordinate[] vertices) {
    return vertices.length < 2
        ? Optional.empty()
        : Optional.of(GEOMETRY.createLineString(vertices));
  }

  public static Optional<LinearRing> ring(Coordinate[] vertices) {
    CoordinateList closed = new CoordinateList(vertices, true);
    closed.closeRing();
    return closed.size() <= LinearRing.MINIMUM_VALID_SIZE
        ? Optional.empty()
        : Optional.of(GEOMETRY.createLinearRing(closed.toCoordinateArray()));
  }
}

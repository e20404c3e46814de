package org.thalweg.formats.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.math.Vector3D;
import org.thalweg.formats.dxf.Entity.Malformed;

/**
 * The curve of a SPLINE that has only fit points: a cubic spline with the length of the chords as
 * its parameter. An end follows its tangent if one is given, and otherwise has no curvature.
 */
final class FitPoints {
  private static final int CLOSED = 1;
  private static final int FIT_POINT = 1;
  private static final int START_TANGENT = 2;
  private static final int END_TANGENT = 3;

  /** Each sweep at least halves the error. */
  private static final int SWEEPS = 40;

  private FitPoints() {}

  /** The control points of one cubic Bezier curve after another; none for under two fit points. */
  static List<Coordinate> beziers(Entity spline) throws Malformed {
    CoordinateList distinct =
        new CoordinateList(spline.points(FIT_POINT).toArray(Coordinate[]::new), false);
    boolean closed = spline.hasFlag(CLOSED) && distinct.size() > 2;
    if (closed) {
      distinct.closeRing();
    }
    Coordinate[] points = distinct.toCoordinateArray();
    if (points.length < 2) {
      return List.of();
    }
    Vector3D[] chords = new Vector3D[points.length - 1];
    Arrays.setAll(chords, i -> new Vector3D(points[i], points[i + 1]));
    Vector3D start = new Vector3D(spline.pointOrOrigin(START_TANGENT));
    Vector3D end = new Vector3D(spline.pointOrOrigin(END_TANGENT));
    Vector3D[] tangents = tangents(chords, start, end, closed && start.length() == 0);
    List<Coordinate> controls = new ArrayList<>(List.of(points[0]));
    for (int i = 0; i < chords.length; i++) {
      double third = chords[i].length() / 3;
      controls.add(step(points[i], tangents[i], third));
      controls.add(step(points[i + 1], tangents[i + 1], -third));
      controls.add(points[i + 1]);
    }
    return controls;
  }

  /** Relaxes each tangent in turn to the one that makes the curvature continuous there. */
  private static Vector3D[] tangents(
      Vector3D[] chords, Vector3D start, Vector3D end, boolean periodic) {
    int last = chords.length;
    Vector3D[] tangents = new Vector3D[last + 1];
    Arrays.fill(tangents, new Vector3D(0, 0, 0));
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = 1; i < last; i++) {
        tangents[i] = inner(chords[i - 1], tangents[i - 1], chords[i], tangents[i + 1]);
      }
      if (periodic) {
        tangents[0] = inner(chords[last - 1], tangents[last - 1], chords[0], tangents[1]);
        tangents[last] = tangents[0];
      } else {
        tangents[0] = start.length() > 0 ? start.normalize() : free(chords[0], tangents[1]);
        tangents[last] =
            end.length() > 0 ? end.normalize() : free(chords[last - 1], tangents[last - 1]);
      }
    }
    return tangents;
  }

  private static Vector3D inner(Vector3D before, Vector3D previous, Vector3D after, Vector3D next) {
    double share = after.length() / (before.length() + after.length());
    return times(free(before, previous), share).add(times(free(after, next), 1 - share));
  }

  /** The tangent that leaves no curvature at one end of a chord, given that at its other end. */
  private static Vector3D free(Vector3D chord, Vector3D other) {
    return times(chord.normalize(), 3).subtract(other).divide(2);
  }

  private static Vector3D times(Vector3D v, double factor) {
    return new Vector3D(factor * v.getX(), factor * v.getY(), factor * v.getZ());
  }

  private static Coordinate step(Coordinate from, Vector3D along, double length) {
    return new Coordinate(
        from.x + length * along.getX(),
        from.y + length * along.getY(),
        from.z + length * along.getZ());
  }
}

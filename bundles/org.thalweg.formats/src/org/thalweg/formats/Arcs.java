package org.thalweg.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.CGAlgorithms3D;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * Turns arcs into chords of equal length. An arc gives the same vertices however a format states
 * it, and in whichever direction it runs.
 */
public final class Arcs {
  /** The greatest distance from a chord to its arc, in metres. */
  private static final double SAG = 0.01;

  private static final double METRES_PER_DEGREE = 111_320;
  private static final double WIDEST_STEP = Math.PI / 2;
  private static final int MOST_CHORDS = 10_000;

  private static final int MOST_HALVINGS = 12;

  private final double sag;

  private Arcs(double sag) {
    this.sag = sag;
  }

  /** Flattens to 1 cm the arcs of a file that is drawn in this unit. */
  public static Arcs drawnIn(LengthUnit unit) {
    return new Arcs(SAG / unit.metres());
  }

  /** Flattens more finely what will be enlarged by a factor afterwards. */
  public Arcs enlargedBy(double factor) {
    return new Arcs(sag / factor);
  }

  /** Flattens to about 1 cm the arcs of a file in longitude and latitude. */
  public static Arcs drawnInDegrees() {
    return new Arcs(SAG / METRES_PER_DEGREE);
  }

  /** How far an arc turns counter-clockwise from one angle to another: from 0 to a full turn. */
  public static double sweep(double from, double to) {
    double sweep = (to - from) % (2 * Math.PI);
    boolean closed = Math.abs(Math.IEEEremainder(sweep, 2 * Math.PI)) < 1e-8;
    if (closed && Math.abs(to - from) > Math.PI) {
      return 2 * Math.PI;
    }
    return sweep < 0 ? sweep + 2 * Math.PI : sweep;
  }

  /**
   * The vertices, ends included, at the centre's height. Radians; a positive sweep is
   * counter-clockwise.
   */
  public Coordinate[] around(Coordinate centre, double radius, double start, double sweep) {
    int chords = chords(radius, sweep);
    Coordinate[] vertices = new Coordinate[chords + 1];
    for (int i = 0; i <= chords; i++) {
      double angle = start + sweep * i / chords;
      vertices[i] =
          new Coordinate(
              centre.x + radius * Math.cos(angle), centre.y + radius * Math.sin(angle), centre.z);
    }
    if (Math.abs(sweep) == 2 * Math.PI) {
      vertices[chords] = vertices[0].copy();
    }
    return vertices;
  }

  /**
   * The vertices, ends included, of an arc whose bulge is the tangent of a quarter of its sweep.
   */
  public Coordinate[] between(Coordinate from, Coordinate to, double bulge) {
    double chord = from.distance(to);
    if (Math.abs(bulge) * chord / 2 <= sag) {
      return new Coordinate[] {from, to};
    }
    double offset = (1 / bulge - bulge) / 4;
    Coordinate centre =
        new Coordinate(
            (from.x + to.x) / 2 - offset * (to.y - from.y),
            (from.y + to.y) / 2 + offset * (to.x - from.x),
            from.z);
    double start = Math.atan2(from.y - centre.y, from.x - centre.x);
    Coordinate[] vertices = around(centre, centre.distance(from), start, 4 * Math.atan(bulge));
    vertices[0] = from;
    vertices[vertices.length - 1] = to;
    return vertices;
  }

  /**
   * The vertices, ends included, of any smooth curve with at most one bend each way between two
   * values of its parameter.
   */
  public Coordinate[] along(DoubleFunction<Coordinate> curve, double from, double to) {
    List<Coordinate> vertices = new ArrayList<>(List.of(curve.apply(from)));
    divide(curve, from, to, MOST_HALVINGS, vertices);
    return vertices.toArray(Coordinate[]::new);
  }

  private void divide(
      DoubleFunction<Coordinate> curve,
      double from,
      double to,
      int halvings,
      List<Coordinate> vertices) {
    LineSegment chord = new LineSegment(vertices.get(vertices.size() - 1), curve.apply(to));
    // Three probes can miss the farthest point by a little, hence the margin.
    boolean strays =
        IntStream.of(1, 2, 3)
            .anyMatch(
                quarter ->
                    distance(chord, curve.apply(from + (to - from) * quarter / 4)) > 0.9 * sag);
    if (strays && halvings > 0) {
      divide(curve, from, (from + to) / 2, halvings - 1, vertices);
      divide(curve, (from + to) / 2, to, halvings - 1, vertices);
    } else {
      vertices.add(chord.p1);
    }
  }

  /** In space, or in plan for a curve without heights. */
  private static double distance(LineSegment chord, Coordinate point) {
    return Double.isNaN(point.getZ() + chord.p0.getZ() + chord.p1.getZ())
        ? chord.distance(point)
        : CGAlgorithms3D.distancePointSegment(point, chord.p0, chord.p1);
  }

  /**
   * The vertices, ends included, of the arc through three points. Ends that coincide make a circle.
   * Heights run evenly from end to end.
   */
  public Coordinate[] through(Coordinate from, Coordinate via, Coordinate to) {
    if (from.equals2D(to)) {
      Coordinate centre = new Coordinate((from.x + via.x) / 2, (from.y + via.y) / 2, from.getZ());
      Coordinate[] circle =
          around(centre, centre.distance(from), Angle.angle(centre, from), 2 * Math.PI);
      circle[0] = from;
      circle[circle.length - 1] = to;
      return circle;
    }
    if (via.equals2D(from) || via.equals2D(to)) {
      return new Coordinate[] {from, to};
    }
    // The two chords turn by half the sweep.
    double turn = Angle.normalize(Angle.angle(via, to) - Angle.angle(from, via));
    Coordinate[] vertices = between(from, to, Math.tan(turn / 2));
    for (int i = 1; i < vertices.length - 1; i++) {
      vertices[i].setZ(from.getZ() + (to.getZ() - from.getZ()) * i / (vertices.length - 1));
    }
    return vertices;
  }

  private int chords(double radius, double sweep) {
    double step = Math.min(WIDEST_STEP, 2 * Math.acos(Math.max(0, 1 - sag / radius)));
    // The allowance keeps rounding in the file from adding a chord to a quarter circle.
    return (int) Math.max(1, Math.min(MOST_CHORDS, Math.ceil(Math.abs(sweep) / step - 1e-6)));
  }
}

package org.thalweg.formats.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.math.Vector3D;
import org.thalweg.formats.Arcs;
import org.thalweg.formats.dxf.Entity.Malformed;
import org.thalweg.formats.limits.Allowance;

/** The vertices of points, lines and curves, in the coordinates of the block that holds them. */
final class Shapes {
  private static final int RADIUS = 40;
  private static final int AXIS_RATIO = 40;
  private static final int START_PARAMETER = 41;
  private static final int END_PARAMETER = 42;
  private static final int BULGE = 42;
  private static final int START_ANGLE = 50;
  private static final int END_ANGLE = 51;
  private static final int VERTEX_COUNT = 90;
  private static final int CLOSED = 1;
  private static final int SPATIAL = 8;
  private static final int SPLINE_FRAME = 16;
  private static final int MOST_VERTICES = 1_000_000;

  private final Arcs arcs;

  Shapes(Arcs arcs) {
    this.arcs = arcs;
  }

  /** Empty for an entity that is not read. */
  Coordinate[] of(Entity entity) throws Malformed {
    return switch (entity.type()) {
      case "POINT" -> new Coordinate[] {entity.point(0)};
      case "LINE" -> new Coordinate[] {entity.point(0), entity.point(1)};
      case "CIRCLE" -> arc(entity, 0, 2 * Math.PI);
      case "ARC" -> {
        double start = Math.toRadians(entity.required(START_ANGLE));
        yield arc(entity, start, Arcs.sweep(start, Math.toRadians(entity.required(END_ANGLE))));
      }
      case "ELLIPSE" -> ellipse(entity);
      case "SPLINE" -> spline(entity);
      case "LWPOLYLINE" -> lightPolyline(entity);
      case "POLYLINE" -> polyline(entity);
      default -> new Coordinate[0];
    };
  }

  private Coordinate[] arc(Entity entity, double start, double sweep) throws Malformed {
    double radius = entity.required(RADIUS);
    if (radius < 0) {
      throw new Malformed("has a negative radius");
    }
    return Transform.planeOf(entity).apply(arcs.around(entity.point(0), radius, start, sweep));
  }

  /** An ellipse is an arc of the unit circle, stretched along its two axes. */
  private Coordinate[] ellipse(Entity entity) throws Malformed {
    Vector3D major = new Vector3D(entity.point(1));
    Vector3D normal = Transform.planeOf(entity).zAxis();
    Vector3D minor = Transform.cross(normal, major).divide(1 / entity.required(AXIS_RATIO));
    Transform stretch = new Transform(major, minor, normal, entity.point(0));
    double start = entity.number(START_PARAMETER, 0);
    double end = entity.number(END_PARAMETER, 2 * Math.PI);
    // A full turn is often written with few decimals, and may then be a little over.
    boolean whole = Math.abs(Math.abs(end - start) - 2 * Math.PI) < 1e-4;
    double sweep = whole ? 2 * Math.PI : Arcs.sweep(start, end);
    return stretch.apply(
        arcs.enlargedBy(stretch.enlargement()).around(new Coordinate(0, 0, 0), 1, start, sweep));
  }

  private Coordinate[] spline(Entity entity) throws Malformed {
    Optional<Spline> spline = Spline.of(entity);
    Trace trace = new Trace();
    if (spline.isPresent()) {
      for (int span : spline.get().spans()) {
        trace.add(spline.get().flatten(span, arcs));
      }
    }
    return trace.vertices();
  }

  private Coordinate[] lightPolyline(Entity entity) throws Malformed {
    List<Coordinate> corners = entity.points(0);
    if (corners.size() < entity.number(VERTEX_COUNT, 0)) {
      throw new Malformed("has fewer vertices than it states");
    }
    double[] bulges = new double[corners.size()];
    int corner = -1;
    for (int i = 0; i < entity.codes().length; i++) {
      if (entity.codes()[i] == Entity.X) {
        corner++;
      } else if (entity.codes()[i] == BULGE && corner >= 0) {
        bulges[corner] = entity.numbers()[i];
      }
    }
    return Transform.planeOf(entity).apply(join(corners, bulges, entity.hasFlag(CLOSED)));
  }

  /** A spline-fit polyline holds its curve as vertices, beside the frame that shaped it. */
  private Coordinate[] polyline(Entity entity) throws Malformed {
    boolean flat = !entity.hasFlag(SPATIAL);
    double elevation = entity.number(Entity.Z, entity.number(Entity.ELEVATION, 0));
    List<Coordinate> corners = new ArrayList<>();
    double[] bulges = new double[entity.vertices().size()];
    for (Entity vertex : entity.vertices()) {
      if (!vertex.hasFlag(SPLINE_FRAME)) {
        Coordinate corner = vertex.point(0);
        bulges[corners.size()] = flat ? vertex.number(BULGE, 0) : 0;
        corners.add(
            flat && elevation != 0 ? new Coordinate(corner.x, corner.y, elevation) : corner);
      }
    }
    Coordinate[] joined = join(corners, bulges, entity.hasFlag(CLOSED));
    return flat ? Transform.planeOf(entity).apply(joined) : joined;
  }

  private Coordinate[] join(List<Coordinate> corners, double[] bulges, boolean closed) {
    Trace trace = new Trace();
    int segments = closed ? corners.size() : corners.size() - 1;
    for (int i = 0; i < segments; i++) {
      trace.add(
          arcs.between(corners.get(i), corners.get((i + 1) % corners.size()).copy(), bulges[i]));
    }
    return trace.vertices();
  }

  /** A line that grows piece by piece, each from the end of the last. */
  private static final class Trace {
    private final CoordinateList path = new CoordinateList();
    private final Allowance allowance = new Allowance(MOST_VERTICES, "vertices in one line");

    void add(Coordinate[] piece) {
      allowance.spend(piece.length - 1);
      for (int i = path.isEmpty() ? 0 : 1; i < piece.length; i++) {
        path.add(piece[i], false);
      }
    }

    Coordinate[] vertices() {
      return path.size() < 2 ? new Coordinate[0] : path.toCoordinateArray();
    }
  }
}

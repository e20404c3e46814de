package org.thalweg.formats.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.thalweg.formats.Arcs;
import org.thalweg.formats.text.Lines;
import org.thalweg.model.io.InputException;

/** The vertices of DXF entities, in world coordinates. */
final class Shapes {
  /** The types of record whose numbers are used. */
  static final Set<String> TYPES =
      Set.of("POINT", "LINE", "ARC", "CIRCLE", "LWPOLYLINE", "POLYLINE", "VERTEX");

  private static final int CLOSED = 1;
  private static final int SPATIAL = 8;
  private static final int MESH = 16 | 64;
  private static final int SPLINE_FRAME = 16;

  private final Arcs arcs;
  private final Lines lines;

  Shapes(Arcs arcs, Lines lines) {
    this.arcs = arcs;
    this.lines = lines;
  }

  /** Empty for an entity that is not read. Only a POLYLINE has records of its own for vertices. */
  Coordinate[] of(Entity entity, List<Entity> vertices) throws InputException {
    return switch (entity.type()) {
      case "POINT" -> new Coordinate[] {point(entity, 0)};
      case "LINE" -> new Coordinate[] {point(entity, 0), point(entity, 1)};
      case "CIRCLE" -> arc(entity, 0, 2 * Math.PI);
      case "ARC" -> {
        double start = Math.toRadians(required(entity, Entity.START_ANGLE));
        yield arc(
            entity, start, Arcs.sweep(start, Math.toRadians(required(entity, Entity.END_ANGLE))));
      }
      case "LWPOLYLINE" -> lightPolyline(entity);
      case "POLYLINE" -> entity.hasFlag(MESH) ? new Coordinate[0] : polyline(entity, vertices);
      default -> new Coordinate[0];
    };
  }

  private Coordinate[] arc(Entity entity, double start, double sweep) throws InputException {
    double radius = required(entity, Entity.RADIUS);
    if (radius < 0) {
      throw fault(entity, "has a negative radius");
    }
    return new ObjectPlane(entity).toWorld(arcs.around(point(entity, 0), radius, start, sweep));
  }

  private Coordinate[] lightPolyline(Entity entity) throws InputException {
    double elevation = entity.number(Entity.ELEVATION, 0);
    List<Coordinate> corners = new ArrayList<>();
    List<Double> bulges = new ArrayList<>();
    for (Entity.Group group : entity.groups()) {
      int last = corners.size() - 1;
      if (group.code() == Entity.X) {
        corners.add(new Coordinate(group.number(), Double.NaN, elevation));
        bulges.add(0.0);
      } else if (group.code() == Entity.Y && last >= 0) {
        corners.get(last).setY(group.number());
      } else if (group.code() == Entity.BULGE && last >= 0) {
        bulges.set(last, group.number());
      }
    }
    if (!corners.stream().allMatch(Coordinate::isValid)) {
      throw fault(entity, "has a vertex without y");
    }
    if (corners.size() < entity.number(Entity.VERTEX_COUNT, 0)) {
      throw fault(entity, "has fewer vertices than it states");
    }
    return new ObjectPlane(entity).toWorld(join(corners, bulges, entity.hasFlag(CLOSED)));
  }

  private Coordinate[] polyline(Entity entity, List<Entity> vertices) throws InputException {
    boolean flat = !entity.hasFlag(SPATIAL);
    double elevation = entity.number(Entity.Z, entity.number(Entity.ELEVATION, 0));
    List<Coordinate> corners = new ArrayList<>();
    List<Double> bulges = new ArrayList<>();
    for (Entity vertex : vertices) {
      if (!vertex.hasFlag(SPLINE_FRAME)) {
        Coordinate corner = point(vertex, 0);
        corners.add(
            flat && elevation != 0 ? new Coordinate(corner.x, corner.y, elevation) : corner);
        bulges.add(flat ? vertex.number(Entity.BULGE, 0) : 0);
      }
    }
    Coordinate[] joined = join(corners, bulges, entity.hasFlag(CLOSED));
    return flat ? new ObjectPlane(entity).toWorld(joined) : joined;
  }

  private Coordinate[] join(List<Coordinate> corners, List<Double> bulges, boolean closed) {
    CoordinateList path = new CoordinateList();
    int segments = closed ? corners.size() : corners.size() - 1;
    for (int i = 0; i < segments; i++) {
      path.add(
          arcs.between(corners.get(i), corners.get((i + 1) % corners.size()).copy(), bulges.get(i)),
          false);
    }
    return path.size() < 2 ? new Coordinate[0] : path.toCoordinateArray();
  }

  private Coordinate point(Entity entity, int index) throws InputException {
    return new Coordinate(
        required(entity, Entity.X + index),
        required(entity, Entity.Y + index),
        entity.number(Entity.Z + index, entity.number(Entity.ELEVATION, 0)));
  }

  private double required(Entity entity, int code) throws InputException {
    double number = entity.number(code, Double.NaN);
    if (Double.isNaN(number)) {
      throw fault(entity, "lacks its group " + code);
    }
    return number;
  }

  private InputException fault(Entity entity, String cause) {
    return lines.fault(
        entity.line(),
        "the "
            + entity.type()
            + " "
            + cause
            + ". Repair the drawing (AUDIT), and export it again.");
  }
}

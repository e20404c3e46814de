package org.thalweg.survey.corridor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.thalweg.model.RepairKind;
import org.thalweg.model.mesh.Mesh;

/** Turns the road triangles into polygons, and reports where their outline is not the drawing's. */
final class RoadOutline {
  /** Enough to drop the points that were added along straight curbs, and no others. */
  private static final double COLLINEAR = 1e-6;

  private static final double SHORTEST_REPORTED = 0.5;
  private static final double NARROWEST_END = 1.5;

  /** The two corners of a road's end add up to about 180 degrees; those of a gap, to 360. */
  private static final double END_CORNERS = Math.toRadians(250);

  private final Mesh mesh;
  private final BitSet road;

  RoadOutline(Mesh mesh, BitSet road) {
    this.mesh = mesh;
    this.road = road;
  }

  List<Polygon> polygons(Runnable checkpoint) {
    List<LineString> edges = new ArrayList<>();
    for (int edge = 0; edge < 3 * mesh.triangles(); edge++) {
      if (isOutline(edge)) {
        edges.add(line(edge));
      }
    }
    checkpoint.run();
    Polygonizer faces = new Polygonizer();
    for (LineString chain : Shapes.chains(edges)) {
      checkpoint.run();
      faces.add(straighten(chain));
    }
    List<Polygon> polygons = new ArrayList<>();
    for (Polygon face : Shapes.polygons(faces.getGeometry())) {
      checkpoint.run();
      Coordinate inside = face.getInteriorPoint().getCoordinate();
      if (road.get(mesh.locate(inside.x, inside.y, 0))) {
        polygons.add(face);
      }
    }
    return polygons;
  }

  /** The straight edges by which the road is closed where no curb was drawn. */
  List<Closure> closures() {
    List<Closure> closures = new ArrayList<>();
    for (int edge = 0; edge < 3 * mesh.triangles(); edge++) {
      if (isOutline(edge) && !mesh.isWall(edge)) {
        closures.add(
            new Closure(isOpenEnd(edge) ? RepairKind.OPEN_END : RepairKind.GAP, line(edge)));
      }
    }
    return closures;
  }

  /** The lines that have road on both sides, or on neither. */
  List<Geometry> strays(BitSet accounted) {
    List<LineString> edges = new ArrayList<>();
    for (int edge = 0; edge < 3 * mesh.triangles(); edge++) {
      int twin = mesh.twin(edge);
      if (twin > edge
          && mesh.isWall(edge)
          && road.get(edge / 3) == road.get(twin / 3)
          && !accounted.get(edge)
          && !accounted.get(twin)) {
        edges.add(line(edge));
      }
    }
    return Shapes.chains(edges).stream()
        .filter(chain -> chain.getLength() >= SHORTEST_REPORTED)
        .map(RoadOutline::straighten)
        .toList();
  }

  /** Whether an edge of the outline is the last curb before an open end, or the first after one. */
  boolean adjoinsOpenEnd(int edge) {
    return isOpenEnd(before(edge)) || isOpenEnd(after(edge));
  }

  boolean isOutline(int edge) {
    return road.get(edge / 3) && !road.get(mesh.twin(edge) / 3);
  }

  private boolean isOpenEnd(int edge) {
    return !mesh.isWall(edge)
        && mesh.length(edge) >= NARROWEST_END
        && innerAngle(before(edge), edge) + innerAngle(edge, after(edge)) < END_CORNERS;
  }

  private int after(int outline) {
    int edge = Mesh.next(outline);
    while (!isOutline(edge)) {
      edge = Mesh.next(mesh.twin(edge));
    }
    return edge;
  }

  private int before(int outline) {
    int edge = Mesh.previous(outline);
    while (!isOutline(edge)) {
      edge = Mesh.previous(mesh.twin(edge));
    }
    return edge;
  }

  private double innerAngle(int arriving, int leaving) {
    return Angle.normalizePositive(
        Angle.angleBetweenOriented(
            mesh.point(mesh.to(leaving)),
            mesh.point(mesh.from(leaving)),
            mesh.point(mesh.from(arriving))));
  }

  private LineString line(int edge) {
    return Shapes.line(mesh.point(mesh.from(edge)), mesh.point(mesh.to(edge)));
  }

  private static Geometry straighten(LineString chain) {
    return DouglasPeuckerSimplifier.simplify(chain, COLLINEAR);
  }
}

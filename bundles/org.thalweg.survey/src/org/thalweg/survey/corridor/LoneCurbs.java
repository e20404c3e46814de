package org.thalweg.survey.corridor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.thalweg.model.RepairKind;
import org.thalweg.model.mesh.Mesh;

/**
 * Recovers roads that have a curb on one side only. Where a curb leaves the road and comes back to
 * it with the road on the same hand, the road ran beside it all the way. Its width is unknown, so
 * only a narrow strip is taken.
 */
final class LoneCurbs {
  private static final double WIDTH = 5;
  private static final double LONGEST = 200;
  private static final double SHARP_CORNER = Math.toRadians(60);

  /** In edges of the mesh, each at most a metre long. */
  private static final int CORNER_SEARCH = 16;

  /** The strip runs on this far into the road at each end. */
  private static final double OVERLAP = 3;

  private final Mesh mesh;
  private final BitSet road;
  private final RoadOutline outline;
  private final BitSet followed = new BitSet();

  LoneCurbs(Mesh mesh, BitSet road) {
    this.mesh = mesh;
    this.road = road;
    outline = new RoadOutline(mesh, road);
  }

  /** The strips of road, each reported. */
  List<Geometry> strips(Repairs repairs) {
    List<Geometry> strips = new ArrayList<>();
    for (int edge = 0; edge < 3 * mesh.triangles(); edge++) {
      if (mesh.isWall(edge) && outline.isOutline(edge)) {
        List<Integer> stretch = stretchAfter(edge);
        if (!stretch.isEmpty()) {
          stretch.forEach(followed::set);
          LineString curb = line(stretch);
          strips.add(strip(stretch));
          repairs.add(
              RepairKind.GAP,
              curb,
              "No curb faces this one for %.1f m. Took the road to be %.0f m wide beside it.",
              curb.getLength(),
              WIDTH);
        }
      }
    }
    return strips;
  }

  /** The edges that the strips follow. */
  BitSet followed() {
    return followed;
  }

  /** The curb from an edge of the road to the next; empty if it never gets there. */
  private List<Integer> stretchAfter(int start) {
    List<Integer> stretch = new ArrayList<>();
    double length = 0;
    for (int last = start, edge = after(start); ; last = edge, edge = after(edge)) {
      if (edge == mesh.twin(last) || length > LONGEST || road.get(mesh.twin(edge) / 3)) {
        return List.of();
      }
      if (road.get(edge / 3)) {
        return length > WIDTH / 2 && !(isCutOff(start) && isCutOff(edge)) ? stretch : List.of();
      }
      stretch.add(edge);
      length += mesh.length(edge);
    }
  }

  /** Whether the road ends here at a sharp corner, as where a map's edge cuts through a block. */
  private boolean isCutOff(int wall) {
    int behind = wall;
    int ahead = wall;
    boolean corner = false;
    for (int step = 0; step < CORNER_SEARCH; step++) {
      corner |= turnsSharply(behind) || turnsSharply(ahead);
      behind = before(behind);
      ahead = after(ahead);
    }
    return corner && outline.adjoinsOpenEnd(wall);
  }

  private boolean turnsSharply(int wall) {
    return after(wall) != mesh.twin(wall)
        && Angle.diff(heading(wall), heading(after(wall))) > SHARP_CORNER;
  }

  private double heading(int edge) {
    return Angle.angle(mesh.point(mesh.from(edge)), mesh.point(mesh.to(edge)));
  }

  private Geometry strip(List<Integer> stretch) {
    List<Integer> edges = new ArrayList<>(stretch);
    for (double extra = 0; extra < OVERLAP; ) {
      int first = edges.get(0);
      int last = edges.get(edges.size() - 1);
      if (before(first) == mesh.twin(first) || after(last) == mesh.twin(last)) {
        break;
      }
      edges.add(0, before(first));
      edges.add(after(last));
      extra += Math.min(mesh.length(before(first)), mesh.length(after(last)));
    }
    BufferParameters leftSide = new BufferParameters();
    leftSide.setSingleSided(true);
    return BufferOp.bufferOp(line(edges), WIDTH, leftSide);
  }

  private int after(int wall) {
    int edge = Mesh.next(wall);
    while (!mesh.isWall(edge)) {
      edge = Mesh.next(mesh.twin(edge));
    }
    return edge;
  }

  private int before(int wall) {
    int edge = Mesh.previous(wall);
    while (!mesh.isWall(edge)) {
      edge = Mesh.previous(mesh.twin(edge));
    }
    return edge;
  }

  private LineString line(List<Integer> edges) {
    List<Coordinate> points = new ArrayList<>();
    points.add(mesh.point(mesh.from(edges.get(0))));
    edges.forEach(edge -> points.add(mesh.point(mesh.to(edge))));
    return (LineString) DouglasPeuckerSimplifier.simplify(Shapes.line(points), 0.001);
  }
}

package org.thalweg.model.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;

/** Builds a constrained Delaunay triangulation: one whose edges follow given lines, the walls. */
public final class Walls {
  private record Span(int from, int to) {}

  private final Mesh mesh;
  private final Delaunay delaunay;

  private Walls(Mesh mesh) {
    this.mesh = mesh;
    delaunay = new Delaunay(mesh);
  }

  /**
   * Triangulates lines that cross only at shared vertices, with points added so that no wall is
   * longer than the spacing. The checkpoint is run often, and may throw to stop the work.
   */
  public static Mesh triangulate(List<Coordinate[]> lines, double spacing, Runnable checkpoint) {
    List<Coordinate> points = new ArrayList<>();
    Map<Coordinate, Integer> vertices = new HashMap<>();
    List<Span> spans = new ArrayList<>();
    for (Coordinate[] line : lines) {
      int last = Mesh.NONE;
      for (Coordinate point : densify(line, spacing)) {
        checkpoint.run();
        int vertex = vertices.computeIfAbsent(point, unseen -> points.size());
        if (vertex == points.size()) {
          points.add(point);
        }
        if (last != Mesh.NONE) {
          spans.add(new Span(last, vertex));
        }
        last = vertex;
      }
    }
    Walls walls = new Walls(Delaunay.of(points, checkpoint));
    for (Span span : spans) {
      checkpoint.run();
      for (int at = span.from; at != span.to; ) {
        at = walls.buildTowards(at, span.to);
      }
    }
    return walls.mesh;
  }

  private static List<Coordinate> densify(Coordinate[] line, double spacing) {
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i < line.length; i++) {
      Coordinate b = line[i];
      Coordinate a = line[Math.max(0, i - 1)];
      int parts = (int) Math.ceil(a.distance(b) / spacing);
      for (int k = 1; k < parts; k++) {
        points.add(new Coordinate(a.x + (b.x - a.x) * k / parts, a.y + (b.y - a.y) * k / parts));
      }
      // Adding zero turns -0.0 into 0.0, which hashes differently.
      points.add(new Coordinate(b.x + 0.0, b.y + 0.0));
    }
    return points;
  }

  /** Builds a wall as far as the first vertex on the way to the target, and returns that vertex. */
  private int buildTowards(int start, int target) {
    int edge = find(start, target);
    if (edge != Mesh.NONE) {
      mesh.makeWall(edge);
      return target;
    }
    edge = mesh.leaving(start);
    while (mesh.side(start, target, mesh.to(edge)) > 0
        || mesh.side(start, target, mesh.from(Mesh.previous(edge))) <= 0) {
      edge = mesh.turn(edge);
    }
    if (mesh.side(start, target, mesh.to(edge)) == 0) {
      mesh.makeWall(edge);
      return mesh.to(edge);
    }
    Deque<Span> crossing = new ArrayDeque<>();
    for (edge = Mesh.next(edge); !mesh.isWall(edge); ) {
      crossing.add(new Span(mesh.from(edge), mesh.to(edge)));
      int twin = mesh.twin(edge);
      int apex = mesh.from(Mesh.previous(twin));
      int side = mesh.side(start, target, apex);
      if (side == 0) {
        clear(start, apex, crossing);
        return apex;
      }
      edge = side > 0 ? Mesh.next(twin) : Mesh.previous(twin);
    }
    throw new IllegalArgumentException("Lines cross near " + mesh.point(start));
  }

  /** Flips the crossing edges out of the way of a new wall (Sloan's method). */
  private void clear(int start, int end, Deque<Span> crossing) {
    List<Integer> changed = new ArrayList<>();
    while (!crossing.isEmpty()) {
      Span span = crossing.remove();
      int edge = find(span.from, span.to);
      int twin = mesh.twin(edge);
      int left = mesh.from(Mesh.previous(edge));
      int right = mesh.from(Mesh.previous(twin));
      if (mesh.side(left, right, span.from) * mesh.side(left, right, span.to) >= 0) {
        crossing.add(span);
        continue;
      }
      mesh.flip(edge);
      changed.add(edge / 3);
      changed.add(twin / 3);
      if (mesh.side(start, end, left) * mesh.side(start, end, right) < 0) {
        crossing.add(new Span(left, right));
      }
    }
    mesh.makeWall(find(start, end));
    for (int triangle : changed) {
      for (int i = 0; i < 3; i++) {
        delaunay.suspect(3 * triangle + i);
      }
    }
    delaunay.restore(true);
  }

  private int find(int from, int to) {
    if (mesh.isFrame(from)) {
      return mesh.twin(find(to, from));
    }
    int first = mesh.leaving(from);
    int edge = first;
    do {
      if (mesh.to(edge) == to) {
        return edge;
      }
      edge = mesh.turn(edge);
    } while (edge != first);
    return Mesh.NONE;
  }
}

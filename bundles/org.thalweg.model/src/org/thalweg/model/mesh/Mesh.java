package org.thalweg.model.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Triangle;

/**
 * Triangles as half-edges. Triangle t owns the edges 3t, 3t + 1 and 3t + 2, which run anticlockwise
 * round it. Three extra vertices, the frame, enclose all the others from afar.
 *
 * <p>JTS has a triangulation too, but it cannot fix an edge, and it takes many times the memory.
 * Once built, a mesh is safe to read from any thread.
 */
public final class Mesh {
  /** No edge or triangle. */
  public static final int NONE = -1;

  private static final double FRAME_SCALE = 100;

  private final double[] xs;
  private final double[] ys;
  private final int[] origins;
  private final int[] twins;
  private final int[] leaving;
  private final BitSet walls = new BitSet();
  private final int frame;
  private int triangles = 1;

  /** The frame alone, with room for the points. */
  Mesh(List<Coordinate> points, Envelope extent) {
    frame = points.size();
    xs = new double[frame + 3];
    ys = new double[frame + 3];
    for (int v = 0; v < frame; v++) {
      xs[v] = points.get(v).x;
      ys[v] = points.get(v).y;
    }
    double reach = FRAME_SCALE * (extent.getDiameter() + 100);
    for (int i = 0; i < 3; i++) {
      xs[frame + i] = extent.getMinX() + reach * Math.cos(2 * Math.PI * i / 3);
      ys[frame + i] = extent.getMinY() + reach * Math.sin(2 * Math.PI * i / 3);
    }
    origins = new int[3 * (2 * frame + 1)];
    twins = new int[origins.length];
    leaving = new int[frame + 3];
    Arrays.fill(twins, NONE);
    setCorners(0, frame, frame + 1, frame + 2);
  }

  public static int next(int edge) {
    return edge % 3 == 2 ? edge - 2 : edge + 1;
  }

  public static int previous(int edge) {
    return edge % 3 == 0 ? edge + 2 : edge - 1;
  }

  public int triangles() {
    return triangles;
  }

  /** The vertex where an edge starts: its index among the points that were triangulated. */
  public int from(int edge) {
    return origins[edge];
  }

  public int to(int edge) {
    return origins[next(edge)];
  }

  /** The same edge as the neighbouring triangle sees it; NONE on the outside of the frame. */
  public int twin(int edge) {
    return twins[edge];
  }

  /** Whether the edge lies on one of the lines that the mesh was made to follow. */
  public boolean isWall(int edge) {
    return walls.get(edge);
  }

  public double x(int vertex) {
    return xs[vertex];
  }

  public double y(int vertex) {
    return ys[vertex];
  }

  public Coordinate point(int vertex) {
    return new Coordinate(xs[vertex], ys[vertex]);
  }

  public boolean isFrame(int vertex) {
    return vertex >= frame;
  }

  public boolean touchesFrame(int triangle) {
    int edge = 3 * triangle;
    return isFrame(from(edge)) || isFrame(from(edge + 1)) || isFrame(from(edge + 2));
  }

  public double length(int edge) {
    double dx = xs[to(edge)] - xs[from(edge)];
    double dy = ys[to(edge)] - ys[from(edge)];
    return Math.sqrt(dx * dx + dy * dy);
  }

  public double area(int triangle) {
    int edge = 3 * triangle;
    return Triangle.area(point(from(edge)), point(from(edge + 1)), point(from(edge + 2)));
  }

  public Coordinate circumcentre(int triangle) {
    int edge = 3 * triangle;
    return Triangle.circumcentre(point(from(edge)), point(from(edge + 1)), point(from(edge + 2)));
  }

  public double circumradius(int triangle) {
    int edge = 3 * triangle;
    return length(edge) * length(edge + 1) * length(edge + 2) / (4 * area(triangle));
  }

  /** The triangle that holds a point, found by walking from another; NONE beyond the frame. */
  public int locate(double x, double y, int start) {
    return walk(x, y, start, false);
  }

  /** Whether the walk from a triangle to a point meets no wall. */
  public boolean reaches(int triangle, Coordinate point) {
    return walk(point.x, point.y, triangle, true) != NONE;
  }

  private int walk(double x, double y, int start, boolean stopAtWalls) {
    int triangle = start;
    // Varying the edge that is tried first keeps the walk from circling.
    for (int dice = start; ; dice = dice * 1_664_525 + 1_013_904_223) {
      int exit = NONE;
      for (int i = 0; i < 3 && exit == NONE; i++) {
        int edge = 3 * triangle + ((dice >>> 16) + i) % 3;
        exit = side(from(edge), to(edge), x, y) < 0 ? edge : NONE;
      }
      if (exit == NONE) {
        return triangle;
      }
      if (twins[exit] == NONE || stopAtWalls && isWall(exit)) {
        return NONE;
      }
      triangle = twins[exit] / 3;
    }
  }

  /** 1 where the point is left of the line from a to b, -1 where right, 0 where on it. Exact. */
  int side(int a, int b, double x, double y) {
    return CGAlgorithmsDD.orientationIndex(xs[a], ys[a], xs[b], ys[b], x, y);
  }

  int side(int a, int b, int vertex) {
    return side(a, b, xs[vertex], ys[vertex]);
  }

  /** Some edge that starts at a vertex. */
  int leaving(int vertex) {
    return leaving[vertex];
  }

  /** The next edge anticlockwise that starts where this one does. */
  int turn(int edge) {
    return twins[previous(edge)];
  }

  void makeWall(int edge) {
    walls.set(edge);
    walls.set(twins[edge]);
  }

  /**
   * Splits a triangle in three at a vertex, before there are any walls.
   *
   * @return the edges that face the vertex
   */
  int[] split(int triangle, int vertex) {
    int[] parts = {triangle, triangles++, triangles++};
    int[] corners = Arrays.copyOfRange(origins, 3 * triangle, 3 * triangle + 3);
    int[] outer = Arrays.copyOfRange(twins, 3 * triangle, 3 * triangle + 3);
    for (int i = 0; i < 3; i++) {
      setCorners(parts[i], corners[i], corners[(i + 1) % 3], vertex);
      link(3 * parts[i], outer[i]);
      link(3 * parts[i] + 1, 3 * parts[(i + 1) % 3] + 2);
    }
    return new int[] {3 * parts[0], 3 * parts[1], 3 * parts[2]};
  }

  /**
   * Swaps an edge for the other diagonal of its two triangles. Afterwards the edge and the one
   * after its old twin are the far sides, as seen from the vertex that faced it.
   */
  void flip(int edge) {
    int twin = twins[edge];
    int before = previous(edge);
    int twinBefore = previous(twin);
    origins[edge] = origins[twinBefore];
    origins[twin] = origins[before];
    walls.set(edge, isWall(twinBefore));
    walls.set(twin, isWall(before));
    walls.clear(before);
    walls.clear(twinBefore);
    int outer = twins[before];
    link(edge, twins[twinBefore]);
    link(twin, outer);
    link(before, twinBefore);
    leaving[origins[edge]] = edge;
    leaving[origins[twin]] = twin;
    leaving[to(edge)] = next(edge);
    leaving[to(twin)] = next(twin);
  }

  private void setCorners(int triangle, int... corners) {
    for (int i = 0; i < 3; i++) {
      origins[3 * triangle + i] = corners[i];
      leaving[corners[i]] = 3 * triangle + i;
    }
  }

  private void link(int edge, int twin) {
    twins[edge] = twin;
    if (twin != NONE) {
      twins[twin] = edge;
    }
  }
}

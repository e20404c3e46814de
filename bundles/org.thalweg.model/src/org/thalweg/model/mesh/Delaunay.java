package org.thalweg.model.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.shape.fractal.HilbertCode;

/**
 * Builds a Delaunay triangulation by inserting points and flipping edges. The points go in by
 * rounds of growing size, each along a Hilbert curve, which takes about linear time.
 */
public final class Delaunay {
  private static final int CURVE_LEVEL = 15;
  private static final int INDEX_BITS = 28;
  private static final int LAST_ROUND = 15;

  /** Bounds the rounding error of the circle test, as a share of the size of its terms. */
  private static final double CIRCLE_ERROR = 1e-14;

  private final Mesh mesh;
  private int[] suspects = new int[64];
  private int suspectCount;

  Delaunay(Mesh mesh) {
    this.mesh = mesh;
  }

  /** Triangulates distinct points. The checkpoint is run often, and may throw to stop the work. */
  public static Mesh of(List<Coordinate> points, Runnable checkpoint) {
    Envelope extent = new Envelope();
    points.forEach(extent::expandToInclude);
    Mesh mesh = new Mesh(points, extent);
    Delaunay delaunay = new Delaunay(mesh);
    int triangle = 0;
    for (long key : insertionOrder(points, extent)) {
      checkpoint.run();
      int vertex = (int) (key & ((1 << INDEX_BITS) - 1));
      triangle = mesh.locate(mesh.x(vertex), mesh.y(vertex), triangle);
      // A point on an edge leaves a flat triangle, which the first flip removes.
      for (int edge : mesh.split(triangle, vertex)) {
        delaunay.suspect(edge);
      }
      delaunay.restore(false);
    }
    return mesh;
  }

  private static long[] insertionOrder(List<Coordinate> points, Envelope extent) {
    double scale = HilbertCode.maxOrdinate(CURVE_LEVEL) / (extent.getDiameter() + 1);
    SplittableRandom random = new SplittableRandom(0);
    long[] keys = new long[points.size()];
    for (int i = 0; i < keys.length; i++) {
      int column = (int) ((points.get(i).x - extent.getMinX()) * scale);
      int row = (int) ((points.get(i).y - extent.getMinY()) * scale);
      long round = LAST_ROUND - Integer.numberOfTrailingZeros(random.nextInt() | 1 << 30) / 2;
      long place = HilbertCode.encode(CURVE_LEVEL, column, row);
      keys[i] = (round << 2 * CURVE_LEVEL | place) << INDEX_BITS | i;
    }
    Arrays.sort(keys);
    return keys;
  }

  /** Notes an edge that may break the Delaunay condition. */
  void suspect(int edge) {
    if (suspectCount == suspects.length) {
      suspects = Arrays.copyOf(suspects, 2 * suspectCount);
    }
    suspects[suspectCount++] = edge;
  }

  /** Flips until no suspect is left. Round a new point, only the far sides can go wrong. */
  void restore(boolean allSides) {
    while (suspectCount > 0) {
      int edge = suspects[--suspectCount];
      int twin = mesh.twin(edge);
      if (twin != Mesh.NONE && !mesh.isWall(edge) && shouldFlip(edge, twin)) {
        mesh.flip(edge);
        suspect(edge);
        suspect(Mesh.next(twin));
        if (allSides) {
          suspect(twin);
          suspect(Mesh.next(edge));
        }
      }
    }
  }

  private boolean shouldFlip(int edge, int twin) {
    int a = mesh.from(edge);
    int b = mesh.to(edge);
    int apex = mesh.from(Mesh.previous(edge));
    int far = mesh.from(Mesh.previous(twin));
    double ax = mesh.x(a) - mesh.x(apex);
    double ay = mesh.y(a) - mesh.y(apex);
    double bx = mesh.x(b) - mesh.x(apex);
    double by = mesh.y(b) - mesh.y(apex);
    double fx = mesh.x(far) - mesh.x(apex);
    double fy = mesh.y(far) - mesh.y(apex);
    double aa = ax * ax + ay * ay;
    double bb = bx * bx + by * by;
    double ff = fx * fx + fy * fy;
    double inside = aa * (fx * by - bx * fy) + bb * (ax * fy - fx * ay) + ff * (bx * ay - ax * by);
    double size =
        aa * (Math.abs(fx * by) + Math.abs(bx * fy))
            + bb * (Math.abs(ax * fy) + Math.abs(fx * ay))
            + ff * (Math.abs(bx * ay) + Math.abs(ax * by));
    return inside > CIRCLE_ERROR * size || mesh.side(a, b, apex) == 0;
  }
}

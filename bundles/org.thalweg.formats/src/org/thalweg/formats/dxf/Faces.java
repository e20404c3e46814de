package org.thalweg.formats.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.dxf.Entity.Malformed;

/**
 * The faces of a 3DFACE, a MESH, or a POLYLINE that is a mesh or a polyface.
 *
 * @param faces for each, the places of its corners among the points
 */
record Faces(List<Coordinate> points, List<int[]> faces) {
  private static final int CLOSED_IN_M = 1;
  private static final int SMOOTHED = 4;
  private static final int GRID = 16;
  private static final int CLOSED_IN_N = 32;
  private static final int POLYFACE = 64;
  private static final int FRAME_VERTEX = 16;
  private static final int POINT_VERTEX = 64;
  private static final int GRID_SIZE = 71;
  private static final int SMOOTHED_GRID_SIZE = 73;
  private static final int FIRST_CORNER = 71;
  private static final int LIST_ITEM = 90;
  private static final int FACE_LIST_SIZE = 93;

  static boolean areIn(Entity entity) {
    return entity.type().equals("3DFACE")
        || entity.type().equals("MESH")
        || entity.type().equals("POLYLINE") && entity.hasFlag(GRID | POLYFACE);
  }

  static Faces of(Entity entity) throws Malformed {
    Faces found =
        switch (entity.type()) {
          case "3DFACE" -> single(entity);
          case "MESH" -> mesh(entity);
          default -> entity.hasFlag(POLYFACE) ? polyface(entity) : grid(entity);
        };
    if (found.faces.stream()
        .flatMapToInt(IntStream::of)
        .anyMatch(corner -> corner < 0 || corner >= found.points.size())) {
      throw new Malformed("has a face with a corner that does not exist");
    }
    return found;
  }

  private static Faces single(Entity face) throws Malformed {
    int last = Double.isNaN(face.number(Entity.X + 3, Double.NaN)) ? 2 : 3;
    return new Faces(
        List.of(face.point(0), face.point(1), face.point(2), face.point(last)),
        List.of(new int[] {0, 1, 2, 3}));
  }

  /** The faces as they are stored, before any smoothing: each is a count, and then its corners. */
  private static Faces mesh(Entity mesh) throws Malformed {
    short[] codes = mesh.codes();
    int[] list =
        IntStream.range(0, codes.length)
            .dropWhile(i -> codes[i] != FACE_LIST_SIZE)
            .skip(1)
            .takeWhile(i -> codes[i] == LIST_ITEM)
            .limit((long) Math.max(0, mesh.number(FACE_LIST_SIZE, 0)))
            .map(i -> (int) mesh.numbers()[i])
            .toArray();
    List<int[]> faces = new ArrayList<>();
    for (int at = 0; at < list.length; at += list[at] + 1) {
      if (list[at] < 0 || list[at] >= list.length - at) {
        throw new Malformed("has a face with fewer corners than it states");
      }
      faces.add(Arrays.copyOfRange(list, at + 1, at + 1 + list[at]));
    }
    return new Faces(mesh.points(0), faces);
  }

  /** Corners count from 1, and a minus sign only hides an edge. */
  private static Faces polyface(Entity polyline) throws Malformed {
    Faces found = new Faces(new ArrayList<>(), new ArrayList<>());
    for (Entity vertex : polyline.vertices()) {
      if (vertex.hasFlag(POINT_VERTEX)) {
        found.points.add(vertex.point(0));
      } else {
        found.faces.add(
            IntStream.range(FIRST_CORNER, FIRST_CORNER + 4)
                .map(code -> (int) Math.abs(vertex.number(code, 0)) - 1)
                .filter(corner -> corner >= 0)
                .toArray());
      }
    }
    return found;
  }

  private static Faces grid(Entity polyline) throws Malformed {
    Faces found = new Faces(new ArrayList<>(), new ArrayList<>());
    for (Entity vertex : polyline.vertices()) {
      if (!vertex.hasFlag(FRAME_VERTEX)) {
        found.points.add(vertex.point(0));
      }
    }
    int size = polyline.hasFlag(SMOOTHED) ? SMOOTHED_GRID_SIZE : GRID_SIZE;
    int m = (int) polyline.number(size, 0);
    int n = (int) polyline.number(size + 1, 0);
    if (m < 1 || n < 1 || (long) m * n != found.points.size()) {
      throw new Malformed("is a mesh with another number of vertices than it states");
    }
    for (int i = polyline.hasFlag(CLOSED_IN_M) ? 0 : 1; i < m; i++) {
      for (int j = polyline.hasFlag(CLOSED_IN_N) ? 0 : 1; j < n; j++) {
        int row = (i + m - 1) % m * n;
        int column = (j + n - 1) % n;
        found.faces.add(new int[] {row + column, row + j, i * n + j, i * n + column});
      }
    }
    return found;
  }
}

package org.thalweg.formats.shapefile;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.formats.vector.MemoryBudget;
import org.thalweg.formats.vector.Parts;
import org.thalweg.model.io.InputException;

/**
 * The content of one record of a .shp file.
 *
 * @param parts its single points, lines or polygons
 * @param absence what to count it as if it has none
 */
record Shape(List<Geometry> parts, String absence) {
  /** A record that breaks the format. Its message continues "record 12". */
  static final class MalformedException extends Exception {
    private static final long serialVersionUID = 1L;

    MalformedException(String cause) {
      super(cause);
    }
  }

  static final Shape NONE = new Shape(List.of(), "without geometry");

  private static final int POINT = 1;
  private static final int LINES = 3;
  private static final int POLYGONS = 5;
  private static final int POINTS = 8;
  private static final int MULTIPATCH = 31;
  private static final int BOX_BYTES = 32;
  private static final int RANGE_BYTES = 16;
  private static final int POINT_BYTES = 16;

  /** Ten more than a flat type has heights, and twenty more has measures, which are not used. */
  static Shape read(ByteBuffer record, MemoryBudget budget)
      throws MalformedException, InputException {
    int type = record.getInt();
    int flat = type % 10;
    if (type == 0 || type == MULTIPATCH) {
      budget.values(List.of());
      return type == 0 ? NONE : new Shape(List.of(), "multipatch");
    }
    if (type >= 30 || !Set.of(POINT, LINES, POLYGONS, POINTS).contains(flat)) {
      throw new MalformedException("has the unknown shape type " + type);
    }
    boolean heights = type / 10 == 1;
    List<Geometry> parts =
        flat == POINT ? point(record, heights, budget) : several(record, flat, heights, budget);
    return new Shape(parts, NONE.absence);
  }

  private static List<Geometry> point(ByteBuffer record, boolean heights, MemoryBudget budget)
      throws InputException {
    budget.shape(1);
    Coordinate at = new Coordinate(record.getDouble(), record.getDouble());
    at.setZ(heights ? height(record) : Double.NaN);
    return Parts.isPlaced(at) ? List.of(Parts.GEOMETRY.createPoint(at)) : List.of();
  }

  private static List<Geometry> several(
      ByteBuffer record, int type, boolean heights, MemoryBudget budget)
      throws MalformedException, InputException {
    skip(record, BOX_BYTES);
    int partCount = type == POINTS ? 0 : record.getInt();
    int count = record.getInt();
    long needed = (long) partCount * Integer.BYTES + (long) count * POINT_BYTES;
    if (partCount < 0 || count < 0 || needed > record.remaining()) {
      throw new BufferUnderflowException();
    }
    budget.shape(count);
    for (int extra = type == POINTS ? count : partCount; extra > 1; extra--) {
      budget.shape(0);
    }
    int[] starts = new int[partCount + 1];
    Arrays.setAll(starts, part -> part < partCount ? record.getInt() : count);
    Coordinate[] vertices = vertices(record, count, heights);
    if (type == POINTS) {
      return Stream.of(vertices).<Geometry>map(Parts.GEOMETRY::createPoint).toList();
    }
    List<Coordinate[]> parts = split(vertices, starts);
    return type == LINES
        ? parts.stream().<Geometry>flatMap(part -> Parts.line(part).stream()).toList()
        : Rings.polygons(parts.stream().flatMap(part -> Parts.ring(part).stream()).toList());
  }

  private static Coordinate[] vertices(ByteBuffer record, int count, boolean heights)
      throws MalformedException {
    Coordinate[] vertices = new Coordinate[count];
    Arrays.setAll(vertices, i -> new Coordinate(record.getDouble(), record.getDouble()));
    if (!Stream.of(vertices).allMatch(vertex -> Parts.isPlaced(vertex))) {
      throw new MalformedException("has a coordinate that is no number");
    }
    if (heights && count > 0) {
      skip(record, RANGE_BYTES);
      for (Coordinate vertex : vertices) {
        vertex.setZ(height(record));
      }
    }
    return vertices;
  }

  private static List<Coordinate[]> split(Coordinate[] vertices, int[] starts)
      throws MalformedException {
    List<Coordinate[]> parts = new ArrayList<>();
    for (int i = 1; i < starts.length; i++) {
      if (starts[i - 1] < 0 || starts[i] < starts[i - 1] || starts[i] > vertices.length) {
        throw new MalformedException("has a part that starts outside its points");
      }
      parts.add(Arrays.copyOfRange(vertices, starts[i - 1], starts[i]));
    }
    return parts;
  }

  private static double height(ByteBuffer record) {
    double height = record.getDouble();
    return Parts.isPresent(height) ? height : Double.NaN;
  }

  private static void skip(ByteBuffer record, int bytes) {
    record.get(new byte[bytes]);
  }
}

package org.thalweg.formats.geopackage;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.io.ParseException;
import org.thalweg.formats.Arcs;
import org.thalweg.formats.vector.MemoryBudget;
import org.thalweg.formats.vector.Parts;
import org.thalweg.model.io.InputException;

/**
 * Decodes a stored geometry: a short header, and well-known binary with the curves that JTS lacks.
 */
final class GeometryBlob {
  private static final int POINT = 1;
  private static final int LINE = 2;
  private static final int POLYGON = 3;
  private static final int ARCS = 8;
  private static final int COMPOUND_CURVE = 9;
  private static final int CURVE_POLYGON = 10;
  private static final int TRIANGLE = 17;
  private static final List<Integer> COLLECTIONS = List.of(4, 5, 6, 7, 11, 12, 15, 16);
  private static final List<Integer> ENVELOPE_BYTES = List.of(0, 32, 48, 48, 64);
  private static final int DEEPEST = 16;

  /** What starts each geometry, and each within another. */
  private record Head(int type, boolean heights, boolean measures) {}

  private final ByteBuffer in;
  private final Arcs arcs;
  private final MemoryBudget budget;
  private final List<Geometry> shapes = new ArrayList<>();

  private GeometryBlob(byte[] blob, Arcs arcs, MemoryBudget budget) {
    in = ByteBuffer.wrap(blob);
    this.arcs = arcs;
    this.budget = budget;
  }

  /** Its single points, lines and polygons. A fault's message continues "its geometry". */
  static List<Geometry> read(byte[] blob, Arcs arcs, MemoryBudget budget)
      throws ParseException, InputException {
    GeometryBlob reader = new GeometryBlob(blob, arcs, budget);
    try {
      reader.skipHeader();
      reader.geometry(0);
    } catch (BufferUnderflowException cut) {
      throw new ParseException("is cut short");
    }
    return reader.shapes;
  }

  private void skipHeader() throws ParseException {
    boolean marked = in.get() == 'G' && in.get() == 'P';
    int envelope = in.getShort() >> 1 & 7;
    if (!marked || envelope >= ENVELOPE_BYTES.size()) {
      throw new ParseException("is not in the GeoPackage format");
    }
    in.get(new byte[Integer.BYTES + ENVELOPE_BYTES.get(envelope)]);
  }

  private void geometry(int depth) throws ParseException, InputException {
    Head head = head(depth);
    if (COLLECTIONS.contains(head.type())) {
      for (int left = count(); left > 0; left--) {
        geometry(depth + 1);
      }
    } else if (head.type() == POINT) {
      budget.shape(1);
      Optional.of(vertex(head))
          .filter(Parts::isPlaced)
          .map(Parts.GEOMETRY::createPoint)
          .ifPresent(shapes::add);
    } else if (List.of(POLYGON, TRIANGLE, CURVE_POLYGON).contains(head.type())) {
      polygon(head, depth);
    } else {
      Parts.line(curve(head, depth)).ifPresent(shapes::add);
    }
  }

  private void polygon(Head head, int depth) throws ParseException, InputException {
    List<Optional<LinearRing>> rings = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      rings.add(
          Parts.ring(
              head.type() == CURVE_POLYGON ? curve(head(depth + 1), depth + 1) : vertices(head)));
    }
    if (!rings.isEmpty() && rings.get(0).isPresent()) {
      List<LinearRing> holes = rings.stream().skip(1).flatMap(Optional::stream).toList();
      shapes.add(
          Parts.GEOMETRY.createPolygon(
              rings.get(0).get(), GeometryFactory.toLinearRingArray(holes)));
    }
  }

  private Coordinate[] curve(Head head, int depth) throws ParseException, InputException {
    if (head.type() == LINE) {
      return vertices(head);
    }
    CoordinateList joined = new CoordinateList();
    if (head.type() == ARCS) {
      Coordinate[] points = vertices(head);
      for (int i = 2; i < points.length; i += 2) {
        Coordinate[] chords = arcs.through(points[i - 2], points[i - 1], points[i]);
        budget.shape(chords.length);
        joined.add(chords, false);
      }
    } else if (head.type() == COMPOUND_CURVE) {
      for (int left = count(); left > 0; left--) {
        joined.add(curve(head(depth + 1), depth + 1), false);
      }
    } else {
      throw new ParseException("has the unknown type " + head.type());
    }
    return placed(joined.toCoordinateArray());
  }

  private Coordinate[] vertices(Head head) throws ParseException, InputException {
    int count = count();
    budget.shape(count);
    Coordinate[] vertices = new Coordinate[count];
    for (int i = 0; i < count; i++) {
      vertices[i] = vertex(head);
    }
    return placed(vertices);
  }

  private static Coordinate[] placed(Coordinate[] vertices) throws ParseException {
    if (!Stream.of(vertices).allMatch(vertex -> Parts.isPlaced(vertex))) {
      throw new ParseException("has a coordinate that is no number");
    }
    return vertices;
  }

  private Coordinate vertex(Head head) {
    Coordinate vertex = new Coordinate(in.getDouble(), in.getDouble());
    double height = head.heights() ? in.getDouble() : Double.NaN;
    vertex.setZ(Parts.isPresent(height) ? height : Double.NaN);
    if (head.measures()) {
      in.getDouble();
    }
    return vertex;
  }

  /** ISO marks heights and measures by thousands, and older writers by the top two bits. */
  private Head head(int depth) throws ParseException {
    if (depth > DEEPEST) {
      throw new ParseException("is nested more than " + DEEPEST + " deep");
    }
    in.order(in.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int word = in.getInt();
    int code = word & 0x3FFFFFFF;
    int extras = code / 1000;
    return new Head(
        extras > 3 ? code : code % 1000, word < 0 || extras % 2 == 1, word << 1 < 0 || extras >= 2);
  }

  private int count() {
    int count = in.getInt();
    if (count < 0 || count > in.remaining() / Integer.BYTES) {
      throw new BufferUnderflowException();
    }
    return count;
  }
}

package org.thalweg.formats.crs;

import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.thalweg.formats.LengthUnit;

/**
 * The way between a file's own coordinates and the plane of a site. Heights pass through unchanged.
 *
 * @param scale metres to the file's unit if that is all that differs, and NaN if it is projected
 */
public record Conversion(
    UnaryOperator<Coordinate> toPlane, UnaryOperator<Coordinate> fromPlane, double scale) {
  public static Conversion scaling(LengthUnit unit) {
    return scaling(unit.metres());
  }

  private static Conversion scaling(double scale) {
    return new Conversion(
        at -> new Coordinate(at.x * scale, at.y * scale, at.getZ()),
        at -> new Coordinate(at.x / scale, at.y / scale, at.getZ()),
        scale);
  }

  public static Conversion between(Crs file, Crs plane) {
    double scale = file.code().equals(plane.code()) ? 1 : file.scaleTo(plane);
    return Double.isNaN(scale)
        ? new Conversion(file.to(plane), plane.to(file), scale)
        : scaling(scale);
  }

  /** The way for a file whose unit is so many of this one's. */
  public Conversion after(double factor) {
    return new Conversion(
        at -> toPlane.apply(new Coordinate(at.x * factor, at.y * factor, at.getZ())),
        at -> {
          Coordinate own = fromPlane.apply(at);
          return new Coordinate(own.x / factor, own.y / factor, own.getZ());
        },
        scale * factor);
  }

  /** The same way, from the plane to the file. */
  public Conversion reverse() {
    return new Conversion(fromPlane, toPlane, 1 / scale);
  }

  /** A copy of a shape in the plane, with its heights multiplied to metres. */
  public Geometry apply(Geometry shape, LengthUnit heightUnit) {
    return moved(
        shape, at -> toPlane.apply(new Coordinate(at.x, at.y, at.getZ() * heightUnit.metres())));
  }

  /** A copy of a shape with every vertex moved. */
  public static Geometry moved(Geometry shape, UnaryOperator<Coordinate> move) {
    Geometry copy = shape.copy();
    for (Coordinate vertex : copy.getCoordinates()) {
      Coordinate to = move.apply(vertex);
      vertex.x = to.x;
      vertex.y = to.y;
      vertex.z = to.z;
    }
    copy.geometryChanged();
    return copy;
  }

  /**
   * The box in the plane around the corners of a box in the file. Null if they cannot be projected.
   */
  public Envelope apply(Envelope box) {
    Envelope result = new Envelope();
    for (Coordinate corner : new GeometryFactory().toGeometry(box).getCoordinates()) {
      Coordinate projected = toPlane.apply(corner);
      if (projected.isValid()) {
        result.expandToInclude(projected);
      }
    }
    return result;
  }
}

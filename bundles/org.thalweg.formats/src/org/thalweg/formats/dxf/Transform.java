package org.thalweg.formats.dxf;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector3D;

/** An affine map of space: where the three axes go, and where the origin goes. */
record Transform(Vector3D xAxis, Vector3D yAxis, Vector3D zAxis, Coordinate origin) {
  static final Transform IDENTITY = scaling(1, 1, 1);

  private static final double NEARLY_VERTICAL = 1.0 / 64;

  static Transform scaling(double x, double y, double z) {
    return new Transform(
        new Vector3D(x, 0, 0),
        new Vector3D(0, y, 0),
        new Vector3D(0, 0, z),
        new Coordinate(0, 0, 0));
  }

  static Transform shift(double x, double y, double z) {
    return new Transform(IDENTITY.xAxis, IDENTITY.yAxis, IDENTITY.zAxis, new Coordinate(x, y, z));
  }

  /** A turn about the z axis, and then a shift. */
  static Transform turned(double radians, Coordinate origin) {
    double cos = Math.cos(radians);
    double sin = Math.sin(radians);
    return new Transform(
        new Vector3D(cos, sin, 0), new Vector3D(-sin, cos, 0), IDENTITY.zAxis, origin);
  }

  /**
   * The plane in which a flat entity is drawn, by the arbitrary axis algorithm of the DXF
   * reference. Mirroring often turns the extrusion direction downwards, which reverses the x axis.
   */
  static Transform planeOf(Entity entity) {
    Vector3D given =
        new Vector3D(
            entity.number(Entity.EXTRUSION, 0),
            entity.number(Entity.EXTRUSION + 10, 0),
            entity.number(Entity.EXTRUSION + 20, 1));
    Vector3D normal = given.length() > 0 ? given.normalize() : IDENTITY.zAxis;
    boolean vertical =
        Math.abs(normal.getX()) < NEARLY_VERTICAL && Math.abs(normal.getY()) < NEARLY_VERTICAL;
    Vector3D across = cross(vertical ? IDENTITY.yAxis : IDENTITY.zAxis, normal).normalize();
    return new Transform(across, cross(normal, across).normalize(), normal, IDENTITY.origin);
  }

  static Vector3D cross(Vector3D a, Vector3D b) {
    return new Vector3D(
        a.getY() * b.getZ() - a.getZ() * b.getY(),
        a.getZ() * b.getX() - a.getX() * b.getZ(),
        a.getX() * b.getY() - a.getY() * b.getX());
  }

  /** The map that applies another first, and then this one. */
  Transform after(Transform first) {
    return new Transform(
        turn(first.xAxis), turn(first.yAxis), turn(first.zAxis), apply(first.origin));
  }

  /** The most that it stretches a line in the xy plane. */
  double enlargement() {
    double xx = xAxis.dot(xAxis);
    double yy = yAxis.dot(yAxis);
    return Math.sqrt((xx + yy) / 2 + Math.hypot((xx - yy) / 2, xAxis.dot(yAxis)));
  }

  Coordinate apply(Coordinate at) {
    Vector3D moved = turn(new Vector3D(at));
    return new Coordinate(
        origin.x + moved.getX(), origin.y + moved.getY(), origin.z + moved.getZ());
  }

  Coordinate[] apply(Coordinate[] vertices) {
    Coordinate[] moved = new Coordinate[vertices.length];
    Arrays.setAll(moved, i -> apply(vertices[i]));
    return moved;
  }

  private Vector3D turn(Vector3D v) {
    return new Vector3D(
        v.getX() * xAxis.getX() + v.getY() * yAxis.getX() + v.getZ() * zAxis.getX(),
        v.getX() * xAxis.getY() + v.getY() * yAxis.getY() + v.getZ() * zAxis.getY(),
        v.getX() * xAxis.getZ() + v.getY() * yAxis.getZ() + v.getZ() * zAxis.getZ());
  }
}

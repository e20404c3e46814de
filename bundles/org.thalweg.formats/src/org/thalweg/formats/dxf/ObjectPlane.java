package org.thalweg.formats.dxf;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector3D;

/**
 * The plane in which a flat entity is drawn. Mirroring an arc in a CAD program often turns its
 * extrusion direction downwards, which reverses its x axis.
 */
final class ObjectPlane {
  private static final double NEARLY_VERTICAL = 1.0 / 64;

  private final Vector3D xAxis;
  private final Vector3D yAxis;
  private final Vector3D normal;

  /** The arbitrary axis algorithm of the DXF reference. */
  ObjectPlane(Entity entity) {
    Vector3D given =
        new Vector3D(
            entity.number(Entity.EXTRUSION, 0),
            entity.number(Entity.EXTRUSION + 10, 0),
            entity.number(Entity.EXTRUSION + 20, 1));
    normal = given.length() > 0 ? given.normalize() : new Vector3D(0, 0, 1);
    boolean vertical =
        Math.abs(normal.getX()) < NEARLY_VERTICAL && Math.abs(normal.getY()) < NEARLY_VERTICAL;
    xAxis = cross(vertical ? new Vector3D(0, 1, 0) : new Vector3D(0, 0, 1), normal).normalize();
    yAxis = cross(normal, xAxis).normalize();
  }

  Coordinate[] toWorld(Coordinate[] vertices) {
    Coordinate[] world = new Coordinate[vertices.length];
    for (int i = 0; i < world.length; i++) {
      Coordinate at = vertices[i];
      world[i] =
          new Coordinate(
              at.x * xAxis.getX() + at.y * yAxis.getX() + at.z * normal.getX(),
              at.x * xAxis.getY() + at.y * yAxis.getY() + at.z * normal.getY(),
              at.x * xAxis.getZ() + at.y * yAxis.getZ() + at.z * normal.getZ());
    }
    return world;
  }

  private static Vector3D cross(Vector3D a, Vector3D b) {
    return new Vector3D(
        a.getY() * b.getZ() - a.getZ() * b.getY(),
        a.getZ() * b.getX() - a.getX() * b.getZ(),
        a.getX() * b.getY() - a.getY() * b.getX());
  }
}

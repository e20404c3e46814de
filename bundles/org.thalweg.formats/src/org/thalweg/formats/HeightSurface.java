package org.thalweg.formats;

import java.util.Arrays;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.limits.Allowance;

/**
 * A triangulated surface, in its file's own coordinates and units. An importer gets one from {@link
 * SourceData#surface} and fills it. Where it has no triangle, it has no height.
 */
public final class HeightSurface {
  private final String name;
  private final Allowance pointAllowance;
  private final Allowance triangleAllowance;
  private double[] ordinates = new double[3];
  private int[] corners = new int[3];
  private int points;
  private int triangles;
  private boolean existingGround;

  HeightSurface(String name, Allowance pointAllowance, Allowance triangleAllowance) {
    this.name = name;
    this.pointAllowance = pointAllowance;
    this.triangleAllowance = triangleAllowance;
  }

  /** Users choose it by this name, as they choose a layer. */
  public String name() {
    return name;
  }

  /** Adds a point, and returns its index. */
  public int addPoint(Coordinate point) {
    pointAllowance.spend(1);
    if (3 * points == ordinates.length) {
      ordinates = Arrays.copyOf(ordinates, 2 * ordinates.length);
    }
    ordinates[3 * points] = point.x;
    ordinates[3 * points + 1] = point.y;
    ordinates[3 * points + 2] = point.getZ();
    return points++;
  }

  /** Adds a flat or bent face, by the indices of its corners in order, as a fan of triangles. */
  public void addFace(int... face) {
    for (int i = 2; i < face.length; i++) {
      if (face[0] != face[i - 1] && face[0] != face[i] && face[i - 1] != face[i]) {
        addTriangle(face[0], face[i - 1], face[i]);
      }
    }
  }

  /** Says that the file marks it as the existing ground, rather than a design. */
  public void markExistingGround() {
    existingGround = true;
  }

  public boolean isMarkedExistingGround() {
    return existingGround;
  }

  public int pointCount() {
    return points;
  }

  public Coordinate point(int index) {
    int at = 3 * Objects.checkIndex(index, points);
    return new Coordinate(ordinates[at], ordinates[at + 1], ordinates[at + 2]);
  }

  public int triangleCount() {
    return triangles;
  }

  /** The index of the point at corner 0, 1 or 2 of a triangle. */
  public int corner(int triangle, int corner) {
    return corners[3 * Objects.checkIndex(triangle, triangles) + Objects.checkIndex(corner, 3)];
  }

  private void addTriangle(int... triangle) {
    triangleAllowance.spend(1);
    if (3 * triangles == corners.length) {
      corners = Arrays.copyOf(corners, 2 * corners.length);
    }
    for (int i = 0; i < 3; i++) {
      corners[3 * triangles + i] = Objects.checkIndex(triangle[i], points);
    }
    triangles++;
  }
}

package org.thalweg.model.terrain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.thalweg.model.TinSurface;
import org.thalweg.model.query.Ground;

/**
 * Linear interpolation on given triangles. Where they overlap, the first counts. Just beyond their
 * edge the ground keeps the level of its nearest point, so that a surface may end at the curb.
 */
public final class TinGround implements Ground {
  private static final double REACH = 10;

  /** Rounding must not open a crack between neighbours. */
  private static final double CRACK = 1e-6;

  private final Coordinate[] points;
  private final int[] corners;
  private final HPRtree triangles = new HPRtree();
  private final double reach;

  /**
   * @param extended whether the ground goes on a little beyond the triangles
   */
  public TinGround(TinSurface surface, boolean extended) {
    points = surface.getPoints().getCoordinates();
    corners = surface.getCorners();
    reach = extended ? REACH : CRACK;
    for (int first = 0; first < corners.length; first += 3) {
      Envelope box = new Envelope(corner(first, 0), corner(first, 1));
      box.expandToInclude(corner(first, 2));
      triangles.insert(box, first);
    }
    triangles.build();
  }

  @Override
  public double levelAt(double x, double y) {
    for (int first : near(x, y, 0)) {
      double level = inside(first, x, y);
      if (!Double.isNaN(level)) {
        return level;
      }
    }
    return atNearestEdge(new Coordinate(x, y));
  }

  /** The places of the first corners of the triangles near a point, in order. */
  private int[] near(double x, double y, double distance) {
    IntStream.Builder found = IntStream.builder();
    triangles.query(
        new Envelope(x - distance, x + distance, y - distance, y + distance),
        first -> found.add((Integer) first));
    int[] firsts = found.build().toArray();
    Arrays.sort(firsts);
    return firsts;
  }

  /** NaN outside the triangle, and for one that stands upright. */
  private double inside(int first, double x, double y) {
    double sum = 0;
    double weights = 0;
    double sizes = 0;
    for (int i = 0; i < 3; i++) {
      Coordinate a = corner(first, i + 1);
      Coordinate b = corner(first, i + 2);
      double weight = (a.x - x) * (b.y - y) - (b.x - x) * (a.y - y);
      sum += weight * corner(first, i).getZ();
      weights += weight;
      sizes += Math.abs(weight);
    }
    return Math.abs(weights) == sizes ? sum / weights : Double.NaN;
  }

  private double atNearestEdge(Coordinate point) {
    double nearest = reach;
    double level = Double.NaN;
    for (int first : near(point.x, point.y, reach)) {
      for (int i = 0; i < 3; i++) {
        LineSegment edge = new LineSegment(corner(first, i), corner(first, i + 1));
        double distance = edge.distance(point);
        if (distance < nearest) {
          nearest = distance;
          double share = edge.segmentFraction(point);
          level = (1 - share) * edge.p0.getZ() + share * edge.p1.getZ();
        }
      }
    }
    return level;
  }

  private Coordinate corner(int first, int index) {
    return points[corners[first + index % 3]];
  }
}

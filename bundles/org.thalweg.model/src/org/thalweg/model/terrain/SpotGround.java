package org.thalweg.model.terrain;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.model.mesh.Delaunay;
import org.thalweg.model.mesh.Mesh;
import org.thalweg.model.query.Ground;

/**
 * Linear interpolation on the Delaunay triangulation of spot heights. Beyond the outermost spots
 * the ground keeps the level of the nearest point of their hull, for a distance that grows with the
 * site.
 */
public final class SpotGround implements Ground {
  private static final double LEAST_REACH = 200;
  private static final double REACH_SHARE = 0.2;

  private final Mesh mesh;
  private final double[] levels;
  private final Envelope extent = new Envelope();
  private final List<LineSegment> hull = new ArrayList<>();

  /** A triangle near each cell of a coarse grid, from which a search is short. */
  private final int[] starts;

  private final int side;
  private final double reach;

  /**
   * Takes at least one point. Of several at one place, the first counts.
   *
   * @param extended whether the ground goes on beyond the hull
   */
  public SpotGround(List<Coordinate> points, boolean extended) {
    TreeMap<Coordinate, Coordinate> distinct = new TreeMap<>();
    points.forEach(point -> distinct.putIfAbsent(point, point));
    List<Coordinate> spots = new ArrayList<>(distinct.values());
    spots.forEach(extent::expandToInclude);
    reach = extended ? Math.max(LEAST_REACH, REACH_SHARE * extent.getDiameter()) : 0;
    mesh = Delaunay.of(spots, () -> {});
    levels = spots.stream().mapToDouble(Coordinate::getZ).toArray();
    for (int edge = 0; edge < 3 * mesh.triangles(); edge++) {
      int from = mesh.from(edge);
      int to = mesh.to(edge);
      if (mesh.touchesFrame(edge / 3) && !mesh.isFrame(from) && !mesh.isFrame(to)) {
        hull.add(new LineSegment(spots.get(from), spots.get(to)));
      }
    }
    if (hull.isEmpty()) {
      hull.add(new LineSegment(spots.get(0), spots.get(0)));
    }
    side = (int) Math.ceil(Math.sqrt(2.0 * spots.size()));
    starts = new int[side * side];
    for (int cell = 0; cell < starts.length; cell++) {
      double x = extent.getMinX() + (cell % side + 0.5) * extent.getWidth() / side;
      double y = extent.getMinY() + (cell / side + 0.5) * extent.getHeight() / side;
      starts[cell] = mesh.locate(x, y, starts[Math.max(0, cell - (cell < side ? 1 : side))]);
    }
  }

  @Override
  public double levelAt(double x, double y) {
    if (!extent.contains(x, y)) {
      return beyondHull(new Coordinate(x, y));
    }
    int column = Math.min(side - 1, (int) ((x - extent.getMinX()) / extent.getWidth() * side));
    int row = Math.min(side - 1, (int) ((y - extent.getMinY()) / extent.getHeight() * side));
    int triangle = mesh.locate(x, y, starts[row * side + column]);
    if (mesh.touchesFrame(triangle)) {
      return beyondHull(new Coordinate(x, y));
    }
    double sum = 0;
    double weights = 0;
    for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      int a = mesh.from(edge);
      int b = mesh.to(edge);
      double weight = (mesh.x(a) - x) * (mesh.y(b) - y) - (mesh.x(b) - x) * (mesh.y(a) - y);
      sum += weight * levels[mesh.from(Mesh.previous(edge))];
      weights += weight;
    }
    return sum / weights;
  }

  private double beyondHull(Coordinate point) {
    double nearest = reach;
    double level = Double.NaN;
    for (LineSegment edge : hull) {
      double distance = edge.distance(point);
      if (distance < nearest) {
        nearest = distance;
        double share = edge.segmentFraction(point);
        level = (1 - share) * edge.p0.getZ() + share * edge.p1.getZ();
      }
    }
    return level;
  }
}

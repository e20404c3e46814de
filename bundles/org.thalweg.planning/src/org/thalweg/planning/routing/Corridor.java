package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.thalweg.planning.Point;
import org.thalweg.planning.around.Surroundings;
import org.thalweg.planning.local.Conduit;

/**
 * Where pipes may lie: the road area, less the curb clearance and a centimetre for the rounding of
 * coordinates. Immutable, and safe to ask from any thread.
 *
 * <p>The clearance is kept as a distance from the area's edges. The area itself is never shrunk, so
 * a large or ragged one costs no buffering, and cannot fall apart in it.
 */
public final class Corridor {
  private static final double ROUNDING = 0.01;

  /** How far outside the area a fixed point may be and still count as on its edge. */
  private static final double ON_THE_EDGE = 0.05;

  private static final int SEARCH_DIRECTIONS = 32;

  private final List<Coordinate[]> rings;
  private final Outline outline;
  private final double curbClearance;
  private final double pipeMargin;
  private final double cellMargin;
  private final double gateMargin;

  private final Surroundings surroundings;

  private Corridor(Corridor plain, Surroundings surroundings) {
    rings = plain.rings;
    outline = plain.outline;
    curbClearance = plain.curbClearance;
    pipeMargin = plain.pipeMargin;
    cellMargin = plain.cellMargin;
    gateMargin = plain.gateMargin;
    this.surroundings = surroundings;
  }

  private Corridor(Geometry area, double curbClearance) {
    surroundings = Surroundings.NONE;
    this.curbClearance = curbClearance;
    // Each margin leaves room for the slack of what is built on the next.
    pipeMargin = curbClearance + ROUNDING;
    cellMargin = pipeMargin + 2 * Conduit.SLACK;
    gateMargin = cellMargin + Conduit.SLACK;
    rings = new ArrayList<>();
    addRings(area);
    outline = new Outline(rings, new Grid(area.getEnvelopeInternal()), gateMargin);
  }

  /** The corridor of a valid polygon, or of several that do not overlap. */
  public static Corridor of(Geometry area, double curbClearance) {
    if (!(curbClearance >= 0)) {
      throw new IllegalArgumentException("The curb clearance is " + curbClearance);
    }
    return new Corridor(area, curbClearance);
  }

  private void addRings(Geometry area) {
    if (area instanceof Polygon polygon) {
      addRing(polygon.getExteriorRing(), true);
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        addRing(polygon.getInteriorRingN(i), false);
      }
    } else if (area instanceof GeometryCollection) {
      for (int i = 0; i < area.getNumGeometries(); i++) {
        addRings(area.getGeometryN(i));
      }
    }
  }

  private void addRing(LinearRing ring, boolean anticlockwise) {
    Coordinate[] corners = CoordinateArrays.removeRepeatedPoints(ring.getCoordinates()).clone();
    if (corners.length > 3) {
      if (Orientation.isCCWArea(corners) != anticlockwise) {
        CoordinateArrays.reverse(corners);
      }
      rings.add(corners);
    }
  }

  /** The same area, with things in it to keep away from. They do not change what it covers. */
  public Corridor around(Surroundings things) {
    return new Corridor(this, things);
  }

  public Surroundings surroundings() {
    return surroundings;
  }

  public double curbClearance() {
    return curbClearance;
  }

  /** Whether a manhole may stand at a point. */
  public boolean covers(Point point) {
    return covers(point, point);
  }

  /** Whether a straight pipe may run between two points. */
  public boolean covers(Point a, Point b) {
    return !outline.isNear(a, b, pipeMargin) && outline.contains(a);
  }

  /** Whether a point is on the road or its very edge, even if too near a curb to be covered. */
  public boolean isOnRoad(Point point) {
    return outline.contains(point) || outline.distance(point, 2 * ON_THE_EDGE) <= ON_THE_EDGE;
  }

  /**
   * Like {@link #covers(Point, Point)}, but an end may be a fixed point on the road that is too
   * near a curb, as long as the pipe soon gets clear.
   */
  public boolean joins(Point a, Point b) {
    if (covers(a, b)) {
      return true;
    }
    double length = a.distance(b);
    if (length == 0 || !isOnRoad(a) || !isOnRoad(b)) {
      return false;
    }
    double grace = 4 * (pipeMargin + ON_THE_EDGE) / length;
    double edge = 4 * ON_THE_EDGE / length;
    double start = covers(a) ? 0 : grace;
    double end = covers(b) ? 1 : 1 - grace;
    Point first = a.toward(b, Math.min(edge, 0.5));
    Point last = b.toward(a, Math.min(edge, 0.5));
    return outline.contains(first)
        && !crossesCurb(first, last)
        && (start >= end || covers(a.toward(b, start), a.toward(b, end)));
  }

  /** The point itself if it is covered, or else a covered one close by, within a distance. */
  public Optional<Point> nearestCovered(Point point, double within) {
    if (covers(point)) {
      return Optional.of(point);
    }
    for (double radius = 2 * ROUNDING; radius <= within; radius += ROUNDING + radius / 16) {
      for (int i = 0; i < SEARCH_DIRECTIONS; i++) {
        double angle = 2 * Math.PI * i / SEARCH_DIRECTIONS;
        Point near =
            new Point(point.x() + radius * Math.cos(angle), point.y() + radius * Math.sin(angle));
        if (outline.contains(near) && !outline.isNear(near, near, gateMargin)) {
          return Optional.of(near);
        }
      }
    }
    return Optional.empty();
  }

  /** A covered point close by that is clear of all the surroundings, or else the point itself. */
  public Point clearNear(Point point, double within) {
    Surroundings near = surroundings.near(point, within);
    return near.isClear(point)
        ? point
        : Rings.about(point, within)
            .filter(place -> near.isClear(place) && covers(point, place))
            .findFirst()
            .orElse(point);
  }

  /** Whether a segment passes from one side of a curb to the other. Touching does not count. */
  boolean crossesCurb(Point a, Point b) {
    return outline.isNear(a, b, 0);
  }

  /** The corners of the curb that can be seen from a point, up to a distance. */
  List<Point> cornersInSight(Point point, double limit) {
    return outline.cornersNear(point, limit).stream()
        .filter(corner -> !crossesCurb(point, corner))
        .toList();
  }

  /** The distance from a point to the nearest curb, up to a limit. */
  public double toCurb(Point point, double limit) {
    return outline.distance(point, limit);
  }

  /** How far a ray along a unit vector stays well covered, up to a limit. */
  double reach(Point origin, double ux, double uy, double limit) {
    return outline.reach(origin, ux, uy, limit, gateMargin);
  }

  /** Whether a segment from a covered point may be the side of a conduit's cell. */
  boolean coversSide(Point a, Point b) {
    return !outline.isNear(a, b, cellMargin);
  }

  /** Whether the convex hull of two covered segments, ab and cd, may be a conduit's cell. */
  boolean coversCell(Point a, Point b, Point c, Point d) {
    // With every side clear, only a whole island can be inside.
    return coversSide(a, c)
        && coversSide(b, d)
        && coversSide(a, d)
        && coversSide(b, c)
        && !outline.hasCornerIn(a, b, d)
        && !outline.hasCornerIn(a, c, d);
  }

  /** The closed rings of the area's edge, each with the road on its left. Not to be changed. */
  List<Coordinate[]> rings() {
    return rings;
  }
}

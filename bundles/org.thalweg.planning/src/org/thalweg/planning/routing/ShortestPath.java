package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.thalweg.planning.Point;
import org.thalweg.planning.local.Pipeline;

/**
 * The shortest way between two points within the road area: a string pulled taut round the curbs.
 * It ignores the curb clearance, so no pipeline can be shorter.
 *
 * <p>A* over the corners that jut into the road. The visibility graph is never built, since a city
 * has tens of thousands of such corners and the search looks from few of them.
 */
public final class ShortestPath {
  /** Keeps a corner that rounding has turned very slightly the other way, in square metres. */
  private static final double STRAIGHT = 1e-7;

  /** How far, in metres, a corner of the shortest path is moved from its curb. */
  private static final double LEAST_ROOM = 0.05;

  private static final double MOST_ROOM = 4;

  /** A point where the path may turn, with its neighbours on the curb. */
  private static final class Corner {
    final Point at;
    final Point before;
    final Point after;
    double distance = Double.POSITIVE_INFINITY;
    @Nullable Corner previous;

    Corner(Point before, Point at, Point after) {
      this.before = before;
      this.at = at;
      this.after = after;
    }

    /** Whether the line from a point only touches the curb here. */
    boolean isTangentFrom(Point other) {
      double toBefore = Segments.turn(at, other, before);
      double toAfter = Segments.turn(at, other, after);
      return toBefore * toAfter >= 0 || Math.min(Math.abs(toBefore), Math.abs(toAfter)) < STRAIGHT;
    }
  }

  private record Queued(Corner corner, double distance, double estimate) {}

  private ShortestPath() {}

  /** The shortest path between two points inside the area, unless it is longer than a limit. */
  public static Optional<Pipeline> between(Corridor corridor, Point from, Point to, double limit) {
    List<Corner> corners = cornersWithin(corridor, from, to, limit);
    Corner goal = new Corner(to, to, to);
    corners.add(goal);
    PriorityQueue<Queued> queue = new PriorityQueue<>(Comparator.comparingDouble(Queued::estimate));
    Corner start = new Corner(from, from, from);
    start.distance = 0;
    queue.add(new Queued(start, 0, 0));
    while (!queue.isEmpty()) {
      Queued next = queue.remove();
      Corner here = next.corner();
      if (here == goal) {
        return Optional.of(trace(goal));
      }
      if (next.distance() > here.distance) {
        continue;
      }
      for (Corner there : corners) {
        if (here.isTangentFrom(there.at) && there.isTangentFrom(here.at)) {
          double distance = here.distance + here.at.distance(there.at);
          double estimate = distance + there.at.distance(to);
          if (distance < there.distance
              && estimate <= limit
              && !corridor.crossesCurb(here.at, there.at)) {
            there.distance = distance;
            there.previous = here;
            queue.add(new Queued(there, distance, estimate));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** A taut path as a centreline: each corner moves out from its curb, as far as there is room. */
  static LineString easedOffCurbs(Corridor corridor, Pipeline path) {
    List<Point> taut = path.manholes();
    List<Point> eased = new ArrayList<>(taut);
    for (double room = LEAST_ROOM; room <= MOST_ROOM; room *= 2) {
      for (int i = 1; i < path.pipes(); i++) {
        Point corner = taut.get(i);
        Point before = corner.toward(taut.get(i - 1), 1 / corner.distance(taut.get(i - 1)));
        Point after = corner.toward(taut.get(i + 1), 1 / corner.distance(taut.get(i + 1)));
        Point inward = before.toward(after, 0.5);
        Point moved = corner.toward(inward, -room / corner.distance(inward));
        if (corner.distance(inward) > 0
            && corridor.isOnRoad(moved)
            && corridor.toCurb(moved, room) > room / 2
            && !corridor.crossesCurb(eased.get(i - 1), moved)
            && !corridor.crossesCurb(moved, eased.get(i + 1))) {
          eased.set(i, moved);
        }
      }
    }
    return new GeometryFactory()
        .createLineString(
            eased.stream().map(at -> new Coordinate(at.x(), at.y())).toArray(Coordinate[]::new));
  }

  private static List<Corner> cornersWithin(Corridor corridor, Point from, Point to, double limit) {
    List<Corner> corners = new ArrayList<>();
    for (Coordinate[] ring : corridor.rings()) {
      int count = ring.length - 1;
      for (int i = 0; i < count; i++) {
        Point before = point(ring[(i + count - 1) % count]);
        Point at = point(ring[i]);
        Point after = point(ring[i + 1]);
        if (Segments.turn(before, at, after) < STRAIGHT
            && from.distance(at) + at.distance(to) <= limit) {
          corners.add(new Corner(before, at, after));
        }
      }
    }
    return corners;
  }

  private static Pipeline trace(Corner goal) {
    List<Point> points = new ArrayList<>();
    for (Corner at = goal; at != null; at = at.previous) {
      points.add(at.at);
    }
    Collections.reverse(points);
    return new Pipeline(points);
  }

  private static Point point(Coordinate coordinate) {
    return new Point(coordinate.x, coordinate.y);
  }
}

package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.LineString;
import org.thalweg.planning.Point;

/**
 * The places where an intersection's manhole may stand: its centre, then towards the mouth of each
 * road, then between the mouths, then wherever is furthest from those. Each is in sight of every
 * mouth, and none is near a candidate of a neighbouring intersection.
 */
public final class Candidates {
  /** The thesis's count: the centre, the mouths, and for three roads a point half way to one. */
  private static final int CLASSIC = 5;

  /** The share of its shortest road that an intersection's candidates may take. */
  private static final double ROAD_SHARE = 0.3;

  /** In metres. From further out in a square, the roads opposite would be beyond a cut's gap. */
  private static final double WIDEST_SPREAD = 10;

  /** Room for the chamber between a candidate and the curb clearance, in metres. */
  private static final double CHAMBER = 0.6;

  /** Candidates closer than this, in metres, would route alike. */
  private static final double DISTINCT = 0.75;

  private static final int FILL_DIRECTIONS = 24;
  private static final int FILL_RINGS = 4;

  private final Corridor corridor;
  private final Point centre;
  private final List<Point> mouths = new ArrayList<>();
  private final List<Point> chosen = new ArrayList<>();
  private final int count;

  private Candidates(Corridor corridor, Point centre, List<Centreline> roads, int count) {
    this.corridor = corridor;
    this.centre = centre;
    this.count = count;
    roads.forEach(road -> mouths.add(road.at(road.startMouth(corridor))));
    chosen.add(centre);
  }

  /**
   * Chooses the candidates of one intersection.
   *
   * @param radius the distance from the centre to the nearest curb
   * @param centrelinesLeaving each starts at the centre; a loop road is listed once for each end
   * @param count the most to return; a cramped intersection has fewer
   * @param serviceReach how far from a pipe the end of a cul-de-sac may be left
   * @return the centre, then the others
   */
  public static List<Point> around(
      Corridor corridor,
      Point centre,
      double radius,
      List<LineString> centrelinesLeaving,
      int count,
      double serviceReach) {
    List<Centreline> roads = centrelinesLeaving.stream().map(Centreline::of).toList();
    Candidates candidates = new Candidates(corridor, centre, roads, count);
    if (count > 1 && roads.size() == 1) {
      DeadEnd.standingBack(corridor, roads.get(0), serviceReach).forEach(candidates::add);
    } else if (count > 1) {
      double spread = Math.min(WIDEST_SPREAD, radius - corridor.curbClearance() - CHAMBER);
      for (Centreline road : roads) {
        spread = Math.min(spread, ROAD_SHARE * span(road));
      }
      if (spread >= DISTINCT) {
        candidates.spreadOut(spread);
      }
    }
    return List.copyOf(candidates.chosen);
  }

  /** How far off a road's other intersection is; a loop has none. */
  private static double span(Centreline road) {
    double straight = road.at(0).distance(road.at(road.length()));
    return straight == 0 ? road.length() : straight;
  }

  private void spreadOut(double spread) {
    double[] angles =
        mouths.stream()
            .mapToDouble(mouth -> Math.atan2(mouth.y() - centre.y(), mouth.x() - centre.x()))
            .sorted()
            .toArray();
    for (double angle : angles) {
      offer(polar(angle, spread));
    }
    if (count == CLASSIC && chosen.size() == CLASSIC - 1) {
      offer(centre.toward(chosen.get(1), 0.5));
    }
    for (int i = 0; i < angles.length; i++) {
      double next = i + 1 < angles.length ? angles[i + 1] : angles[0] + 2 * Math.PI;
      offer(polar((angles[i] + next) / 2, spread));
    }
    List<Point> spare = new ArrayList<>();
    for (int ring = FILL_RINGS; ring > 0 && chosen.size() < count; ring--) {
      for (int i = 0; i < FILL_DIRECTIONS; i++) {
        spare.add(polar(2 * Math.PI * i / FILL_DIRECTIONS, spread * ring / FILL_RINGS));
      }
    }
    while (chosen.size() < count && !spare.isEmpty()) {
      Point loneliest = Collections.max(spare, Comparator.comparingDouble(this::toNearestChosen));
      spare.remove(loneliest);
      offer(loneliest);
    }
  }

  private Point polar(double angle, double distance) {
    return new Point(
        centre.x() + distance * Math.cos(angle), centre.y() + distance * Math.sin(angle));
  }

  private void offer(Point point) {
    if (mouths.stream().allMatch(mouth -> corridor.covers(point, mouth))) {
      add(point);
    }
  }

  private void add(Point point) {
    if (chosen.size() < count && toNearestChosen(point) >= DISTINCT) {
      chosen.add(point);
    }
  }

  private double toNearestChosen(Point point) {
    double nearest = Double.POSITIVE_INFINITY;
    for (Point other : chosen) {
      nearest = Math.min(nearest, point.distance(other));
    }
    return nearest;
  }
}

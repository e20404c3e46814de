package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.planning.Point;

/** Where the head of a cul-de-sac may stand short of the end, and still serve all of it. */
final class DeadEnd {
  private static final int RAYS = 36;
  private static final double STEP = 0.5;

  /** Allows for a nook that is out of sight of the centreline, in metres. */
  private static final double UNSEEN = 0.5;

  /** The share of the road that the head may give up; the next intersection takes less. */
  private static final double ROAD_SHARE = 0.5;

  /** How far to the side a head may stand, as a share of the way to the curb. */
  private static final double ASIDE = 0.7;

  private final Corridor corridor;
  private final Centreline road;
  private final double reach;
  private final List<Point> rim = new ArrayList<>();

  private DeadEnd(Corridor corridor, Centreline road, double serviceReach) {
    this.corridor = corridor;
    this.road = road;
    reach = serviceReach - corridor.curbClearance() - UNSEEN;
  }

  /** Places along a centreline that starts at the dead end, the most useful first. */
  static List<Point> standingBack(Corridor corridor, Centreline road, double serviceReach) {
    return new DeadEnd(corridor, road, serviceReach).places();
  }

  private List<Point> places() {
    double back = 0;
    double limit = Math.min(reach, ROAD_SHARE * road.length());
    for (int step = 0; step * STEP <= limit; step++) {
      // The centreline may bend out of sight of its start, so look round again every few metres.
      if (step % 8 == 0) {
        lookRound(road.at(step * STEP));
      }
      if (!serves(road.at(step * STEP), step * STEP)) {
        break;
      }
      back = step * STEP;
    }
    List<Point> places = new ArrayList<>();
    for (double chainage : new double[] {back, 0.8 * back, 0.4 * back}) {
      Point middle = road.at(chainage);
      double aside = ASIDE * (corridor.toCurb(middle, reach) - corridor.curbClearance());
      Point along = heading(chainage);
      for (double offset : new double[] {0, aside, -aside}) {
        Point place = new Point(middle.x() - offset * along.y(), middle.y() + offset * along.x());
        if (chainage > 0 && corridor.covers(middle, place) && serves(place, chainage)) {
          places.add(place);
        }
      }
    }
    return places;
  }

  /** Rays find the open road and what lies past a corner, but would miss the tip of a sliver. */
  private void lookRound(Point from) {
    rim.addAll(corridor.cornersInSight(from, 2 * reach));
    for (int i = 0; i < RAYS; i++) {
      double ux = Math.cos(2 * Math.PI * i / RAYS);
      double uy = Math.sin(2 * Math.PI * i / RAYS);
      double run = corridor.reach(from, ux, uy, 2 * reach);
      rim.add(new Point(from.x() + run * ux, from.y() + run * uy));
    }
  }

  /** Whether all the rim behind a head is within its reach. The pipe serves what is ahead. */
  private boolean serves(Point head, double chainage) {
    Point along = heading(chainage);
    for (Point point : rim) {
      double ahead = (point.x() - head.x()) * along.x() + (point.y() - head.y()) * along.y();
      if (ahead < 0 && point.distance(head) > reach) {
        return false;
      }
    }
    return true;
  }

  /** The unit vector along the road. */
  private Point heading(double chainage) {
    Point from = road.at(chainage - 2 * STEP);
    Point to = road.at(chainage + 6 * STEP);
    double length = from.distance(to);
    return new Point((to.x() - from.x()) / length, (to.y() - from.y()) / length);
  }
}

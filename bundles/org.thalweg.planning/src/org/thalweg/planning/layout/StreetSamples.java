package org.thalweg.planning.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.thalweg.planning.Point;
import org.thalweg.planning.streets.Street;
import org.thalweg.planning.streets.Streets;

/** The points that stand for each road: along its centreline, and along the curbs nearest to it. */
final class StreetSamples {
  /** In metres: the most that samples of one line are apart. */
  static final double STEP = 1;

  private static final double STATION_STEP = 2;
  private static final double FIRST_RANGE = 6;
  private static final int UNSERVED = -1;

  private record Station(Point at, int road) {}

  private StreetSamples() {}

  /**
   * The samples of each road, in their order along each line.
   *
   * @param range a curb that is further than this from every centreline belongs to no road
   */
  static List<List<Point>> of(Streets streets, double range) {
    List<List<Point>> samples = new ArrayList<>();
    HPRtree stations = new HPRtree();
    for (int road = 0; road < streets.graph().roadCount(); road++) {
      samples.add(along(streets.street(road).centreline(), STEP));
      addStations(stations, streets.street(road), road);
    }
    streets.unserved().forEach(street -> addStations(stations, street, UNSERVED));
    for (Object curb : LinearComponentExtracter.getLines(streets.area())) {
      for (Point point : along((Geometry) curb, STEP)) {
        nearest(stations, point, range)
            .filter(station -> station.road != UNSERVED)
            .ifPresent(station -> samples.get(station.road).add(point));
      }
    }
    return samples;
  }

  private static void addStations(HPRtree stations, Street street, int road) {
    for (Point at : along(street.centreline(), STATION_STEP)) {
      stations.insert(new Envelope(at.x(), at.x(), at.y(), at.y()), new Station(at, road));
    }
  }

  /** Looks close by first, where nearly every curb has its centreline. */
  private static Optional<Station> nearest(HPRtree stations, Point point, double range) {
    for (double within = Math.min(FIRST_RANGE, range); ; within = Math.min(2 * within, range)) {
      Envelope box = new Envelope(point.x(), point.x(), point.y(), point.y());
      box.expandBy(within);
      List<Station> found = new ArrayList<>();
      stations.query(box, station -> found.add((Station) station));
      if (!found.isEmpty()) {
        Station nearest =
            Collections.min(found, Comparator.comparingDouble(each -> each.at.distance(point)));
        if (nearest.at.distance(point) <= within) {
          return Optional.of(nearest);
        }
      }
      if (within == range) {
        return Optional.empty();
      }
    }
  }

  /** A line's corners, and points between them. Corners that crowd each other are left out. */
  private static List<Point> along(Geometry line, double step) {
    List<Point> points = new ArrayList<>();
    for (Coordinate corner : line.getCoordinates()) {
      Point to = new Point(corner.x, corner.y);
      if (points.isEmpty()) {
        points.add(to);
      }
      Point from = points.get(points.size() - 1);
      int steps = from.distance(to) < step / 4 ? 0 : (int) Math.ceil(from.distance(to) / step);
      for (int i = 1; i <= steps; i++) {
        points.add(from.toward(to, (double) i / steps));
      }
    }
    return points;
  }
}

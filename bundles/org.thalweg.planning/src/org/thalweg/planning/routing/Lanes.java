package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.thalweg.planning.Point;

/** Places across the road, at even stations along a pipeline. Its two ends have one place each. */
final class Lanes {
  private static final int STATIONS_PER_PIPE = 30;

  /** As shares of the width, the middle first. */
  private static final double[] ACROSS = {0.5, 0.28, 0.72, 0.06, 0.94};

  /** In metres to either side, which keeps the lanes out of side streets. */
  private static final double WIDEST = 9;

  private final List<List<Point>> stations = new ArrayList<>();
  private final double step;

  Lanes(Corridor corridor, Route guide, double longestPipe) {
    List<Coordinate> course = new ArrayList<>();
    for (int link = 0; link + 1 < guide.points().size(); link++) {
      course.addAll(List.of(guide.arc(link).line().getCoordinates()));
    }
    Centreline line =
        Centreline.of(new GeometryFactory().createLineString(course.toArray(new Coordinate[0])));
    int count = (int) Math.ceil(STATIONS_PER_PIPE * Math.max(1, line.length() / longestPipe));
    step = line.length() / count;
    stations.add(List.of(guide.points().get(0)));
    for (int station = 1; station < count; station++) {
      stations.add(across(corridor, line, station * step));
    }
    stations.add(List.of(guide.points().get(guide.points().size() - 1)));
  }

  /** The distance between stations. */
  double step() {
    return step;
  }

  /** The number of the last station. */
  int last() {
    return stations.size() - 1;
  }

  List<Point> at(int station) {
    return stations.get(station);
  }

  private List<Point> across(Corridor corridor, Centreline line, double chainage) {
    Point behind = line.at(chainage - step);
    Point ahead = line.at(chainage + step);
    double ux = (behind.y() - ahead.y()) / behind.distance(ahead);
    double uy = (ahead.x() - behind.x()) / behind.distance(ahead);
    Point on = line.at(chainage);
    double left = corridor.reach(on, ux, uy, WIDEST);
    double right = corridor.reach(on, -ux, -uy, WIDEST);
    return Arrays.stream(ACROSS)
        .map(share -> share * (left + right) - right)
        .mapToObj(offset -> new Point(on.x() + offset * ux, on.y() + offset * uy))
        .filter(corridor::covers)
        .distinct()
        .toList();
  }
}

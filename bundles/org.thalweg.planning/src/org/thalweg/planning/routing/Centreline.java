package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.thalweg.planning.Point;

/** A road's centreline, by chainage: the distance along it from its start. Immutable. */
final class Centreline {
  /** The widest intersection, as a radius in metres, that own manholes are kept out of. */
  private static final double WIDEST = 30;

  private final List<Point> corners;
  private final double[] chainages;

  private Centreline(List<Point> corners) {
    this.corners = corners;
    chainages = new double[corners.size()];
    for (int i = 1; i < chainages.length; i++) {
      chainages[i] = chainages[i - 1] + corners.get(i - 1).distance(corners.get(i));
    }
  }

  static Centreline of(LineString line) {
    List<Point> corners = new ArrayList<>();
    for (Coordinate corner : line.getCoordinates()) {
      corners.add(new Point(corner.x, corner.y));
    }
    return new Centreline(corners);
  }

  double length() {
    return chainages[chainages.length - 1];
  }

  /** The point at a chainage, or the nearer end if that is off the line. */
  Point at(double chainage) {
    int found = Arrays.binarySearch(chainages, chainage);
    if (found >= 0) {
      return corners.get(found);
    }
    int next = -found - 1;
    if (next == 0 || next == chainages.length) {
      return corners.get(Math.max(0, next - 1));
    }
    double share = (chainage - chainages[next - 1]) / (chainages[next] - chainages[next - 1]);
    return corners.get(next - 1).toward(corners.get(next), share);
  }

  /** How far along the line it leaves the intersection at its start. */
  double startMouth(Corridor corridor) {
    return corridor.toCurb(at(0), WIDEST);
  }

  /** How far before the line's end it enters the intersection there. */
  double endMouth(Corridor corridor) {
    return corridor.toCurb(at(length()), WIDEST);
  }
}

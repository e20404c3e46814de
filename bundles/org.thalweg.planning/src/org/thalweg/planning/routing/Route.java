package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.model.query.Arc;
import org.thalweg.planning.Point;

/**
 * The manholes along one road. Link k joins points k and k + 1. Every link is a pipe, but for the
 * gap of a cut: pipes before the gap drain to the first point, and those after it to the last.
 *
 * @param points from the candidate at the road's start to that at its end, both included
 * @param gap the link that is the gap of a cut, or {@link #NO_GAP}
 * @param bulges of each link, from its first point to its second; none if all are straight
 */
public record Route(List<Point> points, int gap, List<Double> bulges) {
  /** The gap of a route that is not cut. */
  public static final int NO_GAP = -1;

  public Route {
    points = List.copyOf(points);
    bulges =
        bulges.isEmpty() || bulges.stream().allMatch(bulge -> bulge == 0)
            ? List.of()
            : List.copyOf(bulges);
  }

  /** A route of straight links. */
  public Route(List<Point> points, int gap) {
    this(points, gap, List.of());
  }

  public boolean isCurved() {
    return !bulges.isEmpty();
  }

  public double bulge(int link) {
    return isCurved() ? bulges.get(link) : 0;
  }

  /** The course of a link, from its first point to its second. */
  public Arc arc(int link) {
    Point from = points.get(link);
    Point to = points.get(link + 1);
    return Arc.between(from.x(), from.y(), to.x(), to.y(), bulge(link));
  }

  /** The distance from a point to a link. */
  public double distance(int link, Point point) {
    if (bulge(link) != 0) {
      Arc arc = arc(link);
      Coordinate nearest = arc.pointAt(arc.shareNearest(point.x(), point.y()));
      return point.distance(new Point(nearest.x, nearest.y));
    }
    Point from = points.get(link);
    Point to = points.get(link + 1);
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double along =
        ((point.x() - from.x()) * dx + (point.y() - from.y()) * dy) / (dx * dx + dy * dy);
    return point.distance(from.toward(to, Math.max(0, Math.min(1, along))));
  }

  public boolean isCut() {
    return gap != NO_GAP;
  }

  /** A route of straight links through one more point, which gets this number. */
  public Route with(int index, Point point) {
    List<Point> more = new ArrayList<>(points);
    more.add(index, point);
    return new Route(more, gap >= index ? gap + 1 : gap);
  }

  /** A route of straight links that leaves out a point. A gap beside it takes in both links. */
  public Route without(int index) {
    List<Point> fewer = new ArrayList<>(points);
    fewer.remove(index);
    return new Route(fewer, gap >= index ? gap - 1 : gap);
  }

  /** The links between two of its points, which must not take in the gap. */
  public Route part(int first, int last) {
    List<Double> bent = isCurved() ? bulges.subList(first, last) : bulges;
    return new Route(points.subList(first, last + 1), NO_GAP, bent);
  }

  /** This route with other pipes between two of its points. */
  public Route withPart(int first, int last, Route part) {
    List<Point> places = new ArrayList<>(points.subList(0, first));
    places.addAll(part.points);
    places.addAll(points.subList(last + 1, points.size()));
    List<Double> bent = new ArrayList<>();
    IntStream.range(0, first).forEach(link -> bent.add(bulge(link)));
    IntStream.range(0, part.points.size() - 1).forEach(link -> bent.add(part.bulge(link)));
    IntStream.range(last, points.size() - 1).forEach(link -> bent.add(bulge(link)));
    return new Route(places, gap >= last ? gap + places.size() - points.size() : gap, bent);
  }

  /** The manholes between the two ends, heads included. */
  public int manholes() {
    return points.size() - 2;
  }

  /** The length of pipe, which leaves out the gap. */
  public double length() {
    double length = 0;
    for (int link = 0; link + 1 < points.size(); link++) {
      if (link != gap) {
        length +=
            bulge(link) == 0 ? points.get(link).distance(points.get(link + 1)) : arc(link).length();
      }
    }
    return length;
  }
}

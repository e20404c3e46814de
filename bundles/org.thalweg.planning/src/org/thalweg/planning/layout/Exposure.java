package org.thalweg.planning.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.thalweg.planning.Point;
import org.thalweg.planning.routing.Route;
import org.thalweg.planning.streets.Streets;

/**
 * Measures how far a route leaves its own road from a pipe. Without it a search would save pipe by
 * cutting across to a parallel street. Thread safe.
 */
public final class Exposure {
  private static final double STEP = 3;

  private final List<List<Point>> samples = new ArrayList<>();

  public Exposure(Streets streets) {
    for (int road = 0; road < streets.graph().roadCount(); road++) {
      LineString line = streets.street(road).centreline();
      LengthIndexedLine indexed = new LengthIndexedLine(line);
      int steps = (int) Math.ceil(line.getLength() / STEP);
      samples.add(
          IntStream.rangeClosed(0, steps)
              .mapToObj(step -> indexed.extractPoint(line.getLength() * step / steps))
              .map(at -> new Point(at.x, at.y))
              .toList());
    }
  }

  /** Whether a new route leaves its road further from a pipe than a limit, and than the old did. */
  public boolean worsens(int road, Route old, Route changed, double limit) {
    double exposure = of(road, changed);
    return exposure > limit && exposure > of(road, old);
  }

  /** The greatest distance from the centreline to the route's pipes or to its two ends. */
  private double of(int road, Route route) {
    List<Point> points = route.points();
    double greatest = 0;
    for (Point sample : samples.get(road)) {
      double least =
          Math.min(sample.distance(points.get(0)), sample.distance(points.get(points.size() - 1)));
      for (int link = 0; link + 1 < points.size() && least > greatest; link++) {
        if (link != route.gap()) {
          least = Math.min(least, route.distance(link, sample));
        }
      }
      greatest = Math.max(greatest, least);
    }
    return greatest;
  }
}

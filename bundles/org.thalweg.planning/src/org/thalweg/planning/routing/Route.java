package org.thalweg.planning.routing;

import java.util.List;
import org.thalweg.planning.Point;

/**
 * The manholes along one road. Link k joins points k and k + 1. Every link is a pipe, but for the
 * gap of a cut: pipes before the gap drain to the first point, and those after it to the last.
 *
 * @param points from the candidate at the road's start to that at its end, both included
 * @param gap the link that is the gap of a cut, or {@link #NO_GAP}
 */
public record Route(List<Point> points, int gap) {
  /** The gap of a route that is not cut. */
  public static final int NO_GAP = -1;

  public Route {
    points = List.copyOf(points);
  }

  public boolean isCut() {
    return gap != NO_GAP;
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
        length += points.get(link).distance(points.get(link + 1));
      }
    }
    return length;
  }
}

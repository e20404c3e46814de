package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.thalweg.planning.Point;
import org.thalweg.planning.local.Place;

/** The cheapest way between one end of a road and each place of its lattice. Not thread safe. */
final class LatticeWays {
  private static final int END = -1;

  private final Lattice lattice;
  private final Place end;

  /** With the place's own manhole, but not that at the end. */
  private final double[] costs;

  private final int[] previous;

  /** Finds the ways from a place at the road's start, or else from one at its far end. */
  LatticeWays(Lattice lattice, Place end, boolean atStart) {
    this.lattice = lattice;
    this.end = end;
    int size = lattice.size();
    costs = new double[size];
    previous = new int[size];
    int first = atStart ? 0 : size - 1;
    int step = atStart ? 1 : -1;
    for (int to = first; to >= 0 && to < size; to += step) {
      Place place = lattice.place(to);
      double best = atStart ? lattice.pipe(end, place) : lattice.pipe(place, end);
      previous[to] = END;
      for (int from = first; from != to; from += step) {
        // The bound spares most pipes the test of their course.
        if (costs[from] < best
            && costs[from] + lattice.unfined(lattice.place(from).distance(place)) < best) {
          double cost = costs[from] + lattice.pipe(Math.min(from, to), Math.max(from, to));
          cost += cost < best ? lattice.turn(before(from), from, place.point()) : 0;
          if (cost < best) {
            best = cost;
            previous[to] = from;
          }
        }
      }
      costs[to] = best + lattice.manhole(to);
    }
  }

  Place end() {
    return end;
  }

  double cost(int place) {
    return costs[place];
  }

  /** The last manhole on the way to a place. Only the cheapest way to each is kept. */
  Point before(int place) {
    return previous[place] == END ? end.point() : lattice.place(previous[place]).point();
  }

  /** The manholes from the end to a place, both included. */
  List<Point> points(int place) {
    List<Point> points = new ArrayList<>();
    for (int at = place; at != END; at = previous[at]) {
      points.add(lattice.place(at).point());
    }
    points.add(end.point());
    Collections.reverse(points);
    return points;
  }
}

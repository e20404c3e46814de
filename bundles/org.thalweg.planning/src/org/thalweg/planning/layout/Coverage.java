package org.thalweg.planning.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.thalweg.planning.Point;
import org.thalweg.planning.routing.Route;
import org.thalweg.planning.streets.Streets;

/**
 * Measures the street, from curb to curb, that a layout leaves out of reach of every pipe. No road
 * can tell that alone, since the ground at a cut or a junction is served by its neighbours. Thread
 * safe.
 */
final class Coverage {
  /** In reaches. A curb further from the centrelines is the rim of a square, not of a street. */
  private static final double WIDEST = 1.5;

  /** In metres: allows for the curb between two samples. */
  private static final double MARGIN = 0.25;

  private static final double ROUNDING = 1e-6;

  private final double reach;
  private final List<List<Point>> samples;
  private final List<int[]> neighbours = new ArrayList<>();

  Coverage(Streets streets, double serviceReach) {
    reach = serviceReach - MARGIN;
    samples = StreetSamples.of(streets, WIDEST * serviceReach);
    STRtree index = new STRtree();
    List<Envelope> boxes = new ArrayList<>();
    for (int road = 0; road < samples.size(); road++) {
      Envelope box = new Envelope();
      samples.get(road).forEach(point -> box.expandToInclude(point.x(), point.y()));
      box.expandBy(serviceReach / 2);
      boxes.add(box);
      index.insert(box, road);
    }
    for (Envelope box : boxes) {
      List<?> found = index.query(box);
      neighbours.add(found.stream().mapToInt(Integer.class::cast).sorted().toArray());
    }
  }

  /** The roads whose pipes may serve some of a road, itself among them. Do not change it. */
  int[] neighbours(int road) {
    return neighbours.get(road);
  }

  /** About how much of a road is out of reach, in square metres. */
  double missed(Arrangement layout, int road) {
    double area = 0;
    for (Point point : leftToOthers(layout, road)) {
      area += StreetSamples.STEP * excess(layout, road, point);
    }
    return area;
  }

  /** How much more a changed copy of a layout leaves out of reach. */
  double growth(Arrangement before, Arrangement after) {
    BitSet touched = touched(before, after);
    double growth = 0;
    for (int road = touched.nextSetBit(0); road >= 0; road = touched.nextSetBit(road + 1)) {
      growth += missed(after, road) - missed(before, road);
    }
    return growth;
  }

  /** Whether a changed copy of a layout leaves more out of reach. */
  boolean shrinks(Arrangement before, Arrangement after) {
    return growth(before, after) > ROUNDING;
  }

  /** The roads whose service a change may alter. */
  private BitSet touched(Arrangement before, Arrangement after) {
    BitSet touched = new BitSet();
    for (int road = 0; road < samples.size(); road++) {
      if (before.run(road) != after.run(road)) {
        for (int other : neighbours(road)) {
          touched.set(other);
        }
      }
    }
    return touched;
  }

  /** The furthest point of each patch of a road that is out of reach, the worst first. */
  List<Point> patches(Arrangement layout, int road) {
    List<Point> missed = new ArrayList<>(leftToOthers(layout, road));
    missed.removeIf(point -> excess(layout, road, point) == 0);
    missed.sort(Comparator.comparingDouble(point -> -excess(layout, road, point)));
    List<Point> patches = new ArrayList<>();
    for (Point point : missed) {
      if (patches.stream().allMatch(worse -> worse.distance(point) > reach)) {
        patches.add(point);
      }
    }
    return patches;
  }

  /** Whether all of a road is served within the reach of a place. */
  boolean servesAbout(Arrangement layout, int road, Point place) {
    return leftToOthers(layout, road).stream()
        .allMatch(point -> point.distance(place) > reach || excess(layout, road, point) == 0);
  }

  /** The distance from a point to a pipe that serves it, at most. */
  double reach() {
    return reach;
  }

  private double excess(Arrangement layout, int road, Point point) {
    // Bounded, for a road that has no pipe anywhere near.
    double least = 2 * reach;
    for (int other : neighbours(road)) {
      least = Math.min(least, distance(layout.run(other).route(), point));
      if (least <= reach) {
        return 0;
      }
    }
    return least - reach;
  }

  /** The samples of a road that its own pipes do not serve. Mostly there are none. */
  private List<Point> leftToOthers(Arrangement layout, int road) {
    return layout.run(road).unreached(route -> unreached(route, samples.get(road)));
  }

  private List<Point> unreached(Route route, List<Point> points) {
    List<Point> unreached = new ArrayList<>();
    Point measured = points.get(0);
    double spare = -1;
    for (Point point : points) {
      // A point that has so much reach to spare vouches for all that near it.
      if (point.distance(measured) > spare) {
        measured = point;
        spare = reach - distance(route, point);
        if (spare < 0) {
          unreached.add(point);
        }
      }
    }
    return unreached;
  }

  private static double distance(Route route, Point point) {
    double least = Double.POSITIVE_INFINITY;
    for (int link = 0; link + 1 < route.points().size(); link++) {
      if (link != route.gap()) {
        least = Math.min(least, route.distance(link, point));
      }
    }
    return least;
  }
}

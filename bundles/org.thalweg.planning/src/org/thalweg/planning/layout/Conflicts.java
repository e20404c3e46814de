package org.thalweg.planning.layout;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.STRtree;
import org.thalweg.engineering.RuleSet;
import org.thalweg.planning.Point;
import org.thalweg.planning.edges.RoadGraph;
import org.thalweg.planning.routing.Segments;
import org.thalweg.planning.streets.Streets;

/**
 * Finds the faults that no road has alone: pipelines that cross or crowd each other, and street
 * left out of reach. Thread safe.
 */
public final class Conflicts {
  /** A pipe passes no nearer than this to the middle of a manhole that is not its own. */
  private static final double PASSING = 0.6;

  /** As a DE-9IM pattern. */
  private static final String INTERIORS_MEET = "T********";

  private final RoadGraph graph;
  private final double separation;
  private final int[][] neighbours;
  private final Coverage coverage;

  public Conflicts(RoadRoutes routes) {
    Streets streets = routes.streets();
    RuleSet rules = routes.rules();
    graph = streets.graph();
    separation = rules.minSeparation();
    coverage = routes.coverage();
    STRtree index = new STRtree();
    List<Envelope> boxes = new ArrayList<>();
    for (int road = 0; road < graph.roadCount(); road++) {
      Envelope box = streets.street(road).centreline().getEnvelopeInternal();
      box.expandBy(rules.serviceReach());
      boxes.add(box);
      index.insert(box, road);
    }
    neighbours = new int[graph.roadCount()][0];
    for (int road = 0; road < neighbours.length; road++) {
      List<?> found = index.query(boxes.get(road));
      neighbours[road] = found.stream().mapToInt(Integer.class::cast).sorted().toArray();
    }
  }

  /** How many clashes a road has, with itself too. */
  int clashes(Arrangement layout, int road) {
    int count = 0;
    for (int other : neighbours[road]) {
      count += between(layout.run(road), layout.run(other));
    }
    return count;
  }

  /** Whether a changed copy of a layout has more clashes, or as many and more street unserved. */
  public boolean grow(Arrangement before, Arrangement after) {
    int clashes = clashGrowth(before, after);
    return clashes > 0 || clashes == 0 && coverage.shrinks(before, after);
  }

  /** How many more clashes a changed copy of a layout has. */
  int clashGrowth(Arrangement before, Arrangement after) {
    int growth = 0;
    for (int road = 0; road < graph.roadCount(); road++) {
      if (before.run(road) == after.run(road)) {
        continue;
      }
      for (int other : neighbours[road]) {
        if (other >= road || before.run(other) == after.run(other)) {
          growth += between(after.run(road), after.run(other));
          growth -= between(before.run(road), before.run(other));
        }
      }
    }
    return growth;
  }

  private int between(Run one, Run other) {
    boolean curved = one.route().isCurved() || other.route().isCurved();
    int count = 0;
    for (int link = 0; link < one.last(); link++) {
      Point a = one.point(link);
      Point b = one.point(link + 1);
      for (int second = one == other ? link + 1 : 0; second < other.last(); second++) {
        Point c = other.point(second);
        Point d = other.point(second + 1);
        if (curved || areNear(a, b, c, d)) {
          count += crowding(a, other, second) + crowding(b, other, second);
          count += crowding(c, one, link) + crowding(d, one, link);
          boolean pipes = link != one.gap() && second != other.gap();
          count += pipes && meet(one, link, other, second) ? 1 : 0;
        }
      }
    }
    return count;
  }

  /** Whether two links cross, or lie on each other. */
  private static boolean meet(Run one, int link, Run other, int second) {
    if (one.route().bulge(link) != 0 || other.route().bulge(second) != 0) {
      LineString first = one.route().arc(link).line();
      return first.relate(other.route().arc(second).line(), INTERIORS_MEET);
    }
    Point a = one.point(link);
    Point b = one.point(link + 1);
    Point c = other.point(second);
    Point d = other.point(second + 1);
    return (a.equals(c) && b.equals(d))
        || (a.equals(d) && b.equals(c))
        || Segments.areCrossing(a, b, c, d);
  }

  private boolean areNear(Point a, Point b, Point c, Point d) {
    return Math.min(a.x(), b.x()) < Math.max(c.x(), d.x()) + separation
        && Math.min(c.x(), d.x()) < Math.max(a.x(), b.x()) + separation
        && Math.min(a.y(), b.y()) < Math.max(c.y(), d.y()) + separation
        && Math.min(c.y(), d.y()) < Math.max(a.y(), b.y()) + separation;
  }

  /** 1 if a manhole is too near a link or its ends. A link does not crowd its own. */
  private int crowding(Point manhole, Run run, int link) {
    Point from = run.point(link);
    Point to = run.point(link + 1);
    if (manhole.equals(from) || manhole.equals(to)) {
      return 0;
    }
    boolean crowded =
        Math.min(manhole.distance(from), manhole.distance(to)) < separation
            || (link != run.gap() && run.route().distance(link, manhole) < PASSING);
    return crowded ? 1 : 0;
  }
}

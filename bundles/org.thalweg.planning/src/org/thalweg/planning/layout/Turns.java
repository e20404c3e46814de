package org.thalweg.planning.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.thalweg.model.query.Arc;
import org.thalweg.planning.edges.RoadGraph;

/**
 * Measures how far a layout is from keeping the greatest turn. Each turn that is too sharp counts
 * as 1, and as more the sharper it is, so that a step towards a remedy shows. Thread safe.
 */
public final class Turns {
  /** In degrees: half of what the checker lets pass, so that a true right angle is one. */
  private static final double LEEWAY = 0.05;

  /** With so many inlets a junction has little room for a remedy, so its turns count as often. */
  private static final int CROWDED = 3;

  private final RoadGraph graph;
  private final double limit;

  public Turns(RoadRoutes routes) {
    graph = routes.streets().graph();
    limit = Math.toRadians(routes.rules().maxTurn() + LEEWAY);
  }

  /** Whether any turn can be too sharp. */
  public boolean areLimited() {
    return limit < Math.PI;
  }

  public double faults(Arrangement layout) {
    double sum = 0;
    if (areLimited()) {
      for (int node = 0; node < graph.nodeCount(); node++) {
        sum += atJunction(layout, node);
      }
      for (int road = 0; road < graph.roadCount(); road++) {
        sum += along(layout.run(road));
      }
    }
    return sum;
  }

  /** How much more a changed copy of a layout has. */
  public double growth(Arrangement before, Arrangement after) {
    if (!areLimited()) {
      return 0;
    }
    double growth = 0;
    for (int road = 0; road < graph.roadCount(); road++) {
      if (before.run(road) != after.run(road)) {
        growth += along(after.run(road)) - along(before.run(road));
      }
    }
    BitSet nodes = changedJunctions(before, after);
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      growth += atJunction(after, node) - atJunction(before, node);
    }
    return growth;
  }

  /** The junctions where a changed copy of a layout may turn otherwise. */
  BitSet changedJunctions(Arrangement before, Arrangement after) {
    BitSet nodes = new BitSet();
    for (int road = 0; road < graph.roadCount(); road++) {
      if (before.run(road) != after.run(road)) {
        nodes.set(graph.start(road));
        nodes.set(graph.end(road));
      }
    }
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (before.outlet(node) != after.outlet(node)) {
        nodes.set(node);
      }
    }
    return nodes;
  }

  double atJunction(Arrangement layout, int node) {
    if (graph.isOutfall(node)) {
      return 0;
    }
    int outlet = layout.outlet(node);
    Run below = layout.run(outlet);
    double leaving = graph.start(outlet) == node ? fromStart(below) : toEnd(below) + Math.PI;
    double sum = 0;
    int inlets = 0;
    for (int road : graph.roadsAt(node)) {
      Run run = layout.run(road);
      if (road != outlet && graph.start(road) == node && run.gap() != 0) {
        sum += fault(fromStart(run) + Math.PI, leaving);
        inlets++;
      }
      if (road != outlet && graph.end(road) == node && run.gap() != run.last() - 1) {
        sum += fault(toEnd(run), leaving);
        inlets++;
      }
    }
    return inlets < CROWDED ? sum : CROWDED * sum;
  }

  /** Whether a pipe may leave a point of a road, on the side of a step of 1 or -1, at a heading. */
  DoublePredicate allowsFrom(Arrangement layout, int road, int point, int step) {
    Run run = layout.run(road);
    List<Double> others = new ArrayList<>();
    if (point > 0 && point < run.last()) {
      awayFrom(run, point, -step).ifPresent(others::add);
    } else {
      int node = point == 0 ? graph.start(road) : graph.end(road);
      int outlet = layout.outlet(node);
      for (int other : graph.isOutfall(node) ? List.<Integer>of() : graph.roadsAt(node)) {
        Run beside = layout.run(other);
        if ((road == outlet) != (other == outlet) && graph.start(other) == node) {
          awayFrom(beside, 0, 1).ifPresent(others::add);
        }
        if ((road == outlet) != (other == outlet) && graph.end(other) == node) {
          awayFrom(beside, beside.last(), -1).ifPresent(others::add);
        }
      }
    }
    return heading -> others.stream().allMatch(other -> fault(other + Math.PI, heading) == 0);
  }

  /** The heading of the pipe on one side of a point, away from it. Empty for a gap. */
  private static OptionalDouble awayFrom(Run run, int point, int step) {
    int link = Math.min(point, point + step);
    Arc arc = run.route().arc(link);
    return link == run.gap()
        ? OptionalDouble.empty()
        : OptionalDouble.of(step > 0 ? arc.headingAt(0) : arc.headingAt(1) + Math.PI);
  }

  /** At one of a run's own manholes. */
  double atManhole(Run run, int point) {
    return point == run.gap() || point - 1 == run.gap()
        ? 0
        : fault(run.route().arc(point - 1).headingAt(1), run.route().arc(point).headingAt(0));
  }

  private double along(Run run) {
    double sum = 0;
    for (int point = 1; point < run.last(); point++) {
      sum += atManhole(run, point);
    }
    return sum;
  }

  private double fault(double arriving, double leaving) {
    double turn = Math.abs(leaving - arriving) % (2 * Math.PI);
    turn = Math.min(turn, 2 * Math.PI - turn);
    return turn > limit ? turn / limit : 0;
  }

  private static double fromStart(Run run) {
    return run.route().arc(0).headingAt(0);
  }

  private static double toEnd(Run run) {
    return run.route().arc(run.last() - 1).headingAt(1);
  }
}

package org.thalweg.planning.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.planning.Point;
import org.thalweg.planning.edges.RoadGraph;
import org.thalweg.planning.routing.Route;

/**
 * Finds street that is left unserved around an outfall to which nothing drains. Routes count on a
 * pipe at each end of their road, and only an outfall can be without one. Thread safe.
 */
final class IdleOutfalls {
  /** The share of the reach that a centreline may use, which leaves the rest for the curbs. */
  private static final double CENTRELINE_SHARE = 0.75;

  private final RoadGraph graph;
  private final Exposure exposure;
  private final double reach;
  private final int[] outfalls;

  IdleOutfalls(RoadRoutes routes) {
    graph = routes.streets().graph();
    exposure = routes.exposure();
    reach = routes.rules().serviceReach();
    outfalls = IntStream.range(0, graph.nodeCount()).filter(graph::isOutfall).toArray();
  }

  /** How many samples of street are unserved around all outfalls. */
  int missed(Arrangement layout) {
    int missed = 0;
    for (int outfall : outfalls) {
      missed += missedAt(layout, outfall);
    }
    return missed;
  }

  /** How many are unserved around one junction. */
  int missedAt(Arrangement layout, int node) {
    if (!isIdle(layout, node)) {
      return 0;
    }
    List<Route> near = new ArrayList<>();
    for (int road : graph.roadsAt(node)) {
      for (int next : graph.roadsAt(graph.across(road, node))) {
        near.add(layout.run(next).route());
      }
    }
    int missed = 0;
    for (int road : graph.roadsAt(node)) {
      for (Point point : exposure.samples(road)) {
        missed += point.distance(graph.at(node)) <= reach && !serves(near, point) ? 1 : 0;
      }
    }
    return missed;
  }

  private boolean serves(List<Route> routes, Point point) {
    for (Route route : routes) {
      for (int link = 0; link + 1 < route.points().size(); link++) {
        if (link != route.gap() && route.distance(link, point) <= CENTRELINE_SHARE * reach) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isIdle(Arrangement layout, int node) {
    if (!graph.isOutfall(node)) {
      return false;
    }
    for (int road : graph.roadsAt(node)) {
      Run run = layout.run(road);
      if ((graph.start(road) == node && run.gap() != 0)
          || (graph.end(road) == node && run.gap() != run.last() - 1)) {
        return false;
      }
    }
    return true;
  }
}

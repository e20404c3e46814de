package org.thalweg.planning.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.planning.edges.RoadGraph;
import org.thalweg.planning.layout.Arrangement;

/**
 * Keeps a search away from plans that have been found already. Two drainages really differ when
 * enough of the streets, by length, drain the other way or are cut in one alone.
 */
public final class Novelty {
  /** The share of the streets that must differ. */
  private static final double DIFFERENT = 0.15;

  /**
   * What being no different at all costs, in manholes for each road. Enough to outweigh any gain.
   */
  private static final double SAMENESS = 20;

  private final List<int[]> earlier = new ArrayList<>();

  /** Whether a layout really differs from all that were avoided. */
  public boolean allows(RoadGraph graph, Arrangement layout) {
    return penalty(graph, layout) == 0;
  }

  /** From now on, avoids this layout of the same streets too. Not during a search. */
  public void avoid(RoadGraph graph, Arrangement layout) {
    earlier.add(
        IntStream.range(0, graph.roadCount()).map(road -> course(graph, layout, road)).toArray());
  }

  /** In manholes. It falls steadily to 0 as a layout moves away, which leads a search out. */
  double penalty(RoadGraph graph, Arrangement layout) {
    double shortfall = 0;
    for (int[] courses : earlier) {
      double whole = 0;
      double differing = 0;
      for (int road = 0; road < courses.length; road++) {
        whole += graph.length(road);
        differing += courses[road] == course(graph, layout, road) ? 0 : graph.length(road);
      }
      shortfall += Math.max(0, 1 - differing / (DIFFERENT * whole));
    }
    return shortfall * SAMENESS * graph.roadCount();
  }

  private static int course(RoadGraph graph, Arrangement layout, int road) {
    if (layout.run(road).route().isCut()) {
      return 0;
    }
    return layout.outlet(graph.start(road)) == road ? 1 : -1;
  }
}

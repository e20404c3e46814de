package org.thalweg.design.dp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects ways that come in any order, to pass them on lowest first. A reusable buffer. */
final class UnsortedWays implements PipeLayer.Ways {
  private record Way(double cost, double up, double down, double inlet, boolean lifted) {}

  private final List<Way> ways = new ArrayList<>();

  @Override
  public void add(double cost, double up, double down, double inlet, boolean lifted) {
    ways.add(new Way(cost, up, down, inlet, lifted));
  }

  /** Leaves this empty. */
  void passTo(PipeLayer.Ways next) {
    ways.sort(Comparator.comparingDouble(Way::down));
    ways.forEach(way -> next.add(way.cost, way.up, way.down, way.inlet, way.lifted));
    ways.clear();
  }
}

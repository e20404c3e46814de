package org.thalweg.planning.streets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Geometry;

/**
 * Takes out the streets that a locked pipe serves though it passes a junction on its way, as where
 * two manholes share an intersection. A plan would otherwise lay a second sewer beside it.
 */
final class Bypasses {
  private final StreetNetwork network;
  private final Map<Integer, List<Street>> roadsAt = new HashMap<>();

  /** Notes the roads as they are before any locked pipe has replaced one. */
  Bypasses(StreetNetwork network) {
    this.network = network;
    for (Street street : network.streets()) {
      if (!street.isFixed()) {
        roadsAt.computeIfAbsent(street.start(), end -> new ArrayList<>()).add(street);
        roadsAt.computeIfAbsent(street.end(), end -> new ArrayList<>()).add(street);
      }
    }
  }

  /** Removes the streets along each pipe, but for those that a side street needs to drain by. */
  void remove(List<Street> pipes, double reach) {
    List<Street> served = new ArrayList<>();
    pipes.forEach(pipe -> served.addAll(along(pipe, reach)));
    served.sort(Comparator.comparingDouble(street -> -street.centreline().getLength()));
    List<Street> streets = network.streets();
    boolean[] drained = Streets.drained(network.junctions(), streets);
    for (Street street : served) {
      int index = streets.indexOf(street);
      if (index >= 0) {
        streets.remove(index);
        if (!Arrays.equals(drained, Streets.drained(network.junctions(), streets))) {
          streets.add(index, street);
        }
      }
    }
  }

  /** The fewest streets that join a pipe's ends and keep within reach of it; empty if none do. */
  private List<Street> along(Street pipe, double reach) {
    Geometry band = pipe.centreline().buffer(reach);
    Map<Integer, Street> cameBy = new HashMap<>();
    Set<Integer> reached = new HashSet<>(Set.of(pipe.start()));
    Deque<Integer> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      int junction = open.remove();
      for (Street street : roadsAt.getOrDefault(junction, List.of())) {
        if (band.covers(street.centreline()) && reached.add(across(street, junction))) {
          cameBy.put(across(street, junction), street);
          open.add(across(street, junction));
        }
      }
    }
    List<Street> way = new ArrayList<>();
    for (int at = pipe.end(); cameBy.containsKey(at); at = across(cameBy.get(at), at)) {
      way.add(cameBy.get(at));
    }
    return way;
  }

  private static int across(Street street, int junction) {
    return street.start() == junction ? street.end() : street.start();
  }
}

package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One road's routes, from each candidate i at its start to each candidate j at its end. Immutable.
 * Asking for the figures or the route of a pair that is not possible throws NoSuchElementException.
 */
public final class RouteTable {
  /** What one pair costs, and how to finish its route. */
  record Entry(int manholes, double length, Lazy<Route> route) {
    Entry(int manholes, double length, Supplier<Route> route) {
      this(manholes, length, new Lazy<>(route));
    }
  }

  /** Fills one entry of a table. */
  interface Filler {
    Optional<Entry> entry(int i, int j);
  }

  private final int columns;
  private final List<Optional<Entry>> entries;

  RouteTable(int rows, int columns, Filler filler) {
    this.columns = columns;
    entries = new ArrayList<>(rows * columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        entries.add(filler.entry(i, j));
      }
    }
  }

  public boolean isPossible(int i, int j) {
    return entries.get(i * columns + j).isPresent();
  }

  /** The manholes between the two candidates, heads included. */
  public int manholes(int i, int j) {
    return entry(i, j).manholes();
  }

  /** The length of pipe as drafted. On a bend the finished route is a little shorter. */
  public double length(int i, int j) {
    return entry(i, j).length();
  }

  /** The finished route, worked out when first asked for. */
  public Route route(int i, int j) {
    return entry(i, j).route().get();
  }

  private Entry entry(int i, int j) {
    return entries.get(i * columns + j).orElseThrow();
  }
}

package org.thalweg.planning.routing;

/** One road's routes, from each candidate i at its start to each candidate j at its end. */
public interface RouteTable {
  boolean isPossible(int i, int j);

  /** The manholes between the two candidates, heads included. */
  int manholes(int i, int j);

  /** The length of pipe before the spacing is evened out: within about 1% of the route's. */
  double length(int i, int j);

  /** The finished route, worked out when first asked for. */
  Route route(int i, int j);
}

package org.thalweg.planning.design;

/** The designs of a pipe and all upstream of it that may be part of the best whole. Immutable. */
public interface Front {
  /** How many designs are kept; none if no design is legal. */
  int size();

  /** The cost of the cheapest, the manhole below the pipe left out; infinite if there is none. */
  double leastCost();
}

package org.thalweg.planning.edges;

/**
 * A road graph to drain, and the means to learn what a drainage would cost. Clients do not
 * implement this. Every price is a true designed cost under the run's rule set, and is infinite
 * where no legal design exists. When the user asks for several plans, the price of one that is too
 * like an earlier one includes a penalty.
 */
public interface EdgeProblem {
  RoadGraph graph();

  /** The slope that the smallest pipe needs, for estimates of digging. */
  double leastSlope();

  /** The depth to the invert at which the smallest pipe may lie. */
  double leastDepth();

  /**
   * The cost of the plan that would be made from a drainage. Runs the global placement, which takes
   * milliseconds on a few streets and seconds on a district. Thread safe.
   */
  double price(Drainage drainage);

  /**
   * The cost of a drainage whose intersection manholes are placed greedily: a little above {@link
   * #price}, and much quicker to find. Thread safe.
   */
  double quickPrice(Drainage drainage);

  /** Places the manholes of a drainage, as the start of a search by small moves. */
  Draft draft(Drainage drainage);

  /** A new instance of the iteration selector that the user chose, with its settings. */
  IterationSelector newIterationSelector();
}

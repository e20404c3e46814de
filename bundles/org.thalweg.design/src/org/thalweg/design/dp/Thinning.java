package org.thalweg.design.dp;

import org.thalweg.engineering.RuleSet;

/**
 * What a designer gives up for speed. It always keeps the smallest size, and without lift stations
 * the highest label of each size, so it finds a design wherever there is one.
 *
 * @param heightPrice the most that a metre of height is taken to be worth
 * @param resolution the step of level below which labels of one size are thinned out
 */
record Thinning(double heightPrice, double resolution) {
  static final Thinning NONE = new Thinning(Double.POSITIVE_INFINITY, 0);

  private static final int STEPS_OF_DEPTH = 20;

  /** Height is worth no more than a lift station charges for half the range of legal depths. */
  static Thinning quick(RuleSet rules) {
    double range = rules.maxDepth() - rules.leastDepth(rules.diameters().get(0));
    double lift = rules.allowsLiftStations() ? rules.costs().liftStation(0) : 0;
    return new Thinning(
        lift > 0 ? lift / (range / 2) : Double.POSITIVE_INFINITY, range / STEPS_OF_DEPTH);
  }

  /** Whether a gain in height may be worth what it costs. Without thinning, any may be. */
  boolean mayPay(double height, double cost) {
    return heightPrice == Double.POSITIVE_INFINITY || !(height * heightPrice < cost);
  }
}

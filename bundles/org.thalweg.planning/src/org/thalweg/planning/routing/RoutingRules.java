package org.thalweg.planning.routing;

import org.thalweg.planning.local.Spacing;

/**
 * The limits that a route keeps, in metres.
 *
 * @param maxCutGap the furthest that a head may stand from the next manhole across a cut
 */
public record RoutingRules(double maxSpacing, double minSeparation, double maxCutGap) {
  public Spacing spacing() {
    return new Spacing(minSeparation, maxSpacing);
  }
}

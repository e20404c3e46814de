package org.thalweg.engineering.loads;

import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;

/** How fast storm water runs down the pipes. */
@FunctionalInterface
public interface Travel {
  /** For pipes that have no design yet. */
  Travel LIKELY =
      (pipe, flow) ->
          likelyVelocity(
              flow, (pipe.getFrom().getGround() - pipe.getTo().getGround()) / Network.length(pipe));

  /** In metres a second. */
  double velocity(Pipe pipe, double flow);

  /**
   * That of a concrete pipe that is just full and follows the ground, by Manning's formula, but no
   * flatter, slower or faster than storm sewers are commonly laid.
   */
  static double likelyVelocity(double flow, double groundSlope) {
    double slope = groundSlope > 0.003 ? groundSlope : 0.003;
    return Math.max(1, Math.min(4.5, 13.8 * Math.pow(flow, 0.25) * Math.pow(slope, 0.375)));
  }
}

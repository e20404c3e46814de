package org.thalweg.engineering;

import java.util.Locale;

/**
 * A rule that a rule set may make advisory. To break it is then a warning, not an error.
 *
 * <p>Solvers pass over the advisory limits of flow, the turn, the cover between manholes and the
 * greatest depth. They still keep the others, since nothing else tells them where to put a manhole
 * or a pipe.
 */
public enum Limit {
  SPACING,
  SEPARATION,
  CURB_CLEARANCE,
  CENTRELINE_BAND,
  /** The least radius of a curved pipe. */
  RADIUS,
  CUT_GAP,
  SERVICE_REACH,
  /** The change of direction in a manhole. */
  TURN,
  /** The least cover and the least depth. */
  COVER,
  /** The least cover between the ends of a pipe. */
  COVER_ALONG,
  /** Where it is advisory, solvers go to at most twice this depth. */
  MAX_DEPTH,
  /** The fall across a manhole: the least drop, that for a turn, and the matching of sizes. */
  DROP,
  MIN_VELOCITY,
  MAX_VELOCITY,
  TRACTIVE_FORCE,
  /** Where it is advisory, a pipe must still carry its flow at full bore. */
  FILLING,
  MIN_SLOPE,
  OVERSIZING,
  /** From a utility or another sewer in plan, for pipes and for manholes. */
  HORIZONTAL_CLEARANCE,
  /** At a crossing. Where it is advisory, the two pipes must still miss each other. */
  VERTICAL_CLEARANCE;

  /** The name for files, such as {@code max-velocity}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

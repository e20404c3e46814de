package org.thalweg.edgeselection;

import java.util.Locale;
import org.thalweg.planning.edges.EdgeProblem;

/** Tekeli and Belkaya's measures of a road that drains one way (thesis, section 2.2.3). */
enum Measure {
  LENGTH,
  INVERSE_SLOPE,
  EXCAVATION;

  /** Keeps the inverse slope finite on level and rising ground. */
  private static final double FLATTEST_GROUND = 1e-4;

  static Measure named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** The measure of a road of this length, along which the ground falls by so much. */
  double of(double length, double fall, EdgeProblem problem) {
    return switch (this) {
      case LENGTH -> length;
      case INVERSE_SLOPE -> 1 / Math.max(fall / length, FLATTEST_GROUND);
      case EXCAVATION ->
          length * (problem.leastDepth() + Math.max(0, problem.leastSlope() * length - fall) / 2);
    };
  }
}

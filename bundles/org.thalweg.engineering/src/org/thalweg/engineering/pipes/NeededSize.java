package org.thalweg.engineering.pipes;

import java.util.Optional;
import org.thalweg.engineering.FlowLimits;
import org.thalweg.engineering.Hydraulics;
import org.thalweg.engineering.RuleSet;

/**
 * The smallest size that carries a flow at the least slope that keeps it clean. That slope is found
 * by trial, from what the water does, and not from the slope ranges that solvers use.
 */
public record NeededSize(double diameter, double leastSlope) {
  private static final double STEEPEST = 10;
  private static final double PRECISION = 1e-5;

  /** A size that only just carries the flow is given the benefit of the doubt. */
  private static final double ROOM_TO_SPARE = 1.001;

  /** The size that a pipe's flow needs under the binding rules, if the pipe is larger. */
  public static Optional<NeededSize> below(RuleSet rules, LaidPipe pipe) {
    Hydraulics water = rules.binding().hydraulics();
    for (double size : rules.diameters()) {
      if (size < pipe.diameter() - PipeJudge.SIZE_TOLERANCE
          && isClean(water, size, STEEPEST, pipe.flow())) {
        double slope = leastSlope(water, size, pipe.flow());
        if (water.capacity(size, slope, pipe.flow()) > ROOM_TO_SPARE * pipe.flow()) {
          return Optional.of(new NeededSize(size, slope));
        }
      }
    }
    return Optional.empty();
  }

  private static double leastSlope(Hydraulics water, double size, double flow) {
    double tooFlat = PRECISION * PRECISION;
    double clean = STEEPEST;
    while (clean > tooFlat * (1 + PRECISION)) {
      double trial = Math.sqrt(tooFlat * clean);
      if (isClean(water, size, trial, flow)) {
        clean = trial;
      } else {
        tooFlat = trial;
      }
    }
    return clean;
  }

  private static boolean isClean(Hydraulics water, double size, double slope, double flow) {
    FlowLimits limits = water.limits(size, flow);
    double scouring = limits.cleansingFlow(flow);
    return slope >= limits.minSlope()
        && (slope >= limits.cleansingSlope()
            || water.velocity(size, slope, scouring) >= limits.minVelocity()
                && (limits.minTractiveForce() == 0
                    || water.tractiveForce(size, slope, scouring) >= limits.minTractiveForce()));
  }
}

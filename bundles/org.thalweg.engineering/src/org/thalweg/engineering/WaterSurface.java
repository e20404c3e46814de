package org.thalweg.engineering;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.engineering.pipes.LaidPipe;

/** The grade line along one pipe in steady flow, worked upstream from the water at its outlet. */
final class WaterSurface {
  /** Levels are rounded, so a pipe laid at exactly its capacity may seem to lack this share. */
  private static final double SLOPE_TOLERANCE = 2e-3;

  private static final int STEPS = 32;

  /** The depth is counted from the invert, and the distance upstream from the outlet. */
  private record Sounding(double distance, double depth) {}

  private final LaidPipe pipe;
  private final List<Sounding> soundings = new ArrayList<>();

  private WaterSurface(LaidPipe pipe) {
    this.pipe = pipe;
  }

  /**
   * The surface in a gravity pipe. It never lies under the normal depth: the drawdown towards a
   * free outlet is left out, on the safe side.
   *
   * @param tailwater the level at the outlet; negative infinity if the pipe discharges freely
   */
  static WaterSurface byGravity(LaidPipe pipe, Friction friction, double tailwater) {
    WaterSurface surface = new WaterSurface(pipe);
    double tail = tailwater - pipe.invertDown();
    if (pipe.flow() > 0 && pipe.length() > 0) {
      surface.flow(friction, tail);
    } else {
      surface.stand(Math.max(0, tail));
    }
    return surface;
  }

  /** The pressure line of a force main, which clears the crown at both ends. */
  static WaterSurface underPressure(LaidPipe pipe, double frictionSlope, double tailwater) {
    WaterSurface surface = new WaterSurface(pipe);
    double outlet = Math.max(pipe.diameter(), tailwater - pipe.invertDown());
    double inlet = outlet + frictionSlope * pipe.length() - pipe.fall();
    surface.add(0, outlet);
    surface.add(pipe.length(), Math.max(pipe.diameter(), inlet));
    return surface;
  }

  /** The level at a share of the way from the inlet to the outlet. */
  double level(double share) {
    return pipe.invertUp() - share * pipe.fall() + depth((1 - share) * pipe.length());
  }

  /** By how much the line passes the crown where it is highest; negative if it stays under it. */
  double surcharge() {
    return Math.max(depth(0), depth(pipe.length())) - pipe.diameter();
  }

  private double depth(double distance) {
    Sounding before = soundings.get(0);
    for (Sounding next : soundings) {
      if (next.distance >= distance && next.distance > before.distance) {
        double share = (distance - before.distance) / (next.distance - before.distance);
        return before.depth + share * (next.depth - before.depth);
      }
      before = next;
    }
    return before.depth;
  }

  private void stand(double tail) {
    add(0, tail);
    if (pipe.fall() > tail) {
      add(pipe.length() * tail / pipe.fall(), 0);
    } else {
      add(pipe.length(), tail - pipe.fall());
    }
  }

  private void flow(Friction friction, double tail) {
    double bore = pipe.diameter();
    double fullSlope = WettedSection.filledTo(bore, 1).slopeFor(friction, pipe.flow());
    boolean tooSmall = fullSlope > pipe.slope() * (1 + SLOPE_TOLERANCE);
    double normal =
        tooSmall
            ? bore
            : bore * WettedSection.carrying(bore, friction, pipe.slope(), pipe.flow()).filling();
    double outlet = Math.max(tail, normal);
    add(0, outlet);
    double relief = pipe.slope() - fullSlope;
    if (tooSmall || outlet > bore && outlet - relief * pipe.length() >= bore) {
      add(pipe.length(), outlet - relief * pipe.length());
    } else if (outlet > normal) {
      double full = outlet > bore ? (outlet - bore) / relief : 0;
      backUp(friction, new Sounding(full, Math.min(outlet, bore)), normal);
    }
  }

  /**
   * Follows a backwater curve by the direct step method, down to the normal depth or, in a steep
   * pipe, to the critical depth: the jump can lie no further upstream than that.
   */
  private void backUp(Friction friction, Sounding start, double normal) {
    double bore = pipe.diameter();
    double flow = pipe.flow();
    double last = Math.max(normal, bore * WettedSection.critical(bore, flow).filling());
    double distance = start.distance;
    soundings.add(start);
    WettedSection lower = WettedSection.filledTo(bore, start.depth / bore);
    for (int step = 1; step <= STEPS && start.depth > last && distance < pipe.length(); step++) {
      // The steps shorten towards the end, where the curve flattens out.
      double depth = last + (start.depth - last) * Math.pow(1 - (double) step / STEPS, 2);
      WettedSection upper = WettedSection.filledTo(bore, depth / bore);
      double loss = (lower.slopeFor(friction, flow) + upper.slopeFor(friction, flow)) / 2;
      double run = (lower.energy(flow) - upper.energy(flow)) / (pipe.slope() - loss);
      distance += run >= 0 && Double.isFinite(run) ? run : 0;
      add(distance, depth);
      lower = upper;
    }
    add(distance, normal);
  }

  private void add(double distance, double depth) {
    soundings.add(new Sounding(distance, depth));
  }
}

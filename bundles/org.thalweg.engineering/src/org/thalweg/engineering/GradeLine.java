package org.thalweg.engineering;

import java.util.HashMap;
import java.util.Map;
import org.thalweg.engineering.pipes.LaidPipe;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.query.Network;

/**
 * The hydraulic grade line of a plan, with every pipe at its design flow: the water's surface, or
 * the level to which it would rise where a pipe is under pressure. Outfalls and wet wells take the
 * flow freely, and no head is lost in manholes. Levels are metres, and NaN where a pipe has no
 * design or drains into a loop. It shows the plan as it was when the line was made.
 */
public final class GradeLine {
  /** In metres: water that passes a crown or a rim by less is taken to be at it. */
  private static final double TOLERANCE = 1e-3;

  private final Network network;
  private final Map<Pipe, WaterSurface> surfaces = new HashMap<>();

  private GradeLine(Network network) {
    this.network = network;
  }

  public static GradeLine of(Alternative alternative, RuleSet rules) {
    GradeLine line = new GradeLine(Network.of(alternative));
    for (Manhole end : alternative.getLayout().getManholes()) {
      if (line.network.leaving(end).isEmpty()) {
        line.network.upstream(end).forEach(pipe -> line.trace(pipe, rules));
      }
    }
    return line;
  }

  /** A line without levels, for where there is no plan or its rules cannot be had. */
  public static GradeLine unknown() {
    return new GradeLine(Network.of(SewerFactory.eINSTANCE.createLayout()));
  }

  /** The level at the upstream end of a pipe. */
  public double up(Pipe pipe) {
    return along(pipe, 0);
  }

  /** The level at the downstream end of a pipe. */
  public double down(Pipe pipe) {
    return along(pipe, 1);
  }

  /** The level at a share of a pipe's length, from 0 at its upstream end to 1. */
  public double along(Pipe pipe, double share) {
    return surfaces.containsKey(pipe) ? surfaces.get(pipe).level(share) : Double.NaN;
  }

  /**
   * The level in a manhole: that at the start of its leaving pipe. In an outfall or a wet well it
   * is the lowest at which water arrives.
   */
  public double at(Manhole manhole) {
    double level = tailwater(manhole);
    if (Double.isFinite(level)) {
      return level;
    }
    return network.arriving(manhole).stream()
        .mapToDouble(this::down)
        .filter(Double::isFinite)
        .min()
        .orElse(Double.NaN);
  }

  /** Whether the line lies above the crown at either end of a gravity pipe. */
  public boolean isSurcharged(Pipe pipe) {
    return surfaces.containsKey(pipe)
        && !network.isForceMain(pipe)
        && surfaces.get(pipe).surcharge() > TOLERANCE;
  }

  /** Whether the line lies above the ground at a manhole that is open to the flow. */
  public boolean isFlooded(Manhole manhole) {
    return !network.isValveChamber(manhole) && tailwater(manhole) > manhole.getGround() + TOLERANCE;
  }

  private void trace(Pipe pipe, RuleSet rules) {
    network
        .design(pipe)
        .map(sized -> LaidPipe.of(pipe, sized, sized.getFlow()))
        .filter(laid -> laid.isComplete() && Double.isFinite(laid.flow() + laid.length()))
        .ifPresent(laid -> surfaces.put(pipe, surface(laid, rules, tailwater(pipe.getTo()))));
  }

  private static WaterSurface surface(LaidPipe pipe, RuleSet rules, double tailwater) {
    if (!pipe.forceMain()) {
      return WaterSurface.byGravity(pipe, rules.hydraulics().friction(pipe.diameter()), tailwater);
    }
    // Rules that allow no force main have no roughness for one that is built already.
    Friction friction = rules.hydraulics().friction(pipe.diameter());
    double frictionSlope =
        rules
            .forceMains()
            .map(mains -> mains.frictionSlope(pipe.diameter(), pipe.flow()))
            .orElse(WettedSection.filledTo(pipe.diameter(), 1).slopeFor(friction, pipe.flow()));
    return WaterSurface.underPressure(pipe, frictionSlope, tailwater);
  }

  /** The level that the pipes which arrive in a manhole discharge against. */
  private double tailwater(Manhole manhole) {
    double level = Double.NEGATIVE_INFINITY;
    if (!network.isLiftStation(manhole)) {
      for (Pipe pipe : network.leaving(manhole)) {
        level = surfaces.containsKey(pipe) ? Math.max(level, up(pipe)) : level;
      }
    }
    return level;
  }
}

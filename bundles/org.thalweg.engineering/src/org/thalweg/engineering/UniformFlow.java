package org.thalweg.engineering;

import java.util.Set;

/** What the kinds of hydraulics share: depth, capacity and shear in steady, uniform flow. */
abstract class UniformFlow implements Hydraulics {
  /** The weight of a cubic metre of water, in newtons. */
  private static final double UNIT_WEIGHT = 9810;

  final Friction.Table frictions;
  private final FlowLimits.Table table;

  UniformFlow(Friction.Table frictions, FlowLimits.Table table) {
    this.frictions = frictions;
    this.table = table;
  }

  /** The same kind of hydraulics under other limits. */
  abstract Hydraulics with(FlowLimits.Table other);

  @Override
  public final Hydraulics without(Set<Limit> waived) {
    return with((diameter, flow) -> table.of(diameter, flow).without(waived));
  }

  @Override
  public final Friction friction(double diameter) {
    return frictions.of(diameter);
  }

  @Override
  public final FlowLimits limits(double diameter, double flow) {
    return table.of(diameter, flow);
  }

  @Override
  public final double filling(double diameter, double slope, double flow) {
    return flow > 0 ? normal(diameter, slope, flow).filling() : 0;
  }

  @Override
  public final double capacity(double diameter, double slope, double flow) {
    return fullest(diameter, limits(diameter, flow)).discharge(frictions.of(diameter), slope);
  }

  @Override
  public final double tractiveForce(double diameter, double slope, double flow) {
    return slope > 0 && flow > 0
        ? UNIT_WEIGHT * normal(diameter, slope, flow).hydraulicRadius() * slope
        : 0;
  }

  final WettedSection normal(double diameter, double slope, double flow) {
    return WettedSection.carrying(diameter, frictions.of(diameter), slope, flow);
  }

  /** The flattest slope that keeps a pipe clean, given the one that its least velocity needs. */
  final double cleansing(double diameter, double flow, FlowLimits limits, double forVelocity) {
    double scouring = forVelocity;
    if (limits.minTractiveForce() > 0 && scouring < limits.cleansingSlope()) {
      scouring = Math.max(scouring, forTractiveForce(diameter, limits.cleansingFlow(flow), limits));
    }
    return Math.max(limits.minSlope(), Math.min(scouring, limits.cleansingSlope()));
  }

  private double forTractiveForce(double diameter, double flow, FlowLimits limits) {
    if (flow <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    double radiusBySlope = limits.minTractiveForce() / UNIT_WEIGHT;
    return radiusBySlope
        / WettedSection.shearing(diameter, frictions.of(diameter), radiusBySlope, flow)
            .hydraulicRadius();
  }

  static WettedSection fullest(double diameter, FlowLimits limits) {
    return WettedSection.filledTo(diameter, limits.maxFilling());
  }
}

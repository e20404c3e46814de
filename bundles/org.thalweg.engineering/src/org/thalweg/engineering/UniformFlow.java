package org.thalweg.engineering;

/** What the kinds of hydraulics share: depth and capacity in steady, uniform flow. */
abstract class UniformFlow implements Hydraulics {
  final Friction friction;
  private final FlowLimits.Table table;

  UniformFlow(Friction friction, FlowLimits.Table table) {
    this.friction = friction;
    this.table = table;
  }

  @Override
  public final FlowLimits limits(double diameter, double flow) {
    return table.of(diameter, flow);
  }

  @Override
  public final double filling(double diameter, double slope, double flow) {
    return flow > 0 ? WettedSection.carrying(diameter, friction, slope, flow).filling() : 0;
  }

  @Override
  public final double capacity(double diameter, double slope, double flow) {
    return fullest(diameter, limits(diameter, flow)).discharge(friction, slope);
  }

  static WettedSection fullest(double diameter, FlowLimits limits) {
    return WettedSection.filledTo(diameter, limits.maxFilling());
  }
}

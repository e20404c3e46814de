package org.thalweg.engineering;

import java.util.Set;
import java.util.function.DoubleFunction;

/**
 * How a rule set judges the flow in a circular pipe, in SI units. The checker asks what happens at
 * a given slope; solvers ask only for {@link #slopes}. Implementations are immutable.
 */
public interface Hydraulics {
  /** Velocity is that of the pipe running full, whatever it carries. */
  static Hydraulics fullBore(Friction friction, FlowLimits.Table limits) {
    return new FullBoreHydraulics(diameter -> friction, limits);
  }

  /** The same with a roughness for each size, such as {@link PipeCatalogue#friction}. */
  static Hydraulics fullBore(Friction.Table frictions, FlowLimits.Table limits) {
    return new FullBoreHydraulics(frictions, limits);
  }

  /** Velocity is that of the design flow at its normal depth. */
  static Hydraulics partFull(Friction friction, FlowLimits.Table limits) {
    return new PartFullHydraulics(diameter -> friction, limits);
  }

  /** The same with a roughness for each size, such as {@link PipeCatalogue#friction}. */
  static Hydraulics partFull(Friction.Table frictions, FlowLimits.Table limits) {
    return new PartFullHydraulics(frictions, limits);
  }

  /** The law of flow in a pipe of this size. */
  Friction friction(double diameter);

  FlowLimits limits(double diameter, double flow);

  /** The velocity that the limits apply to; 0 in a pipe that does not fall. */
  double velocity(double diameter, double slope, double flow);

  /** The normal depth over the diameter; 1 in a pipe that cannot carry the flow. */
  double filling(double diameter, double slope, double flow);

  /** The most that the pipe carries within the filling that is allowed at this design flow. */
  double capacity(double diameter, double slope, double flow);

  /** The mean shear on the wall, in pascals, of a flow at its normal depth. */
  double tractiveForce(double diameter, double slope, double flow);

  /** These hydraulics with some limits passed over: see {@link FlowLimits#without}. */
  Hydraulics without(Set<Limit> waived);

  /** The slopes at which the pipe keeps every limit. */
  SlopeRange slopes(double diameter, double flow);

  /** The slopes of one size as a function of the flow, for solvers that ask very often. */
  default DoubleFunction<SlopeRange> slopesOf(double diameter) {
    return flow -> slopes(diameter, flow);
  }
}

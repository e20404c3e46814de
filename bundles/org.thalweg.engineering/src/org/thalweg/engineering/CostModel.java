package org.thalweg.engineering;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The prices of a rule set, in its own currency. Diameters and depths are metres, depths are to the
 * invert, and flows are cubic metres a second. Implementations are immutable, and quick: a search
 * asks millions of times, from several threads.
 *
 * <p>A price is never negative or NaN. It may be asked for any size and depth, also those that the
 * rules forbid.
 */
public interface CostModel {
  /** A metre of pipe, bought and laid, at the mean of its two end depths. */
  double pipePerMetre(double diameter, double meanDepth);

  /** The price of a metre of one size as a function of depth, for solvers that ask very often. */
  default DoubleUnaryOperator pipePerMetreOf(double diameter) {
    return meanDepth -> pipePerMetre(diameter, meanDepth);
  }

  /** The part of {@link #pipePerMetre} that is the pipe itself. The rest counts as excavation. */
  default double materialPerMetre(double diameter) {
    return pipePerMetre(diameter, 0);
  }

  /** A manhole or an outfall, by its largest pipe and the depth of its lowest invert. */
  double manhole(double diameter, double depth);

  /**
   * The depths, rising, at which the price of a pipe steps. A bill of quantities measures in these
   * bands, or in round ones if there are none.
   */
  default List<Double> pipeDepthSteps() {
    return List.of();
  }

  /** The same for manholes. */
  default List<Double> manholeDepthSteps() {
    return List.of();
  }

  /** What a lift station costs on top of its manhole, by the flow in its leaving pipe. */
  double liftStation(double flow);

  /**
   * Whether no price ever falls as the depth or the diameter grows. Only then is the highest legal
   * level always the cheapest, which solvers rely on to call a design optimal.
   */
  default boolean neverFallsWithDepth() {
    return true;
  }
}

package org.thalweg.design.dp;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.SlopeRange;
import org.thalweg.planning.design.LevelWindow;
import org.thalweg.planning.design.PipeSpec;

/** One diameter, with what the rules say of it worked out ahead. Immutable. */
final class Size {
  final double diameter;
  private final RuleSet rules;
  private final DoubleFunction<SlopeRange> slopes;
  private final DoubleUnaryOperator perMetre;

  Size(RuleSet rules, double diameter) {
    this.rules = rules;
    this.diameter = diameter;
    slopes = rules.slopesOf(diameter);
    perMetre = rules.costs().pipePerMetreOf(diameter);
  }

  LevelWindow window(PipeSpec pipe) {
    return LevelWindow.of(rules, pipe, diameter, slopes.apply(pipe.flow()));
  }

  double pipeCost(PipeSpec pipe, double up, double down) {
    double depth = (pipe.groundUp() - up + pipe.groundDown() - down) / 2;
    return pipe.isExisting() ? 0 : pipe.length() * perMetre.applyAsDouble(depth);
  }

  /** The pipe and its manhole, were they as shallow as the rules allow. */
  double leastCost(PipeSpec pipe) {
    double depth = rules.leastDepth(diameter);
    double up = pipe.groundUp() - depth;
    return pipeCost(pipe, up, pipe.groundDown() - depth) + manholeCost(pipe, up);
  }

  /** The manhole of a lift station that feeds the pipe by gravity, and the energy to empty it. */
  double wellCost(PipeSpec pipe, double floor) {
    return manholeCost(pipe, floor)
        + rules.upkeep().energy(pipe.flow(), pipe.groundUp() - rules.minCover() - floor);
  }

  /** The manhole at a pipe's upstream end, by its lowest invert. */
  double manholeCost(PipeSpec pipe, double floor) {
    return pipe.isManholeExisting() ? 0 : rules.costs().manhole(diameter, pipe.groundUp() - floor);
  }
}

package org.thalweg.engineering;

import java.util.function.DoubleUnaryOperator;

/** Capital prices with the present value of maintenance added. */
record LifetimeCosts(CostModel capital, Upkeep upkeep) implements CostModel {
  @Override
  public double pipePerMetre(double diameter, double meanDepth) {
    return capital.pipePerMetre(diameter, meanDepth) + upkeep.metre();
  }

  @Override
  public DoubleUnaryOperator pipePerMetreOf(double diameter) {
    DoubleUnaryOperator built = capital.pipePerMetreOf(diameter);
    return meanDepth -> built.applyAsDouble(meanDepth) + upkeep.metre();
  }

  @Override
  public double materialPerMetre(double diameter) {
    return capital.materialPerMetre(diameter);
  }

  @Override
  public double manhole(double diameter, double depth) {
    return capital.manhole(diameter, depth) + upkeep.manhole();
  }

  @Override
  public double liftStation(double flow) {
    return capital.liftStation(flow) + upkeep.liftStation();
  }

  @Override
  public boolean neverFallsWithDepth() {
    return capital.neverFallsWithDepth();
  }
}

package org.thalweg.engineering.extensions;

import java.util.List;
import org.thalweg.engineering.CostModel;

/** A plug-in's prices. One that is no price stops the run, and does not corrupt a search. */
record CheckedCosts(CostModel costs, Guard guard) implements CostModel {
  @Override
  public double pipePerMetre(double diameter, double meanDepth) {
    return guard.amount(
        "the price of a metre of pipe",
        Math.min(diameter, meanDepth),
        () -> costs.pipePerMetre(diameter, meanDepth));
  }

  @Override
  public double materialPerMetre(double diameter) {
    return guard.amount(
        "the price of the material of a pipe", diameter, () -> costs.materialPerMetre(diameter));
  }

  @Override
  public double manhole(double diameter, double depth) {
    return guard.amount(
        "the price of a manhole", Math.min(diameter, depth), () -> costs.manhole(diameter, depth));
  }

  @Override
  public double liftStation(double flow) {
    return guard.amount("the price of a lift station", flow, () -> costs.liftStation(flow));
  }

  @Override
  public List<Double> pipeDepthSteps() {
    return guard.get(costs::pipeDepthSteps);
  }

  @Override
  public List<Double> manholeDepthSteps() {
    return guard.get(costs::manholeDepthSteps);
  }

  @Override
  public boolean neverFallsWithDepth() {
    return guard.get(costs::neverFallsWithDepth);
  }
}

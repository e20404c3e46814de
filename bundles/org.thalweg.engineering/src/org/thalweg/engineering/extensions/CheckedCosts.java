package org.thalweg.engineering.extensions;

import org.thalweg.engineering.CostModel;

/** A plug-in's prices. One that is no price stops the run, and does not corrupt a search. */
record CheckedCosts(CostModel costs, String owner) implements CostModel {
  @Override
  public double pipePerMetre(double diameter, double meanDepth) {
    return price(costs.pipePerMetre(diameter, meanDepth), diameter + meanDepth, "a metre of pipe");
  }

  @Override
  public double materialPerMetre(double diameter) {
    return price(costs.materialPerMetre(diameter), diameter, "the material of a pipe");
  }

  @Override
  public double manhole(double diameter, double depth) {
    return price(costs.manhole(diameter, depth), diameter + depth, "a manhole");
  }

  @Override
  public double liftStation(double flow) {
    return price(costs.liftStation(flow), flow, "a lift station");
  }

  @Override
  public boolean neverFallsWithDepth() {
    return costs.neverFallsWithDepth();
  }

  /** A half-edited plan asks about depths that are no numbers, which is not the model's fault. */
  private double price(double amount, double asked, String item) {
    if (Double.isNaN(amount) && Double.isFinite(asked)) {
      throw new IllegalStateException(owner + " gave no number as the price of " + item);
    }
    return amount;
  }
}

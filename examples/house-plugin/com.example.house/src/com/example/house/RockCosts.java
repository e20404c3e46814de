package com.example.house;

import org.thalweg.engineering.CostModel;
import org.thalweg.engineering.CostModelProvider;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.settings.Settings;

/** Adds the price of breaking rock to any rule set's prices. */
public final class RockCosts implements CostModelProvider {
  /** In metres: how much wider than its pipe a trench is. */
  private static final double WORKING_ROOM = 0.6;

  @Override
  public CostModel costs(RuleSet rules, Settings settings) {
    return new InRock(rules.costs(), settings.number("depth"), settings.number("price"));
  }

  private record InRock(CostModel soil, double rockDepth, double rockPrice) implements CostModel {
    @Override
    public double pipePerMetre(double diameter, double meanDepth) {
      double rock = Math.max(0, meanDepth - rockDepth) * (diameter + WORKING_ROOM);
      return soil.pipePerMetre(diameter, meanDepth) + rock * rockPrice;
    }

    @Override
    public double materialPerMetre(double diameter) {
      return soil.materialPerMetre(diameter);
    }

    @Override
    public double manhole(double diameter, double depth) {
      return soil.manhole(diameter, depth);
    }

    @Override
    public double liftStation(double flow) {
      return soil.liftStation(flow);
    }

    @Override
    public boolean neverFallsWithDepth() {
      return soil.neverFallsWithDepth();
    }
  }
}

package org.thalweg.planning.run;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.thalweg.engineering.CostModel;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.io.InputException;

/**
 * The rules as solvers see them, where the user trades cost for something else. A plan is still
 * priced and checked under its rule set as it stands.
 */
final class Steering {
  private Steering() {}

  private record DearLifts(CostModel prices, double weight) implements CostModel {
    @Override
    public double liftStation(double flow) {
      return weight * prices.liftStation(flow);
    }

    @Override
    public double pipePerMetre(double diameter, double meanDepth) {
      return prices.pipePerMetre(diameter, meanDepth);
    }

    @Override
    public DoubleUnaryOperator pipePerMetreOf(double diameter) {
      return prices.pipePerMetreOf(diameter);
    }

    @Override
    public double materialPerMetre(double diameter) {
      return prices.materialPerMetre(diameter);
    }

    @Override
    public double manhole(double diameter, double depth) {
      return prices.manhole(diameter, depth);
    }

    @Override
    public boolean neverFallsWithDepth() {
      return prices.neverFallsWithDepth();
    }
  }

  static RuleSet apply(RuleSet rules, PlanSettings settings) throws InputException {
    RuleSet.Builder steered = rules.binding().toBuilder();
    if (settings.maxDepth() <= leastDepth(rules)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "The setting %s is %s, but the smallest pipe must lie %s deep. Allow more.",
              PlanSettings.MAX_DEPTH,
              rules.units().level().brief(settings.maxDepth()),
              rules.units().length().format(leastDepth(rules))));
    }
    steered.maxDepth(Math.min(rules.binding().maxDepth(), settings.maxDepth()));
    if (settings.liftWeight() != 1) {
      steered.costs(new DearLifts(rules.capitalCosts(), settings.liftWeight()));
    }
    return steered.build();
  }

  static double leastDepth(RuleSet rules) {
    return rules.leastDepth(rules.diameters().get(0));
  }
}

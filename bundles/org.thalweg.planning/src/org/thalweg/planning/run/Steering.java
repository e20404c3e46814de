package org.thalweg.planning.run;

import java.util.Locale;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.io.InputException;

/**
 * The rules as solvers see them, where the user trades cost for something else. A plan is still
 * priced and checked under its rule set as it stands.
 */
final class Steering {
  private Steering() {}

  static RuleSet apply(RuleSet rules, PlanSettings settings) throws InputException {
    RuleSet.Builder steered = rules.toBuilder();
    if (settings.maxDepth() <= leastDepth(rules)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "The setting %s is %s, but the smallest pipe must lie %.2f m deep. Allow more.",
              PlanSettings.MAX_DEPTH,
              settings.maxDepth(),
              leastDepth(rules)));
    }
    steered.maxDepth(Math.min(rules.maxDepth(), settings.maxDepth()));
    return steered.build();
  }

  static double leastDepth(RuleSet rules) {
    return rules.leastDepth(rules.diameters().get(0));
  }
}

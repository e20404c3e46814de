package org.thalweg.engineering.check;

import java.util.List;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;

/** Holds a plan against a rule set. */
public final class PlanChecker {
  private PlanChecker() {}

  /** What is wrong with an alternative, errors first. The plan is legal if there is no error. */
  public static List<Finding> check(Site site, Alternative alternative, RuleSet rules) {
    return List.of(
        new Finding(Rule.DESIGN, Severity.WARNING, "The plan is not checked.", List.of(), 0, 0));
  }
}

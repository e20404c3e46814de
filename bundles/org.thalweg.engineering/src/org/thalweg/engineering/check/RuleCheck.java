package org.thalweg.engineering.check;

/**
 * A firm's own rule. Contributed through the extension point {@code
 * org.thalweg.engineering.ruleChecks}, it runs after Thalweg's checks on every plan, unless the
 * user turns it off. Solvers do not steer by it.
 */
@FunctionalInterface
public interface RuleCheck {
  /**
   * Reports each breach to the request. It must only read the plan, and be quick, since it runs
   * after every edit. The layout may be half drawn, and the design absent or stale. A new instance
   * serves each call, on any thread. If it throws, or sets anything in the copy of the plan that it
   * is given, the plan gets a finding that says so.
   */
  void check(CheckRequest request);
}

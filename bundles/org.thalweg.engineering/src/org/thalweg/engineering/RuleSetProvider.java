package org.thalweg.engineering;

/** What a plug-in contributes to the extension point {@code org.thalweg.engineering.ruleSets}. */
@FunctionalInterface
public interface RuleSetProvider {
  /**
   * States the rules. The builder already has the extension's id, name and description. To inherit
   * from another rule set, call its provider first.
   */
  void define(RuleSet.Builder rules);
}

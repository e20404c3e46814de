package org.thalweg.engineering;

/**
 * States a standard in Java, in SI units. Contributed through the extension point {@code
 * org.thalweg.engineering.ruleSets}.
 *
 * <p>It is called on any thread, and its rules are kept until the plug-ins change. So it has no
 * settings: figures that users should change belong in a rule file, a cost model or a load model.
 */
@FunctionalInterface
public interface RuleSetProvider {
  /**
   * States the rules. The builder already has the extension's id, name and description. To inherit
   * from another rule set, call its provider first.
   */
  void define(RuleSet.Builder rules);
}

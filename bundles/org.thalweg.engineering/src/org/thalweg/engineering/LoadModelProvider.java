package org.thalweg.engineering;

import org.thalweg.model.io.InputException;
import org.thalweg.model.settings.Settings;

/**
 * Loads that a user can put in the place of any rule set's own. Contributed through the extension
 * point {@code org.thalweg.engineering.loadModels}. Solvers, the checker and every report then use
 * them.
 */
@FunctionalInterface
public interface LoadModelProvider {
  /**
   * The loads for one plan. Called often and from any thread, so it must be quick, and give the
   * same loads for the same arguments.
   *
   * @param rules the rules with their own loads, on which a model may build
   * @throws InputException if it does not suit these rules; the message is shown to the user
   */
  Loads loads(RuleSet rules, Settings settings) throws InputException;
}

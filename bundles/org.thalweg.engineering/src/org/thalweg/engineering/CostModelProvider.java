package org.thalweg.engineering;

import org.thalweg.model.io.InputException;
import org.thalweg.model.settings.Settings;

/**
 * Prices that a user can put in the place of any rule set's own. Contributed through the extension
 * point {@code org.thalweg.engineering.costModels}. Solvers, the checker and every report then use
 * them.
 */
@FunctionalInterface
public interface CostModelProvider {
  /**
   * The prices for one plan, in the currency of its rules. Called often and from any thread, so it
   * must be quick, and give the same prices for the same arguments.
   *
   * @param rules the rules with their own prices, on which a model may build
   * @throws InputException if it cannot price these rules; the message is shown to the user
   */
  CostModel costs(RuleSet rules, Settings settings) throws InputException;
}

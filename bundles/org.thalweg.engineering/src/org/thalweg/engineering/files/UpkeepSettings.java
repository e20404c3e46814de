package org.thalweg.engineering.files;

import java.math.BigDecimal;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.io.InputException;

/** The settings that make solvers count upkeep as well as capital. */
public final class UpkeepSettings {
  public static final String YEARS = "upkeep-years";
  public static final String DISCOUNT_RATE = "discount-rate";
  public static final int MOST_YEARS = 200;

  /** The greatest discount rate, in percent. */
  public static final int MOST_DISCOUNT = 30;

  /** The discount rate where none is set, in percent. */
  public static final String STANDARD_DISCOUNT = "4";

  private UpkeepSettings() {}

  /** Rules with the two settings applied. A blank one leaves what the rules state. */
  public static RuleSet apply(RuleSet rules, String years, String percent) throws InputException {
    double period = years.isEmpty() ? rules.upkeepYears() : number(years);
    if (!(period >= 0 && period <= MOST_YEARS && period == Math.rint(period))) {
      throw new InputException(
          YEARS + " is '" + years + "'. Give a whole number from 0 to " + MOST_YEARS + ".");
    }
    double stated =
        rules.upkeepYears() > 0 ? 100 * rules.discountRate() : number(STANDARD_DISCOUNT);
    double discount = percent.isEmpty() ? stated : number(percent);
    if (!(discount >= 0 && discount <= MOST_DISCOUNT)) {
      throw new InputException(
          DISCOUNT_RATE
              + " is '"
              + percent
              + "'. Give a percentage from 0 to "
              + MOST_DISCOUNT
              + ".");
    }
    if (period > 0 && rules.upkeepRates().isEmpty()) {
      throw new InputException(
          "The rule set '%s' states no rates of upkeep. Leave %s unset, or choose other rules."
              .formatted(rules.id(), YEARS));
    }
    return years.isEmpty() && (percent.isEmpty() || period == 0)
        ? rules
        : rules.toBuilder().upkeepOver((int) period, discount / 100).build();
  }

  private static double number(String text) {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException notOne) {
      return Double.NaN;
    }
  }
}

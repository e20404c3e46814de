package org.thalweg.cli;

import java.util.Map;
import java.util.Optional;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.files.UpkeepSettings;
import org.thalweg.engineering.text.Figures;
import org.thalweg.engineering.units.Unit;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;
import picocli.CommandLine.Option;

/** The options that make solvers count upkeep as well as capital. */
final class UpkeepOptions {
  @Option(
      names = "--upkeep-years",
      paramLabel = "N",
      description =
          "Also minimises the present value of so many years of maintenance and pumping energy.")
  private Optional<String> years = Optional.empty();

  @Option(
      names = "--discount-rate",
      paramLabel = "PERCENT",
      description =
          "The yearly discount on that upkeep. Default: " + UpkeepSettings.STANDARD_DISCOUNT + ".")
  private Optional<String> discountRate = Optional.empty();

  void addTo(Map<String, String> settings) throws InputException {
    years.ifPresent(value -> settings.put(UpkeepSettings.YEARS, value));
    discountRate.ifPresent(value -> settings.put(UpkeepSettings.DISCOUNT_RATE, value));
    if (discountRate.isPresent() && !settings.containsKey(UpkeepSettings.YEARS)) {
      throw new InputException(
          "--discount-rate has no effect without a period. Add --upkeep-years.");
    }
  }

  /** A present value in words, with its period and rate. */
  static String describe(double upkeep, RuleSet rules) {
    return "%s more: the present value of %s at %s"
        .formatted(
            Unit.money(rules.currency()).format(upkeep),
            Words.count(rules.upkeepYears(), "year"),
            Figures.percent(rules.discountRate()));
  }
}

package org.thalweg.engineering.files;

import static org.thalweg.engineering.files.Measure.SHARE;

import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.UpkeepRates;

/** The keys of what a sewer costs to run. */
final class UpkeepKeys {
  private static final Key PRICED =
      Key.yesNo("priced", "Upkeep is priced", "Whether these rules have rates of upkeep.")
          .orElse("no");
  private static final Need RATES = Need.word(PRICED, "yes");
  private static final Need PUMPS =
      new Need(
          RATES.phrase() + " and " + PumpKeys.LIFTING.phrase(),
          RATES.test().and(PumpKeys.LIFTING.test()));
  private static final Key PERIOD =
      Key.of(
              "period",
              "Period",
              Quantity.of(Measure.YEARS, 0, UpkeepSettings.MOST_YEARS).or("none", 0),
              "Over which solvers count upkeep, unless a plan's settings give another.")
          .orElse("none")
          .onlyWith(RATES);
  private static final Key DISCOUNT =
      Key.of(
              "discount-rate",
              "Discount rate",
              Quantity.of(SHARE, 0, UpkeepSettings.MOST_DISCOUNT),
              "For a year.")
          .orElse(UpkeepSettings.STANDARD_DISCOUNT + " %")
          .onlyWith(Need.some(PERIOD));
  private static final Key PIPE =
      Key.of("pipe", "Pipe", Quantity.of(Measure.PER_LENGTH, 0, 1e9), "Maintenance for a year.")
          .onlyWith(RATES);
  private static final Key MANHOLE =
      Key.of("manhole", "Manhole", PriceKeys.MONEY, "Maintenance for a year.").onlyWith(RATES);
  private static final Key STATION =
      Key.of("lift-station", "Lift station", PriceKeys.MONEY, "Maintenance for a year.")
          .onlyWith(PUMPS);
  private static final Key ENERGY =
      Key.of("energy", "Energy", Quantity.of(Measure.PER_ENERGY, 0, 1e6), "Its price.")
          .onlyWith(PUMPS);
  private static final Key EFFICIENCY =
      Key.of(
              "pump-efficiency",
              "Pump efficiency",
              Quantity.of(SHARE, 5, 100),
              "The share of the energy that reaches the water.")
          .onlyWith(PUMPS);
  private static final Key MEAN_FLOW =
      Key.of(
              "mean-flow",
              "Mean flow",
              Quantity.of(SHARE, 1, 100),
              "Over a year, as a share of the design flow.")
          .onlyWith(PUMPS);
  static final Section SECTION =
      Section.of(
          "upkeep",
          "Upkeep",
          PRICED,
          PERIOD,
          DISCOUNT,
          PIPE,
          MANHOLE,
          STATION,
          ENERGY,
          EFFICIENCY,
          MEAN_FLOW);

  private UpkeepKeys() {}

  static void define(Values values, RuleSet.Builder rules) throws Conflict {
    if (!values.yes(PRICED)) {
      return;
    }
    double years = values.number(PERIOD);
    Conflict.unless(
        years == Math.rint(years), values.cite(PERIOD) + " must be whole years.", PERIOD);
    rules
        .upkeepOver((int) years, values.number(DISCOUNT))
        .upkeepRates(
            UpkeepRates.maintenance(
                    values.number(PIPE), values.number(MANHOLE), values.number(STATION))
                .withEnergy(
                    values.number(ENERGY),
                    values.applies(EFFICIENCY) ? values.number(EFFICIENCY) : 1,
                    values.number(MEAN_FLOW)));
  }
}

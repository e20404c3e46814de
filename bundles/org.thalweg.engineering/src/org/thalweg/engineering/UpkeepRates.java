package org.thalweg.engineering;

import java.util.stream.DoubleStream;

/**
 * What a sewer costs to run, in a rule set's currency.
 *
 * @param perMetre the maintenance of a metre of pipe for a year
 * @param perManhole that of a manhole, valve chamber or outfall
 * @param perLiftStation that of a lift station, on top of its manhole
 * @param energyPrice the price of a kilowatt hour
 * @param pumpEfficiency the share of that energy which reaches the water
 * @param meanFlowShare the mean flow over a year, as a share of the design flow
 */
public record UpkeepRates(
    double perMetre,
    double perManhole,
    double perLiftStation,
    double energyPrice,
    double pumpEfficiency,
    double meanFlowShare) {
  /** Kilonewtons in a cubic metre, and so kilowatts to lift one a second by a metre. */
  private static final double WATER_WEIGHT = 9.81;

  private static final double HOURS_A_YEAR = 8760;

  public UpkeepRates {
    if (!DoubleStream.of(perMetre, perManhole, perLiftStation, energyPrice, meanFlowShare)
        .allMatch(rate -> rate >= 0 && Double.isFinite(rate))) {
      throw new IllegalArgumentException("no rate of upkeep may be negative");
    }
    if (!(pumpEfficiency > 0 && pumpEfficiency <= 1)) {
      throw new IllegalArgumentException("the pump efficiency must be over 0 and at most 1");
    }
  }

  /**
   * The present values of these rates, paid at the end of each year.
   *
   * @param discountRate a share, such as 0.04
   */
  public Upkeep over(int years, double discountRate) {
    double annuity =
        discountRate == 0 ? years : -Math.expm1(-years * Math.log1p(discountRate)) / discountRate;
    double energy = WATER_WEIGHT * meanFlowShare * HOURS_A_YEAR / pumpEfficiency * energyPrice;
    return new Upkeep(
        annuity * perMetre, annuity * perManhole, annuity * perLiftStation, annuity * energy);
  }
}

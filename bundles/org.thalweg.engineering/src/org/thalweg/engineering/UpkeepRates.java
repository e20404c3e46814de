package org.thalweg.engineering;

import java.util.stream.DoubleStream;

/** What a sewer costs to run, in a rule set's currency. */
public final class UpkeepRates {
  /** Kilonewtons in a cubic metre, and so kilowatts to lift one a second by a metre. */
  private static final double WATER_WEIGHT = 9.81;

  private static final double HOURS_A_YEAR = 8760;

  private final double perMetre;
  private final double perManhole;
  private final double perLiftStation;
  private final double energyPrice;
  private final double pumpEfficiency;
  private final double meanFlowShare;

  private UpkeepRates(
      double perMetre,
      double perManhole,
      double perLiftStation,
      double energyPrice,
      double pumpEfficiency,
      double meanFlowShare) {
    if (!DoubleStream.of(perMetre, perManhole, perLiftStation, energyPrice, meanFlowShare)
        .allMatch(rate -> rate >= 0 && Double.isFinite(rate))) {
      throw new IllegalArgumentException("no rate of upkeep may be negative");
    }
    if (!(pumpEfficiency > 0 && pumpEfficiency <= 1)) {
      throw new IllegalArgumentException("the pump efficiency must be over 0 and at most 1");
    }
    this.perMetre = perMetre;
    this.perManhole = perManhole;
    this.perLiftStation = perLiftStation;
    this.energyPrice = energyPrice;
    this.pumpEfficiency = pumpEfficiency;
    this.meanFlowShare = meanFlowShare;
  }

  /** The rates of maintenance for a year, with energy for nothing. */
  public static UpkeepRates maintenance(double perMetre, double perManhole, double perLiftStation) {
    return new UpkeepRates(perMetre, perManhole, perLiftStation, 0, 1, 0);
  }

  public UpkeepRates withEnergy(double price, double efficiency, double meanShare) {
    return new UpkeepRates(perMetre, perManhole, perLiftStation, price, efficiency, meanShare);
  }

  /** The maintenance of a metre of pipe for a year. */
  public double perMetre() {
    return perMetre;
  }

  /** The maintenance of a manhole, valve chamber or outfall for a year. */
  public double perManhole() {
    return perManhole;
  }

  /** The maintenance of a lift station for a year, on top of its manhole. */
  public double perLiftStation() {
    return perLiftStation;
  }

  /** The price of a kilowatt hour. */
  public double energyPrice() {
    return energyPrice;
  }

  /** The share of the energy bought that reaches the water. */
  public double pumpEfficiency() {
    return pumpEfficiency;
  }

  /** The mean flow over a year, as a share of the design flow. */
  public double meanFlowShare() {
    return meanFlowShare;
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

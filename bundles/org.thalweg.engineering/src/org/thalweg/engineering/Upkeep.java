package org.thalweg.engineering;

/**
 * The present values of running each part of a sewer for a period.
 *
 * @param pumping that of the energy for a design flow of 1 m³/s against 1 m of head
 */
public record Upkeep(double metre, double manhole, double liftStation, double pumping) {
  /** Only capital counts. */
  public static final Upkeep NONE = new Upkeep(0, 0, 0, 0);

  public boolean isCounted() {
    return metre + manhole + liftStation + pumping > 0;
  }

  /** The energy of a lift station, by its design flow and its head in metres. */
  public double energy(double flow, double head) {
    return head > 0 ? pumping * flow * head : 0;
  }
}

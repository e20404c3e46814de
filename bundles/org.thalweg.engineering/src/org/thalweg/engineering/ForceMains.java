package org.thalweg.engineering;

import java.util.Comparator;
import java.util.List;

/**
 * The rules and prices of pipes that run full under pressure from a lift station. SI units.
 *
 * @param sizes the catalogue, which is kept smallest first
 * @param minVelocity the pumps deliver at least enough for this, whatever flows in
 * @param roughness the Hazen-Williams coefficient C
 * @param maxHead the most that one station may pump against: static head and friction
 * @param valveChamber the price of a chamber along a main, in place of a manhole's
 */
public record ForceMains(
    List<Size> sizes,
    double minVelocity,
    double maxVelocity,
    double roughness,
    double maxHead,
    double valveChamber) {
  private static final double SAME_SIZE = 1e-6;

  /** A bore, and the price of a metre of it without the digging. */
  public record Size(double diameter, double price) {}

  public ForceMains {
    sizes = sizes.stream().sorted(Comparator.comparingDouble(Size::diameter)).toList();
    if (sizes.isEmpty() || !(sizes.get(0).diameter() > 0)) {
      throw new IllegalArgumentException("the sizes of force mains must be given, all over 0");
    }
    if (!(minVelocity >= 0 && maxVelocity > minVelocity && roughness > 0 && maxHead > 0)) {
      throw new IllegalArgumentException(
          "force mains need a range of velocities, and a roughness and a greatest head over 0");
    }
  }

  /** The bores, smallest first. */
  public List<Double> diameters() {
    return sizes.stream().map(Size::diameter).toList();
  }

  /** What a main carries while its pumps run: the inflow, or what the least velocity needs. */
  public double pumpRate(double diameter, double inflow) {
    return Math.max(inflow, minVelocity * area(diameter));
  }

  /** The velocity at the pump rate. */
  public double velocity(double diameter, double inflow) {
    return pumpRate(diameter, inflow) / area(diameter);
  }

  /** The head lost in each metre at the pump rate, by Hazen and Williams's formula in SI units. */
  public double frictionSlope(double diameter, double inflow) {
    return 10.67
        * Math.pow(pumpRate(diameter, inflow) / roughness, 1.852)
        / Math.pow(diameter, 4.87);
  }

  /** A metre of pipe, not laid. A size outside the catalogue is priced as the next one up. */
  public double materialPerMetre(double diameter) {
    int size = 0;
    while (size < sizes.size() - 1 && sizes.get(size).diameter() < diameter - SAME_SIZE) {
      size++;
    }
    return sizes.get(size).price();
  }

  /** A metre of main, laid. All but the pipe itself costs what it does for a gravity sewer. */
  public double pipePerMetre(CostModel costs, double diameter, double meanDepth) {
    return materialPerMetre(diameter)
        + costs.pipePerMetre(diameter, meanDepth)
        - costs.materialPerMetre(diameter);
  }

  private static double area(double diameter) {
    return Math.PI * diameter * diameter / 4;
  }
}

package org.thalweg.engineering;

import java.util.Comparator;
import java.util.List;

/** The rules and prices of pipes that run full under pressure from a lift station. SI units. */
public final class ForceMains {
  private static final double SAME_SIZE = 1e-6;
  private static final double USUAL_ROUGHNESS = 120;

  /** A bore, and the price of a metre of it without the digging. */
  public record Size(double diameter, double price) {}

  private final List<Size> sizes;
  private final double minVelocity;
  private final double maxVelocity;
  private final double roughness;
  private final double maxHead;
  private final double valveChamber;

  private ForceMains(
      List<Size> sizes,
      double minVelocity,
      double maxVelocity,
      double roughness,
      double maxHead,
      double valveChamber) {
    if (sizes.isEmpty() || !sizes.stream().allMatch(size -> size.diameter() > 0)) {
      throw new IllegalArgumentException("the sizes of force mains must be given, all over 0");
    }
    if (!(minVelocity >= 0 && maxVelocity > minVelocity && roughness > 0 && maxHead > 0)) {
      throw new IllegalArgumentException(
          "force mains need a range of velocities, and a roughness and a greatest head over 0");
    }
    this.sizes = sizes.stream().sorted(Comparator.comparingDouble(Size::diameter)).toList();
    this.minVelocity = minVelocity;
    this.maxVelocity = maxVelocity;
    this.roughness = roughness;
    this.maxHead = maxHead;
    this.valveChamber = valveChamber;
  }

  /** Mains of some sizes, with C = 120, no limit of velocity or head, and chambers for nothing. */
  public static ForceMains of(List<Size> sizes) {
    return new ForceMains(
        sizes, 0, Double.POSITIVE_INFINITY, USUAL_ROUGHNESS, Double.POSITIVE_INFINITY, 0);
  }

  public ForceMains withVelocities(double least, double greatest) {
    return new ForceMains(sizes, least, greatest, roughness, maxHead, valveChamber);
  }

  public ForceMains withRoughness(double coefficient) {
    return new ForceMains(sizes, minVelocity, maxVelocity, coefficient, maxHead, valveChamber);
  }

  public ForceMains withMaxHead(double head) {
    return new ForceMains(sizes, minVelocity, maxVelocity, roughness, head, valveChamber);
  }

  public ForceMains withValveChamber(double price) {
    return new ForceMains(sizes, minVelocity, maxVelocity, roughness, maxHead, price);
  }

  /** The catalogue, smallest first. */
  public List<Size> sizes() {
    return sizes;
  }

  /** The pumps deliver at least enough for this, whatever flows in. */
  public double minVelocity() {
    return minVelocity;
  }

  public double maxVelocity() {
    return maxVelocity;
  }

  /** The Hazen-Williams coefficient C. */
  public double roughness() {
    return roughness;
  }

  /** The most that one station may pump against: static head and friction. */
  public double maxHead() {
    return maxHead;
  }

  /** The price of a chamber along a main, in place of a manhole's. */
  public double valveChamber() {
    return valveChamber;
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

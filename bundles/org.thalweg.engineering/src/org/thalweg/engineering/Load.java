package org.thalweg.engineering;

/**
 * What drains to a pipe: either what it collects itself, or that and all upstream. Immutable. Areas
 * are square metres, flows cubic metres a second, and times seconds. Start from {@link #NONE}.
 */
public final class Load {
  public static final Load NONE = new Load(0, 0, 0, 0, 0, 0, 0);

  private final double people;
  private final double dwellings;
  private final double sewage;
  private final double steadyFlow;
  private final double area;
  private final double runoffArea;
  private final double travelTime;

  private Load(
      double people,
      double dwellings,
      double sewage,
      double steadyFlow,
      double area,
      double runoffArea,
      double travelTime) {
    this.people = people;
    this.dwellings = dwellings;
    this.sewage = sewage;
    this.steadyFlow = steadyFlow;
    this.area = area;
    this.runoffArea = runoffArea;
    this.travelTime = travelTime;
  }

  public double people() {
    return people;
  }

  public double dwellings() {
    return dwellings;
  }

  /** The mean flow that is still to be peaked. */
  public double sewage() {
    return sewage;
  }

  /** The flow that is not peaked: infiltration and point loads. */
  public double steadyFlow() {
    return steadyFlow;
  }

  /** The land served. */
  public double area() {
    return area;
  }

  /** Each piece of land times its runoff coefficient, summed: the C·A of the rational method. */
  public double runoffArea() {
    return runoffArea;
  }

  /** The longest time that any of it has spent in pipes. It is 0 unless the loads have rainfall. */
  public double travelTime() {
    return travelTime;
  }

  public Load withPeople(double count) {
    return new Load(count, dwellings, sewage, steadyFlow, area, runoffArea, travelTime);
  }

  public Load withDwellings(double count) {
    return new Load(people, count, sewage, steadyFlow, area, runoffArea, travelTime);
  }

  public Load withSewage(double flow) {
    return new Load(people, dwellings, flow, steadyFlow, area, runoffArea, travelTime);
  }

  public Load withSteadyFlow(double flow) {
    return new Load(people, dwellings, sewage, flow, area, runoffArea, travelTime);
  }

  public Load withArea(double served) {
    return new Load(people, dwellings, sewage, steadyFlow, served, runoffArea, travelTime);
  }

  public Load withRunoffArea(double weighted) {
    return new Load(people, dwellings, sewage, steadyFlow, area, weighted, travelTime);
  }

  /** This load, once it has run on for so many more seconds. */
  public Load after(double seconds) {
    return new Load(people, dwellings, sewage, steadyFlow, area, runoffArea, travelTime + seconds);
  }

  /** Two loads that meet. Their amounts add up, and the longer travel time holds. */
  public Load plus(Load other) {
    return new Load(
        people + other.people,
        dwellings + other.dwellings,
        sewage + other.sewage,
        steadyFlow + other.steadyFlow,
        area + other.area,
        runoffArea + other.runoffArea,
        Math.max(travelTime, other.travelTime));
  }

  /** A share of each amount, with the same travel time. */
  public Load times(double share) {
    return new Load(
        people * share,
        dwellings * share,
        sewage * share,
        steadyFlow * share,
        area * share,
        runoffArea * share,
        travelTime);
  }
}

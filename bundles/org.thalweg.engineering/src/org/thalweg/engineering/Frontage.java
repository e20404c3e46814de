package org.thalweg.engineering;

import java.util.Optional;

/**
 * What lies along one pipe, and is nearer to it than to any other. Immutable. Lengths are metres in
 * the site's plane, and areas square metres. While a search prices layouts, a pipe has its share by
 * length of its street's frontage, and the place of the street's middle.
 */
public final class Frontage {
  private final double length;
  private final double x;
  private final double y;
  private final Optional<Load> buildings;
  private final Land land;

  private record Land(double area, double road, Load zoned) {
    static final Land NONE = new Land(0, 0, Load.NONE);
  }

  private Frontage(double length, double x, double y, Optional<Load> buildings, Land land) {
    this.length = length;
    this.x = x;
    this.y = y;
    this.buildings = buildings;
    this.land = land;
  }

  /** A pipe at the origin, with no land, on a site whose buildings are not known. */
  public static Frontage of(double length) {
    return new Frontage(length, 0, 0, Optional.empty(), Land.NONE);
  }

  /** This frontage, with the middle of its pipe at a place. */
  public Frontage at(double middleX, double middleY) {
    return new Frontage(length, middleX, middleY, buildings, land);
  }

  public Frontage withBuildings(Load theirs) {
    return new Frontage(length, x, y, Optional.of(theirs), land);
  }

  /** Sets {@link #area}, {@link #roadArea} and {@link #zoned}. */
  public Frontage withCatchment(double area, double roadArea, Load zoned) {
    return new Frontage(length, x, y, buildings, new Land(area, roadArea, zoned));
  }

  /** A stretch of this frontage, with its share by length of all that lies along it. */
  public Frontage stretch(double metres) {
    double share = length > 0 ? metres / length : 0;
    Optional<Load> some =
        buildings.isPresent() ? Optional.of(buildings.get().times(share)) : buildings;
    return new Frontage(
        metres,
        x,
        y,
        some,
        land.area == 0
            ? land
            : new Land(land.area * share, land.road * share, land.zoned.times(share)));
  }

  /** The horizontal length of the pipe. */
  public double length() {
    return length;
  }

  /** Of the middle of the pipe. */
  public double x() {
    return x;
  }

  /** Of the middle of the pipe. */
  public double y() {
    return y;
  }

  /**
   * The people, dwellings and sewage of the buildings here. Each building is counted in only one of
   * the three. Empty if the site has no buildings at all, so that a density must serve.
   */
  public Optional<Load> buildings() {
    return buildings;
  }

  /** The whole catchment; 0 unless the loads ask for one by {@link Loads#catchmentWidth}. */
  public double area() {
    return land.area;
  }

  /** The part of the catchment that is road, and is not zoned. */
  public double roadArea() {
    return land.road;
  }

  /** The area and the runoff area of the part that the site gives runoff coefficients for. */
  public Load zoned() {
    return land.zoned;
  }
}

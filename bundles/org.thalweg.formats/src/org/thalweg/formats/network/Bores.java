package org.thalweg.formats.network;

/** The diameters of circular pipes that carry as much as other sections do, when both are full. */
public final class Bores {
  public static final String REMARK =
      "took pipes that are not circular for circular ones of the same capacity";

  private Bores() {}

  public static double ofRectangle(double height, double width) {
    return of(height * width, 2 * (height + width));
  }

  /** The perimeter is Ramanujan's approximation. */
  public static double ofEllipse(double height, double width) {
    double a = height / 2;
    double b = width / 2;
    return of(Math.PI * a * b, Math.PI * (3 * (a + b) - Math.sqrt((3 * a + b) * (a + 3 * b))));
  }

  /** The standard egg, which is two thirds as wide as it is high. */
  public static double ofEgg(double height) {
    return of(0.5105 * height * height, 2.643 * height);
  }

  /** Of several equal pipes side by side. */
  public static double ofBarrels(double diameter, double barrels) {
    return diameter * Math.pow(barrels, 3.0 / 8);
  }

  /** By Manning's equation, capacity goes with the area times the hydraulic radius to the 2/3. */
  private static double of(double area, double perimeter) {
    double conveyance = area * Math.pow(area / perimeter, 2.0 / 3);
    return Math.pow(conveyance * Math.pow(4, 5.0 / 3) / Math.PI, 3.0 / 8);
  }
}

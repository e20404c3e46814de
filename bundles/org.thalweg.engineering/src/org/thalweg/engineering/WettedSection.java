package org.thalweg.engineering;

import java.util.function.Predicate;

/**
 * The water in a circular pipe.
 *
 * @param angle what the surface subtends at the centre: 0 when dry, 2 pi when full
 */
record WettedSection(double diameter, double angle) {
  private static final double GRAVITY = 9.81;
  private static final double FULL = 2 * Math.PI;

  /** Discharge grows with depth up to this angle, 94% full, and falls beyond it. */
  private static final double MOST_DISCHARGE = 5.2781;

  private static final int HALVINGS = 44;
  private static final int NEWTON_STEPS = 4;

  /** Below this angle the first guess is as good as rounding allows. */
  private static final double SLIVER = 1e-3;

  static WettedSection filledTo(double diameter, double filling) {
    return new WettedSection(diameter, filling >= 1 ? FULL : 2 * Math.acos(1 - 2 * filling));
  }

  /** The section of this area, or the full one if the pipe is too small. */
  static WettedSection ofArea(double diameter, double area) {
    double target = 8 * area / (diameter * diameter);
    if (target >= FULL) {
      return new WettedSection(diameter, FULL);
    }
    // The dry part of a pipe over half full is a segment too, and Newton's method suits the
    // smaller.
    double segment = Math.min(target, FULL - target);
    double angle = Math.cbrt(6 * segment);
    for (int i = 0; i < NEWTON_STEPS && angle > SLIVER; i++) {
      angle -= (angle - Math.sin(angle) - segment) / (1 - Math.cos(angle));
    }
    return new WettedSection(diameter, segment == target ? angle : FULL - angle);
  }

  /** The section in which a flow has this product of hydraulic radius and slope. */
  static WettedSection shearing(
      double diameter, Friction friction, double radiusBySlope, double flow) {
    return lowest(
        diameter,
        FULL,
        section -> section.discharge(friction, radiusBySlope / section.hydraulicRadius()) >= flow);
  }

  /** The section at normal depth, or the full one if no depth carries the flow. */
  static WettedSection carrying(double diameter, Friction friction, double slope, double flow) {
    return new WettedSection(diameter, MOST_DISCHARGE).discharge(friction, slope) < flow
        ? new WettedSection(diameter, FULL)
        : lowest(diameter, MOST_DISCHARGE, section -> section.discharge(friction, slope) >= flow);
  }

  /** The section at critical depth, where the flow has the least energy. */
  static WettedSection critical(double diameter, double flow) {
    return lowest(
        diameter,
        FULL,
        section -> GRAVITY * Math.pow(section.area(), 3) >= flow * flow * section.width());
  }

  /** The depth and the velocity head together. */
  double energy(double flow) {
    double velocity = flow / area();
    return filling() * diameter + velocity * velocity / (2 * GRAVITY);
  }

  private double width() {
    return diameter * Math.sin(angle / 2);
  }

  double area() {
    return diameter * diameter / 8 * (angle == FULL ? FULL : angle - Math.sin(angle));
  }

  double hydraulicRadius() {
    return area() / (angle * diameter / 2);
  }

  double filling() {
    return (1 - Math.cos(angle / 2)) / 2;
  }

  double discharge(Friction friction, double slope) {
    return slope > 0 ? area() * friction.velocity(hydraulicRadius(), slope) : 0;
  }

  /** The slope at which a flow fills exactly this section. */
  double slopeFor(Friction friction, double flow) {
    return friction.slope(hydraulicRadius(), flow / area());
  }

  private static WettedSection lowest(
      double diameter, double widest, Predicate<WettedSection> isEnough) {
    double low = 0;
    double high = widest;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (isEnough.test(new WettedSection(diameter, middle))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return new WettedSection(diameter, high);
  }
}

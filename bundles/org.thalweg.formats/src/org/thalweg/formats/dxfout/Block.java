package org.thalweg.formats.dxfout;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** The symbols of the drawing. Each is defined about the origin, with a radius of about 1. */
enum Block {
  MANHOLE(1),
  OUTFALL(2),
  LIFT_STATION(2),
  FLOW_ARROW(1.6);

  /** The hidden attributes of every symbol but the arrow, for CAD's data extraction. */
  static final List<String> ATTRIBUTES = List.of("ID", "GROUND", "INVERT");

  private final double millimetres;

  Block(double millimetres) {
    this.millimetres = millimetres;
  }

  /** Its radius on paper. */
  double millimetres() {
    return millimetres;
  }

  boolean hasAttributes() {
    return this != FLOW_ARROW;
  }

  void draw(Entities pen) {
    switch (this) {
      case MANHOLE -> pen.circle(Layer.ZERO, new Coordinate(0, 0), 1);
      case OUTFALL -> {
        pen.circle(Layer.ZERO, new Coordinate(0, 0), 1);
        pen.triangle(Layer.ZERO, at(0, -0.8), at(0.69, 0.4), at(-0.69, 0.4));
      }
      case LIFT_STATION -> {
        pen.polyline(
            Layer.ZERO, at(-0.8, -0.8), at(0.8, -0.8), at(0.8, 0.8), at(-0.8, 0.8), at(-0.8, -0.8));
        pen.triangle(Layer.ZERO, at(0, 0.6), at(-0.6, -0.5), at(0.6, -0.5));
      }
      default -> pen.triangle(Layer.ZERO, at(1, 0), at(-1, 0.5), at(-1, -0.5));
    }
    if (hasAttributes()) {
      ATTRIBUTES.forEach(pen::defineAttribute);
    }
  }

  private static Coordinate at(double x, double y) {
    return new Coordinate(x, y);
  }
}

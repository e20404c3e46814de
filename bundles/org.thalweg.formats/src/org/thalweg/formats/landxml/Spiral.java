package org.thalweg.formats.landxml;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.Arcs;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.formats.xml.XmlElement;
import org.thalweg.model.io.InputException;

/** A transition curve, whose curvature goes from one value to another along its length. */
final class Spiral {
  private static final int STEPS = 32;

  /** How far the chord that its radii and length give may differ from that of its ends. */
  private static final double MISFIT = 0.02;

  private final XmlElement element;
  private final double length;
  private final double startCurvature;
  private final double endCurvature;

  /** The integral of the share of the change in curvature, over the share of the length. */
  private final DoubleUnaryOperator transition;

  private Spiral(XmlElement element) throws InputException {
    this.element = element;
    length = element.number("length");
    startCurvature = turn(element) * curvature("radiusStart");
    endCurvature = turn(element) * curvature("radiusEnd");
    transition = transition(element.attribute("spiType").orElse(""));
  }

  static Spiral of(XmlElement element) throws InputException {
    return new Spiral(element);
  }

  /** 1 for an element that turns left, and -1 for one that turns right. */
  static int turn(XmlElement element) throws InputException {
    String rotation = element.requiredAttribute("rot");
    if (!rotation.matches("(?i)c?cw")) {
      throw element.fault("rot is " + Words.quote(rotation) + ". Give cw or ccw.");
    }
    return rotation.equalsIgnoreCase("ccw") ? 1 : -1;
  }

  /**
   * Its shape is turned and scaled on to its ends, so the file's unit of angles does not matter.
   */
  Coordinate[] between(Coordinate start, Coordinate end, Arcs arcs) throws InputException {
    if (length == 0 || start.equals2D(end)) {
      return new Coordinate[] {start, end};
    }
    Coordinate tip = local(1);
    double scale = start.distance(end) / Math.hypot(tip.x, tip.y);
    if (!(Math.abs(scale - 1) < MISFIT)) {
      throw element.fault(
          "the Spiral's length and radii do not fit its ends. Export the alignment again.");
    }
    double angle = Math.atan2(end.y - start.y, end.x - start.x) - Math.atan2(tip.y, tip.x);
    double cos = scale * Math.cos(angle);
    double sin = scale * Math.sin(angle);
    Coordinate[] vertices =
        arcs.along(
            share -> {
              Coordinate at = local(share);
              return new Coordinate(
                  start.x + cos * at.x - sin * at.y, start.y + sin * at.x + cos * at.y);
            },
            0,
            1);
    vertices[0] = start;
    vertices[vertices.length - 1] = end;
    return vertices;
  }

  /**
   * The point at a share of its length if it set out from the origin along x, by Simpson's rule.
   */
  private Coordinate local(double share) {
    double x = 0;
    double y = 0;
    for (int i = 0; i <= STEPS; i++) {
      double t = share * i / STEPS;
      double heading =
          length
              * (startCurvature * t
                  + (endCurvature - startCurvature) * transition.applyAsDouble(t));
      int weight = i == 0 || i == STEPS ? 1 : 2 + 2 * (i % 2);
      x += weight * Math.cos(heading);
      y += weight * Math.sin(heading);
    }
    double step = length * share / STEPS / 3;
    return new Coordinate(step * x, step * y);
  }

  /** A straight end has the radius INF, or in some programs 0 or a huge number. */
  private double curvature(String attribute) throws InputException {
    String text = element.requiredAttribute(attribute);
    double radius = Math.abs(Numbers.parse(text));
    if (Double.isNaN(radius) && !text.matches("(?i)-?inf.*")) {
      throw element.fault(attribute + " is " + Words.quote(text) + ". Give a number, or INF.");
    }
    return radius > 0 ? 1 / radius : 0;
  }

  /** The cubic parabolas and other types are near enough to a clothoid between the same ends. */
  private static DoubleUnaryOperator transition(String type) {
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "bloss" -> t -> t * t * t * (1 - t / 2);
      case "cosine", "sinehalfwave" -> t -> t / 2 - Math.sin(Math.PI * t) / (2 * Math.PI);
      case "sinusoid" -> t -> t * t / 2 + (Math.cos(2 * Math.PI * t) - 1) / (4 * Math.PI * Math.PI);
      case "biquadratic", "biquadraticparabola" ->
          t -> t < 0.5 ? 2 * Math.pow(t, 3) / 3 : t - 0.5 + 2 * Math.pow(1 - t, 3) / 3;
      default -> t -> t * t / 2;
    };
  }
}

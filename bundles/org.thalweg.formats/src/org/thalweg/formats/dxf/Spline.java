package org.thalweg.formats.dxf;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.thalweg.formats.Arcs;
import org.thalweg.formats.dxf.Entity.Malformed;
import org.thalweg.formats.text.Words;

/** A rational B-spline. */
final class Spline {
  private static final int KNOT = 40;
  private static final int WEIGHT = 41;
  private static final int DEGREE = 71;
  private static final int HIGHEST_DEGREE = 25;
  private static final int CUBIC = 3;

  private final int degree;
  private final List<Coordinate> controls;
  private final double[] knots;

  /** One for each control point, or none if all are equal. */
  private final double[] weights;

  private Spline(int degree, List<Coordinate> controls, double[] knots, double[] weights) {
    this.degree = degree;
    this.controls = controls;
    this.knots = knots;
    this.weights = weights;
  }

  /** Control points count for more than fit points, as in CAD programs. Empty without either. */
  static Optional<Spline> of(Entity entity) throws Malformed {
    List<Coordinate> controls = entity.points(0);
    if (controls.isEmpty()) {
      return ofBeziers(FitPoints.beziers(entity));
    }
    int degree = (int) entity.number(DEGREE, CUBIC);
    if (degree < 1 || degree > HIGHEST_DEGREE || degree >= controls.size()) {
      throw new Malformed(
          "has the degree " + degree + " with " + Words.count(controls.size(), "control point"));
    }
    double[] given = entity.all(KNOT);
    double[] knots = given.length > 0 ? given : evenKnots(degree, controls.size());
    if (knots.length != controls.size() + degree + 1
        || IntStream.range(1, knots.length).anyMatch(i -> knots[i] < knots[i - 1])) {
      throw new Malformed("has knots that do not fit its control points");
    }
    double[] weights = entity.all(WEIGHT);
    if (weights.length > 0 && weights.length != controls.size()
        || Arrays.stream(weights).anyMatch(weight -> weight <= 0)) {
      throw new Malformed("lacks a positive weight for each control point");
    }
    return Optional.of(new Spline(degree, controls, knots, weights));
  }

  private static Optional<Spline> ofBeziers(List<Coordinate> controls) {
    if (controls.isEmpty()) {
      return Optional.empty();
    }
    int pieces = controls.size() / CUBIC;
    double[] knots = new double[controls.size() + CUBIC + 1];
    Arrays.setAll(knots, i -> Math.min(pieces, (i - 1) / CUBIC));
    return Optional.of(new Spline(CUBIC, controls, knots, new double[0]));
  }

  private static double[] evenKnots(int degree, int count) {
    double[] knots = new double[count + degree + 1];
    Arrays.setAll(knots, i -> Math.max(degree, Math.min(count, i)));
    return knots;
  }

  /** The knots at which its pieces start. */
  int[] spans() {
    return IntStream.range(degree, controls.size()).filter(i -> knots[i] < knots[i + 1]).toArray();
  }

  Coordinate[] flatten(int span, Arcs arcs) {
    // A piece of a high degree can bend more often than one call allows for.
    int parts = Math.max(1, degree - 2);
    double step = (knots[span + 1] - knots[span]) / parts;
    CoordinateList vertices = new CoordinateList();
    for (int i = 0; i < parts; i++) {
      double to = i == parts - 1 ? knots[span + 1] : knots[span] + (i + 1) * step;
      vertices.add(arcs.along(t -> at(span, t), knots[span] + i * step, to), false);
    }
    return vertices.toCoordinateArray();
  }

  /** De Boor's algorithm, in homogeneous coordinates. */
  private Coordinate at(int span, double t) {
    double[][] points = new double[degree + 1][];
    for (int j = 0; j <= degree; j++) {
      Coordinate control = controls.get(span - degree + j);
      double weight = weights.length == 0 ? 1 : weights[span - degree + j];
      points[j] = new double[] {weight * control.x, weight * control.y, weight * control.z, weight};
    }
    for (int level = 1; level <= degree; level++) {
      for (int j = degree; j >= level; j--) {
        double from = knots[span - degree + j];
        double share = (t - from) / (knots[span + 1 + j - level] - from);
        for (int axis = 0; axis < points[j].length; axis++) {
          points[j][axis] = (1 - share) * points[j - 1][axis] + share * points[j][axis];
        }
      }
    }
    double[] point = points[degree];
    return new Coordinate(point[0] / point[3], point[1] / point[3], point[2] / point[3]);
  }
}

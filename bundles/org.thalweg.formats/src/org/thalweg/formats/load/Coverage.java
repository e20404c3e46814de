package org.thalweg.formats.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.thalweg.model.StreetDrawing;

/** How much of a street drawing a terrain reaches. */
final class Coverage {
  /** The share that a terrain must reach to be taken without asking. */
  static final double MOST = 0.5;

  private static final int SAMPLES = 500;

  private Coverage() {}

  /** The share of the length of its lines, from 0 to 1. */
  static double of(StreetDrawing drawing, Predicate<Coordinate> reached) {
    Geometry shapes = drawing.getGeometry();
    double step = shapes.getLength() / SAMPLES;
    List<Coordinate> samples = new ArrayList<>();
    double next = step / 2;
    for (Object line : LinearComponentExtracter.getLines(shapes)) {
      Coordinate[] vertices = ((LineString) Objects.requireNonNull(line)).getCoordinates();
      for (int i = 1; i < vertices.length; i++) {
        LineSegment segment = new LineSegment(vertices[i - 1], vertices[i]);
        for (; next < segment.getLength(); next += step) {
          samples.add(segment.pointAlong(next / segment.getLength()));
        }
        next -= segment.getLength();
      }
    }
    return samples.stream().filter(reached).count() / Math.max(1.0, samples.size());
  }
}

package org.thalweg.formats.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.overlayng.RingClipper;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.thalweg.formats.labels.Box;
import org.thalweg.model.Manhole;

/**
 * A window of a page through which the site is seen.
 *
 * @param centre the point of the site in the middle of the window
 * @param heading the direction of the site, anticlockwise from east, that points to the right
 */
record View(Envelope window, Coordinate centre, double heading, Scale scale) {
  /** Detail smaller than this, in units of the drawing, is left out. */
  private static final double UNSEEN = 0.15;

  Coordinate at(Coordinate place) {
    double east = (place.x - centre.x) * scale.unitsPerMetre();
    double north = (place.y - centre.y) * scale.unitsPerMetre();
    return new Box(window.centre(), 0, 0, heading).at(east, -north);
  }

  Coordinate at(Manhole manhole) {
    return at(new Coordinate(manhole.getX(), manhole.getY()));
  }

  Coordinate[] at(Coordinate[] places) {
    return Stream.of(places).map(this::at).toArray(Coordinate[]::new);
  }

  /** Whether a point of the page is in the window. */
  boolean shows(Coordinate point) {
    return window.contains(point);
  }

  /** A box of the site that holds all that is seen, and a little more. */
  Envelope ground() {
    double cos = Math.abs(Math.cos(heading));
    double sin = Math.abs(Math.sin(heading));
    double metres = 0.52 / scale.unitsPerMetre();
    Envelope ground = new Envelope(centre);
    ground.expandBy(
        metres * (window.getWidth() * cos + window.getHeight() * sin),
        metres * (window.getWidth() * sin + window.getHeight() * cos));
    return ground;
  }

  /** Closed lines, cut off a little outside the window, on the page. */
  List<Coordinate[]> rings(List<LineString> rings) {
    Envelope ground = ground();
    RingClipper clipper = new RingClipper(ground);
    return rings.stream()
        .filter(ring -> ring.getEnvelopeInternal().intersects(ground))
        .map(ring -> thinned(at(clipper.clip(ring.getCoordinates()))))
        .toList();
  }

  /** The stretches of a shape's lines that pass near it, on the page. */
  List<Coordinate[]> lines(Geometry shape) {
    Envelope ground = ground();
    List<LineString> lines = new ArrayList<>();
    if (shape.getEnvelopeInternal().intersects(ground)) {
      LinearComponentExtracter.getLines(shape, lines, true);
    }
    List<Coordinate[]> stretches = new ArrayList<>();
    for (LineString line : lines) {
      Coordinate[] points = line.getCoordinates();
      int start = 0;
      for (int end = 1; end <= points.length; end++) {
        if (end == points.length || !ground.intersects(points[end - 1], points[end])) {
          if (end - start > 1) {
            stretches.add(thinned(at(Arrays.copyOfRange(points, start, end))));
          }
          start = end;
        }
      }
    }
    return stretches;
  }

  private static Coordinate[] thinned(Coordinate[] line) {
    return line.length < 3
        ? line
        : DouglasPeuckerSimplifier.simplify(new GeometryFactory().createLineString(line), UNSEEN)
            .getCoordinates();
  }
}

package org.thalweg.formats.pdf;

import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.labels.Box;
import org.thalweg.model.Manhole;

/**
 * A window of a page through which the site is seen.
 *
 * @param centre the point of the site in the middle of the window
 * @param heading the direction of the site, anticlockwise from east, that points to the right
 */
record View(Envelope window, Coordinate centre, double heading, Scale scale) {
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
}

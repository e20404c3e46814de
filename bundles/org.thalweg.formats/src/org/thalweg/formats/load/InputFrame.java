package org.thalweg.formats.load;

import java.nio.file.Path;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.formats.crs.Crs;
import org.thalweg.formats.text.Numbers;
import org.thalweg.model.io.InputException;
import org.thalweg.survey.Survey;

/** The street file's own coordinates, in which users give points and expect to hear of them. */
public final class InputFrame {
  private final Path file;
  private final Plane plane;
  private final Envelope extent;

  InputFrame(Path file, Plane plane, Envelope extent) {
    this.file = file;
    this.plane = plane;
    this.extent = extent;
  }

  /** Whether x and y are longitude and latitude. */
  public boolean isGeographic() {
    return plane.isGeographic();
  }

  /** NaN where the projection does not reach. */
  public Coordinate toPlane(double x, double y) {
    Coordinate at = new Coordinate(x, y);
    return isGeographic() && !Crs.fitsGlobe(new Envelope(at))
        ? new Coordinate(Double.NaN, Double.NaN)
        : plane.conversion().toPlane().apply(at);
  }

  public Coordinate fromPlane(double x, double y) {
    return plane.conversion().fromPlane().apply(new Coordinate(x, y));
  }

  Plane plane() {
    return plane;
  }

  Optional<String> planeCrs() {
    return plane.crs().map(Crs::code);
  }

  Coordinate locate(String what, Coordinate given, Geometry streets) throws InputException {
    Coordinate at = toPlane(given.x, given.y);
    double distance = distance(at, streets);
    if (distance <= Survey.LONGEST_OUTLET) {
      return at;
    }
    String where =
        Double.isFinite(distance)
            ? Numbers.distance(distance) + " from the nearest road"
            : "nowhere near the roads";
    String remedy =
        distance(toPlane(given.y, given.x), streets) <= Survey.LONGEST_OUTLET
            ? "Are x and y swapped? "
                + Places.point(new Coordinate(given.y, given.x))
                + " is at the roads."
            : "Put it within "
                + Numbers.distance(Survey.LONGEST_OUTLET)
                + " of one, in the file's own coordinates"
                + (isGeographic() ? ", longitude first" : "")
                + ": the streets span "
                + Places.span(extent)
                + ".";
    throw new InputException(
        file + ": the " + what + " " + Places.point(given) + " is " + where + ". " + remedy);
  }

  private static double distance(Coordinate at, Geometry streets) {
    return at.isValid()
        ? streets.distance(streets.getFactory().createPoint(at))
        : Double.POSITIVE_INFINITY;
  }
}

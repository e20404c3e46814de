package org.thalweg.formats.load;

import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.formats.SourceData.Axes;
import org.thalweg.formats.crs.Conversion;
import org.thalweg.model.StreetDrawing;
import org.thalweg.model.io.InputException;

/**
 * Finds out which coordinate is the easting, where a file does not say, from where the streets lie.
 */
final class AxisOrder {
  /** The way into the site's plane for coordinates with an extent. */
  @FunctionalInterface
  interface Admission {
    Conversion of(Envelope extent) throws InputException;
  }

  private AxisOrder() {}

  /** Swaps x and y in the file's features, if only so do they cover the streets. */
  static void settle(
      Source source, Admission admission, StreetDrawing drawing, List<String> warnings)
      throws InputException {
    Axes axes = source.data().axes();
    Envelope read = Features.extent(source.data().features());
    if (axes == Axes.CERTAIN || read.isNull()) {
      return;
    }
    Envelope swapped = new Envelope(read.getMinY(), read.getMaxY(), read.getMinX(), read.getMaxX());
    double asRead = coverage(read, admission, drawing);
    double ifSwapped = coverage(swapped, admission, drawing);
    boolean swap = isPlainlyBetter(ifSwapped, asRead);
    if (axes == Axes.LIKELY && !swap) {
      return;
    }
    if (!swap && !isPlainlyBetter(asRead, ifSwapped)) {
      throw source.fault(
          "does not say whether northing or easting comes first, and its points, which span %s, %s. State its columns, such as PNEZD, PENZD or ENZ (--terrain-set columns=PNEZD)."
              .formatted(
                  Places.span(read),
                  Math.max(asRead, ifSwapped) < Coverage.MOST
                      ? "miss most of the streets in either order. Check their unit and coordinate system"
                      : "cover the streets in either order"));
    }
    if (swap) {
      source.data().features().forEach(feature -> swap(feature.geometry()));
    }
    warnings.add(
        source.about(
            "is read with %s, since only so do its points cover the streets. If that is wrong, state its columns (--terrain-set columns=%s)."
                .formatted(
                    axes == Axes.LIKELY
                        ? "x as the northing"
                        : swap ? "northing before easting" : "easting before northing",
                    swap ? "PENZD" : "PNEZD")));
  }

  private static boolean isPlainlyBetter(double one, double other) {
    return one >= Coverage.MOST && other < one / 2;
  }

  private static double coverage(Envelope extent, Admission admission, StreetDrawing drawing)
      throws InputException {
    UnaryOperator<Coordinate> back = admission.of(extent).reverse().toPlane();
    // A survey along the middle of a road stops short of its curbs.
    Envelope reach = extent.copy();
    reach.expandBy(extent.maxExtent() / 20);
    return Coverage.of(drawing, at -> reach.contains(back.apply(at)));
  }

  private static void swap(Geometry shape) {
    for (Coordinate vertex : shape.getCoordinates()) {
      vertex.setCoordinate(new Coordinate(vertex.y, vertex.x, vertex.getZ()));
    }
    shape.geometryChanged();
  }
}

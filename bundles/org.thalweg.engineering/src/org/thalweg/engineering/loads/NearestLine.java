package org.thalweg.engineering.loads;

import java.util.List;
import java.util.OptionalInt;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Finds which of some lines is nearest to a point. */
final class NearestLine {
  private final List<Piece> pieces;
  private final HPRtree index = new HPRtree();

  NearestLine(List<Piece> pieces) {
    this.pieces = pieces;
    pieces.forEach(piece -> index.insert(piece.box(0), piece));
    index.build();
  }

  /** The number of the nearest line, unless it is out of reach. */
  OptionalInt within(Coordinate point, double reach) {
    Envelope box = new Envelope(point);
    box.expandBy(reach);
    return among(index.query(box), point, reach * reach);
  }

  /** The same at any distance; empty only if there are no lines. */
  OptionalInt anywhere(Coordinate point) {
    return among(pieces, point, Double.POSITIVE_INFINITY);
  }

  private static OptionalInt among(List<?> candidates, Coordinate point, double limit) {
    int nearest = -1;
    double least = limit;
    for (Object candidate : candidates) {
      if (candidate instanceof Piece piece) {
        double remoteness = piece.remoteness(point.x, point.y);
        if (remoteness < least || remoteness == least && piece.line() < nearest) {
          least = remoteness;
          nearest = piece.line();
        }
      }
    }
    return nearest < 0 ? OptionalInt.empty() : OptionalInt.of(nearest);
  }
}

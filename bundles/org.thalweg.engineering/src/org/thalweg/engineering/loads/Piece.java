package org.thalweg.engineering.loads;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;

/** A straight piece of a numbered line, in the direction of flow. */
record Piece(int line, double x, double y, double dx, double dy) {
  /** Makes what is nearest to a manhole itself go to the pipe that leaves it. In square metres. */
  private static final double TIE = 1e-6;

  /** The pieces that have a length and a place. */
  static List<Piece> of(List<LineString> lines) {
    List<Piece> pieces = new ArrayList<>();
    for (int line = 0; line < lines.size(); line++) {
      Coordinate[] points = lines.get(line).getCoordinates();
      for (int end = 1; end < points.length; end++) {
        Coordinate from = points[end - 1];
        double length = from.distance(points[end]);
        if (length > 0 && Double.isFinite(length)) {
          pieces.add(
              new Piece(line, from.x, from.y, points[end].x - from.x, points[end].y - from.y));
        }
      }
    }
    return pieces;
  }

  Envelope box(double margin) {
    Envelope box = new Envelope(x, x + dx, y, y + dy);
    box.expandBy(margin);
    return box;
  }

  /** The square of the distance to a point, but for the tie. */
  double remoteness(double pointX, double pointY) {
    double east = pointX - x;
    double north = pointY - y;
    double along = (east * dx + north * dy) / (dx * dx + dy * dy);
    along = along < 0 ? 0 : along > 1 ? 1 : along;
    east -= along * dx;
    north -= along * dy;
    return east * east + north * north + TIE * along;
  }
}

package org.thalweg.editor.figures;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.model.query.Arc;

/**
 * A line on the screen that may be curved.
 *
 * @param bulge as in the world, where y is up
 */
record ScreenArc(LineSegment chord, double bulge) {
  /** In points: how far a piece may lie from the arc. */
  private static final double FLATNESS = 0.2;

  private static final int MOST_PIECES = 400;

  /** The chord itself if it is straight. */
  List<LineSegment> pieces() {
    if (bulge == 0) {
      return List.of(chord);
    }
    double rise = Math.abs(bulge) * chord.getLength() / 2;
    int count = (int) Math.min(MOST_PIECES, 1 + Math.sqrt(rise / FLATNESS));
    return IntStream.range(0, count)
        .mapToObj(i -> new LineSegment(pointAt((double) i / count), pointAt((i + 1.0) / count)))
        .toList();
  }

  Coordinate pointAt(double share) {
    return arc().pointAt(share);
  }

  double length() {
    return bulge == 0 ? chord.getLength() : arc().length();
  }

  double distance(Coordinate point) {
    return bulge == 0 ? chord.distance(point) : arc().nearest(point).distance(point);
  }

  /** A straight line for an arrow or a label: it touches the middle of what a pen can see. */
  LineSegment tangent(Pen pen) {
    if (bulge == 0) {
      return pen.clip(chord).orElse(chord);
    }
    List<LineSegment> seen = pieces().stream().flatMap(piece -> pen.clip(piece).stream()).toList();
    if (seen.isEmpty()) {
      return chord;
    }
    Coordinate before = seen.get((seen.size() - 1) / 2).midPoint();
    Coordinate middle = LineSegment.midPoint(before, seen.get(seen.size() / 2).midPoint());
    double share = arc().shareNearest(middle.x, middle.y);
    Coordinate at = pointAt(share);
    double half = seen.stream().mapToDouble(LineSegment::getLength).sum() / 2;
    double x = half * Math.cos(arc().headingAt(share));
    double y = half * Math.sin(arc().headingAt(share));
    return new LineSegment(at.x - x, at.y - y, at.x + x, at.y + y);
  }

  private Arc arc() {
    return Arc.between(chord.p0.x, chord.p0.y, chord.p1.x, chord.p1.y, -bulge);
  }
}

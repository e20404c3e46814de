package org.thalweg.survey.corridor;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.thalweg.model.RepairKind;

/**
 * Joins up streets whose curbs both stop short. An open end that points at a nearby road is carried
 * on to it, but only if the two are not joined some other way: it may be a true dead end.
 */
final class Links {
  private static final double LONGEST = 20;
  private static final double WIDEST = 5;

  /** A link runs on this far into the road at each end. */
  private static final double OVERLAP = 1.5;

  private Links() {}

  /** The strips of road to add, each reported. Their closures are taken off the list. */
  static List<Geometry> between(Geometry corridor, List<Closure> closures, Repairs repairs) {
    List<Geometry> strips = new ArrayList<>();
    if (corridor.getNumGeometries() < 2) {
      return strips;
    }
    List<LineString> rings = new ArrayList<>();
    List<Integer> pieces = new ArrayList<>();
    for (int piece = 0; piece < corridor.getNumGeometries(); piece++) {
      for (LineString ring : Shapes.lines(corridor.getGeometryN(piece))) {
        rings.add(ring);
        pieces.add(piece);
      }
    }
    SegmentIndex edges = new SegmentIndex(rings);
    for (Iterator<Closure> each = closures.iterator(); each.hasNext(); ) {
      Closure closure = each.next();
      // The road lies on the left of its closure.
      LineSegment end =
          new LineSegment(closure.line().getCoordinateN(0), closure.line().getCoordinateN(1));
      List<SegmentIndex.Entry> own = edges.near(end.midPoint(), end.midPoint(), 0.01);
      if (closure.kind() != RepairKind.OPEN_END || own.isEmpty()) {
        continue;
      }
      LineSegment ahead = new LineSegment(end.midPoint(), end.pointAlongOffset(0.5, -LONGEST));
      double length = Double.POSITIVE_INFINITY;
      for (SegmentIndex.Entry hit : edges.near(ahead.p0, ahead.p1, 0)) {
        if (!pieces.get(hit.line()).equals(pieces.get(own.get(0).line()))) {
          length = Math.min(length, ahead.closestPoints(hit.segment())[0].distance(ahead.p0));
        }
      }
      if (length <= LONGEST) {
        each.remove();
        strips.add(strip(end, length));
        repairs.add(
            RepairKind.GAP,
            Shapes.line(ahead.p0, end.pointAlongOffset(0.5, -length)),
            "Carried a road on for %.1f m without curbs, to join the road ahead.",
            length);
      }
    }
    return strips;
  }

  private static Geometry strip(LineSegment end, double length) {
    Coordinate from = end.pointAlongOffset(0.5, OVERLAP);
    Coordinate to = end.pointAlongOffset(0.5, -length - OVERLAP);
    return Shapes.line(from, to)
        .buffer(Math.min(WIDEST, end.getLength()) / 2, 1, BufferParameters.CAP_FLAT);
  }
}

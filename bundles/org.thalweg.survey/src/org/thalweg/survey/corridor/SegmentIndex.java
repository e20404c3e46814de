package org.thalweg.survey.corridor;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the segments of some lines that lie near a place. */
final class SegmentIndex {
  /** A segment, and the position of its line in the list. */
  record Entry(LineSegment segment, int line) {}

  private final STRtree tree = new STRtree();

  SegmentIndex(List<LineString> lines) {
    for (int line = 0; line < lines.size(); line++) {
      Coordinate[] points = lines.get(line).getCoordinates();
      for (int i = 1; i < points.length; i++) {
        tree.insert(
            new Envelope(points[i - 1], points[i]),
            new Entry(new LineSegment(points[i - 1], points[i]), line));
      }
    }
  }

  /** All segments within a distance of the one from a to b. */
  List<Entry> near(Coordinate a, Coordinate b, double distance) {
    Envelope window = new Envelope(a, b);
    window.expandBy(distance);
    LineSegment probe = new LineSegment(a, b);
    List<Entry> found = new ArrayList<>();
    tree.query(
        window,
        item -> {
          if (item instanceof Entry entry && entry.segment.distance(probe) <= distance) {
            found.add(entry);
          }
        });
    return found;
  }
}

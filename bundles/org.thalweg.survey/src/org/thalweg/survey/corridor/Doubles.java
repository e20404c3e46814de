package org.thalweg.survey.corridor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.thalweg.model.RepairKind;

/** Drops the stretches of curb that retrace a longer line, however either was split or directed. */
final class Doubles {
  /** Lines this close are one. Two flattenings of an arc differ by less. */
  private static final double TOLERANCE = 0.04;

  /** Lines that merely meet stay close for less than this. */
  private static final double SHORTEST = 0.2;

  private static final double PROBE_STEP = 0.5;

  private Doubles() {}

  /** The lines that remain, in an order and direction that do not depend on the drawing's. */
  static List<LineString> drop(List<LineString> drawn, Repairs repairs, Runnable checkpoint) {
    List<LineString> lines = new ArrayList<>();
    drawn.forEach(line -> lines.add((LineString) line.norm()));
    lines.sort(
        Comparator.comparingDouble(LineString::getLength)
            .reversed()
            .thenComparing((a, b) -> a.compareTo(b)));
    SegmentIndex index = new SegmentIndex(lines);
    List<LineString> kept = new ArrayList<>();
    for (int rank = 0; rank < lines.size(); rank++) {
      Coordinate[] points = lines.get(rank).getCoordinates();
      boolean[] doubled = new boolean[points.length - 1];
      for (int i = 0; i < doubled.length; i++) {
        checkpoint.run();
        doubled[i] = isRetraced(new LineSegment(points[i], points[i + 1]), rank, index);
      }
      for (int start = 0, end = 1; start < doubled.length; end++) {
        if (end == doubled.length || doubled[end] != doubled[start]) {
          LineString run = Shapes.line(Arrays.copyOfRange(points, start, end + 1));
          if (doubled[start] && run.getLength() >= SHORTEST) {
            repairs.add(
                RepairKind.DOUBLE, run, "Dropped %.1f m of curb drawn twice.", run.getLength());
          } else {
            kept.add(run);
          }
          start = end;
        }
      }
    }
    return kept;
  }

  private static boolean isRetraced(LineSegment segment, int rank, SegmentIndex index) {
    List<SegmentIndex.Entry> near = index.near(segment.p0, segment.p1, TOLERANCE);
    near.removeIf(entry -> entry.line() >= rank);
    int steps = 1 + (int) Math.ceil(segment.getLength() / PROBE_STEP);
    for (int step = 0; step <= steps; step++) {
      Coordinate probe = segment.pointAlong((double) step / steps);
      if (near.stream().noneMatch(entry -> entry.segment().distance(probe) <= TOLERANCE)) {
        return false;
      }
    }
    return true;
  }
}

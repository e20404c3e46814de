package org.thalweg.engineering.roads;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Line segments, numbered from 0, that can be found by place. Immutable. */
public final class Segments {
  private final List<LineSegment> segments;
  private final HPRtree index = new HPRtree();

  public Segments(List<LineSegment> segments) {
    this.segments = segments;
    for (int i = 0; i < segments.size(); i++) {
      index.insert(new Envelope(segments.get(i).p0, segments.get(i).p1), i);
    }
    index.build();
  }

  /** The segments of lines, or of the edges of areas. */
  public static Segments of(List<Geometry> geometries) {
    List<LineSegment> segments = new ArrayList<>();
    for (Geometry geometry : geometries) {
      for (Object line : LinearComponentExtracter.getLines(geometry)) {
        Coordinate[] points = ((Geometry) line).getCoordinates();
        for (int i = 1; i < points.length; i++) {
          segments.add(new LineSegment(points[i - 1], points[i]));
        }
      }
    }
    return new Segments(segments);
  }

  public LineSegment get(int number) {
    return segments.get(number);
  }

  /** Visits every segment within a margin of a line, and perhaps others. */
  public void near(LineSegment line, double margin, IntConsumer visitor) {
    Envelope box = new Envelope(line.p0, line.p1);
    box.expandBy(margin);
    index.query(box, number -> visitor.accept((Integer) number));
  }

  /** The number of the segment nearest to a point, if that is under a limit away. */
  public OptionalInt nearest(Coordinate point, double limit) {
    double[] least = {limit};
    int[] nearest = {-1};
    near(
        new LineSegment(point, point),
        limit,
        number -> {
          double distance = segments.get(number).distance(point);
          if (distance < least[0]) {
            least[0] = distance;
            nearest[0] = number;
          }
        });
    return nearest[0] < 0 ? OptionalInt.empty() : OptionalInt.of(nearest[0]);
  }

  /** The distance from a point to the nearest segment, or the limit if that is less. */
  public double distance(Coordinate point, double limit) {
    double[] least = {limit};
    near(
        new LineSegment(point, point),
        limit,
        number -> least[0] = Math.min(least[0], segments.get(number).distance(point)));
    return least[0];
  }
}

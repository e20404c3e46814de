package org.thalweg.engineering.roads;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.thalweg.engineering.units.Units;

/** A corridor, indexed to say how far a straight line leaves it or how near its edge one comes. */
public final class RoadArea {
  /** Pipes are laid to graze curbs, so they may pass the edge by this much. */
  public static final double SLACK = 0.05;

  private static final double SAMPLE_STEP = 0.25;
  private static final int MOST_SAMPLES = 32;
  private static final double FAR = 50;

  /** The editor checks one site after every edit, and its corridor never changes in place. */
  private static SoftReference<@Nullable RoadArea> latest = new SoftReference<>(null);

  private final Geometry corridor;
  private final Segments edges;
  private final IndexedPointInAreaLocator locator;

  /** A place on a line, and its distance from the edge of the road. */
  public record Spot(Coordinate place, double distance) {}

  private RoadArea(Geometry corridor) {
    this.corridor = corridor;
    edges = Segments.of(List.of(corridor));
    locator = new IndexedPointInAreaLocator(corridor);
  }

  public static synchronized RoadArea of(Geometry corridor) {
    RoadArea area = latest.get();
    if (area == null || area.corridor != corridor) {
      area = new RoadArea(corridor);
      latest = new SoftReference<>(area);
    }
    return area;
  }

  /** Whether the checker would find that a pipe on this line leaves the road. */
  public boolean isLeftBy(LineSegment line) {
    return furthestOutside(line).isPresent();
  }

  /** Whether the checker would find a pipe on this line short of its clearance from the curb. */
  public boolean isCrowdedBy(LineSegment line, double clearance) {
    return clearance > SLACK && nearestToEdge(line, clearance - SLACK).isPresent();
  }

  /** The distance from a point to the edge, on either side of it, up to a limit. */
  public double edgeDistance(Coordinate point, double limit) {
    return edges.distance(point, limit);
  }

  /** Where a line is furthest outside, if that is more than the slack. */
  public Optional<Spot> furthestOutside(LineSegment line) {
    List<Double> crossings = new ArrayList<>(List.of(0.0, 1.0));
    edges.near(
        line,
        0,
        edge -> {
          if (straddles(line, edges.get(edge))) {
            Coordinate crossing = line.intersection(edges.get(edge));
            if (crossing != null) {
              crossings.add(line.segmentFraction(crossing));
            }
          }
        });
    Collections.sort(crossings);
    Spot furthest = new Spot(line.p0, 0);
    for (int i = 1; i < crossings.size(); i++) {
      LineSegment piece =
          new LineSegment(line.pointAlong(crossings.get(i - 1)), line.pointAlong(crossings.get(i)));
      if (locator.locate(piece.midPoint()) == Location.EXTERIOR) {
        furthest = further(furthest, piece);
      }
    }
    return furthest.distance > SLACK ? Optional.of(furthest) : Optional.empty();
  }

  /** Where a line is nearest to the edge, if that is under a limit. */
  public Optional<Spot> nearestToEdge(LineSegment line, double limit) {
    Spot[] nearest = {new Spot(line.p0, limit)};
    edges.near(
        line,
        limit,
        edge -> {
          double distance = line.distance(edges.get(edge));
          if (distance < nearest[0].distance) {
            nearest[0] = new Spot(line.closestPoints(edges.get(edge))[0], distance);
          }
        });
    return nearest[0].distance < limit ? Optional.of(nearest[0]) : Optional.empty();
  }

  private static boolean straddles(LineSegment line, LineSegment edge) {
    return line.orientationIndex(edge.p0) * line.orientationIndex(edge.p1) <= 0;
  }

  private Spot further(Spot known, LineSegment outside) {
    Spot furthest = known;
    int samples = 2 * (int) Math.min(MOST_SAMPLES, 1 + outside.getLength() / SAMPLE_STEP / 2);
    for (int i = 0; i <= samples; i++) {
      Coordinate place = outside.pointAlong((double) i / samples);
      double distance = edges.distance(place, FAR);
      if (distance > furthest.distance) {
        furthest = new Spot(place, distance);
      }
    }
    return furthest;
  }

  /** A distance outside in words. It is only measured up to a limit. */
  public static String describe(Spot outside, Units units) {
    return outside.distance >= FAR
        ? "more than " + units.distance().brief(FAR)
        : units.length().withDecimals(2).brief(outside.distance);
  }
}

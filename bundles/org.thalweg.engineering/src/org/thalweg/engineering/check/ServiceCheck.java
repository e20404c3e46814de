package org.thalweg.engineering.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.thalweg.engineering.Limit;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.roads.RoadArea;
import org.thalweg.engineering.roads.Segments;
import org.thalweg.engineering.underground.BuriedLine;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.NoDigArea;
import org.thalweg.model.Obstacle;
import org.thalweg.model.Road;
import org.thalweg.model.UnservedStreet;

/**
 * Checks that the centreline of each road lies within reach of a pipe. In a square, where a pipe
 * may lie far from the centreline and still be in the road, the reach grows with the width.
 */
record ServiceCheck(PlanIndex plan, RoadArea area, RuleSet rules, Findings findings) {
  private static final double STEP = 1;
  private static final double TOLERANCE = 0.05;
  private static final double SAME_STREET = 1;
  private static final double WIDEST_IN_REACHES = 5;
  private static final int MOST_STEPS = 20_000;

  /** The part of a line that is out of reach: its length, and a point of it. */
  private record Gap(double length, Coordinate place) {}

  void run(Neighborhood streets, List<UnservedStreet> unserved, List<Obstacle> obstacles) {
    for (UnservedStreet street : unserved) {
      if (gap(street.getCentreline(), place -> false).isPresent()) {
        String message =
            "Road %s, %s long, %s and has no sewer."
                .formatted(
                    street.getRoad(),
                    rules.units().distance().brief(street.getCentreline().getLength()),
                    whyUnserved(street, obstacles));
        findings.add(
            Rule.SERVICE, Severity.WARNING, message, middle(street.getCentreline()), street);
      }
    }
    if (plan.pipes().isEmpty()) {
      return;
    }
    // Streets are matched by place, since a new survey gives the roads new ids.
    Segments listed = Segments.of(unserved.stream().map(UnservedStreet::getCentreline).toList());
    Set<Road> reported = new HashSet<>();
    for (Road road : streets.getRoads()) {
      Optional<Gap> gap =
          gap(road.getCentreline(), place -> listed.distance(place, SAME_STREET) < SAME_STREET);
      if (gap.isPresent()) {
        report(road, gap.get());
        reported.add(road);
      }
    }
    new CurbCheck(plan, streets, rules, findings).run(listed, reported);
  }

  /** Only a damaged file has a straight piece so long that its steps must be longer. */
  static double stepAlong(double length) {
    return Math.max(STEP, length / MOST_STEPS);
  }

  private static String whyUnserved(UnservedStreet street, List<Obstacle> obstacles) {
    return obstacles.stream()
        .filter(
            each ->
                each instanceof NoDigArea && each.getGeometry().intersects(street.getCentreline()))
        .findFirst()
        .map(area -> "runs into no-dig area " + BuriedLine.label(area))
        .orElse("reaches no outfall");
  }

  private void report(Road road, Gap gap) {
    String message =
        "Road %s has about %s of its %s with no pipe within reach, which is %s."
            .formatted(
                road.getId(),
                rules
                    .units()
                    .distance()
                    .brief(Math.min(gap.length, road.getCentreline().getLength())),
                rules.units().distance().brief(road.getCentreline().getLength()),
                rules.units().distance().brief(rules.serviceReach()));
    Severity severity = Findings.unless(rules.isAdvisory(Limit.SERVICE_REACH));
    findings.add(Rule.SERVICE, severity, message, gap.place, road);
  }

  private Optional<Gap> gap(Geometry line, Predicate<Coordinate> excused) {
    List<Coordinate> missed = new ArrayList<>();
    Coordinate[] points = line.getCoordinates();
    double ahead = 0;
    for (int i = 1; i < points.length; i++) {
      LineSegment piece = new LineSegment(points[i - 1], points[i]);
      double length = piece.getLength();
      while (ahead < length) {
        // A point that has so much reach to spare vouches for that much of the line.
        ahead += Math.max(stepAlong(length), spare(piece.pointAlong(ahead / length), missed));
      }
      ahead -= length;
    }
    if (points.length > 0) {
      spare(points[points.length - 1], missed);
    }
    missed.removeIf(excused);
    return missed.isEmpty()
        ? Optional.empty()
        : Optional.of(new Gap(missed.size() * STEP, missed.get(missed.size() / 2)));
  }

  /** How much nearer than the reach a pipe is. A point out of reach is added to the missed. */
  private double spare(Coordinate point, List<Coordinate> missed) {
    double reach = rules.serviceReach() + TOLERANCE;
    double distance = plan.lines().distance(point, reach);
    if (distance >= reach) {
      double halfWidth = area.edgeDistance(point, reach / 2);
      if (halfWidth >= reach / 2) {
        halfWidth = area.edgeDistance(point, WIDEST_IN_REACHES * reach);
      }
      double wideReach = halfWidth + reach / 2;
      if (wideReach <= reach || plan.lines().distance(point, wideReach) >= wideReach) {
        missed.add(point);
      }
    }
    return reach - distance;
  }

  private static Coordinate middle(Geometry line) {
    return new LengthIndexedLine(line).extractPoint(line.getLength() / 2);
  }
}

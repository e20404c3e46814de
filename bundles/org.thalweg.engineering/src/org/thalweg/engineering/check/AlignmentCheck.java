package org.thalweg.engineering.check;

import static org.thalweg.engineering.check.Findings.at;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.engineering.Alignment;
import org.thalweg.engineering.Limit;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.roads.RoadArea;
import org.thalweg.engineering.roads.Segments;
import org.thalweg.model.Intersection;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.Pipe;
import org.thalweg.model.Road;
import org.thalweg.model.query.Arc;

/** Checks the radius of each curved pipe, and how far each pipe strays from the centrelines. */
record AlignmentCheck(PlanIndex plan, RoadArea road, RuleSet rules, Findings findings) {
  /** As a share: a radius is typed and written to a few figures. */
  private static final double RADIUS_TOLERANCE = 1e-4;

  private static final double STEP = 0.5;

  /** The distance from a centreline is measured up to this. */
  private static final double FAR = 50;

  /** Where the band does not hold. */
  private record Circle(Coordinate centre, double radius) {}

  void run(Neighborhood streets) {
    plan.pipes().forEach(this::checkRadius);
    if (rules.alignment().hasCentrelineBand() && !streets.getRoads().isEmpty()) {
      Segments centrelines =
          Segments.of(streets.getRoads().stream().map(Road::getCentreline).toList());
      List<Circle> free = freeCircles(streets, centrelines);
      plan.pipes().stream()
          .filter(pipe -> !pipe.isOutlet())
          .forEach(pipe -> checkBand(pipe, centrelines, free));
    }
  }

  private void checkRadius(Pipe pipe) {
    Alignment alignment = rules.alignment();
    double radius = Arc.of(pipe).radius();
    if (radius < alignment.minRadius() * (1 - RADIUS_TOLERANCE)) {
      String limit =
          alignment.allowsCurves()
              ? "The least allowed is " + length(alignment.minRadius()) + "."
              : "The rules allow only straight pipes.";
      String message =
          "Pipe %s is curved to a radius of %s. %s".formatted(pipe.getId(), length(radius), limit);
      boolean excused = pipe.isExisting() || rules.isAdvisory(Limit.RADIUS);
      findings.add(Rule.RADIUS, Findings.unless(excused), message, at(pipe), pipe);
    }
  }

  private List<Circle> freeCircles(Neighborhood streets, Segments centrelines) {
    List<Circle> free = new ArrayList<>();
    for (Intersection each : streets.getIntersections()) {
      free.add(new Circle(new Coordinate(each.getX(), each.getY()), each.getRadius()));
    }
    double band = rules.alignment().centrelineBand();
    for (Manhole manhole : plan.manholes()) {
      Coordinate place = at(manhole);
      if ((manhole.isExisting() || manhole.getKind() == ManholeKind.OUTFALL)
          && !road.isLeftBy(new LineSegment(place, place))) {
        free.add(new Circle(place, centrelines.distance(place, FAR) + band));
      }
    }
    return free;
  }

  private void checkBand(Pipe pipe, Segments centrelines, List<Circle> free) {
    double band = rules.alignment().centrelineBand();
    Arc arc = Arc.of(pipe);
    int steps = (int) Math.max(1, Math.min(10_000, Math.ceil(arc.length() / STEP)));
    RoadArea.Spot furthest = new RoadArea.Spot(at(pipe), 0);
    for (int step = 0; step <= steps; step++) {
      Coordinate place = arc.pointAt((double) step / steps);
      if (centrelines.distance(place, band + 2 * RoadArea.SLACK) > band + RoadArea.SLACK
          && free.stream()
              .noneMatch(each -> each.centre.distance(place) <= each.radius + RoadArea.SLACK)) {
        double distance = centrelines.distance(place, FAR);
        furthest = distance > furthest.distance() ? new RoadArea.Spot(place, distance) : furthest;
      }
    }
    if (furthest.distance() > 0) {
      String message =
          "Pipe %s strays %s from the centreline. It must keep within %s."
              .formatted(pipe.getId(), RoadArea.describe(furthest, rules.units()), length(band));
      boolean excused = pipe.isExisting() || rules.isAdvisory(Limit.CENTRELINE_BAND);
      findings.add(Rule.CENTRELINE, Findings.unless(excused), message, furthest.place(), pipe);
    }
  }

  private String length(double metres) {
    return rules.units().length().brief(metres);
  }
}

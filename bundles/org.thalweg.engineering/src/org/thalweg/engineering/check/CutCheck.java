package org.thalweg.engineering.check;

import static org.thalweg.engineering.check.Findings.at;
import static org.thalweg.engineering.check.Findings.title;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.engineering.Limit;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.roads.RoadArea;
import org.thalweg.engineering.roads.Segments;
import org.thalweg.model.Cut;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.Road;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Network;

/** Checks the gaps between the heads of cut roads and the manholes across from them. */
record CutCheck(
    Layout layout,
    Network network,
    PlanIndex plan,
    RoadArea road,
    RuleSet rules,
    Findings findings) {

  /** The share of a pipe that shows which way it leaves its head, even if it is curved. */
  private static final double FIRST_STRETCH = 0.05;

  void run(List<Road> roads) {
    Set<Manhole> atCuts = new HashSet<>();
    for (Cut cut : layout.getCuts()) {
      atCuts.add(cut.getHead());
      atCuts.add(cut.getAcross());
      checkGap(cut);
    }
    Segments deadEnds = deadEnds(roads);
    for (Manhole manhole : plan.manholes()) {
      if (network.arriving(manhole).isEmpty()
          && network.leaving(manhole).size() == 1
          && atCuts.add(manhole)) {
        checkUnrecorded(manhole, deadEnds, atCuts);
      }
    }
  }

  private static Segments deadEnds(List<Road> roads) {
    Map<Coordinate, Integer> degrees = new LinkedHashMap<>();
    for (Road road : roads) {
      Coordinate[] line = road.getCentreline().getCoordinates();
      if (line.length > 0) {
        degrees.merge(line[0], 1, Integer::sum);
        degrees.merge(line[line.length - 1], 1, Integer::sum);
      }
    }
    degrees.values().removeIf(degree -> degree > 1);
    return new Segments(degrees.keySet().stream().map(end -> new LineSegment(end, end)).toList());
  }

  /** Whether a head is the last manhole before a dead end, where there is nothing to cut. */
  private boolean endsItsRoad(Manhole head, Manhole across, Segments deadEnds) {
    return deadEnds
        .nearest(at(head), rules.serviceReach() + GeometryCheck.LENGTH_TOLERANCE)
        .stream()
        .mapToObj(deadEnds::get)
        .anyMatch(end -> end.distance(at(head)) < end.distance(at(across)));
  }

  private void checkGap(Cut cut) {
    double gap = Network.distance(cut.getHead(), cut.getAcross());
    if (gap > rules.maxCutGap() + GeometryCheck.LENGTH_TOLERANCE) {
      String message =
          "The cut between %s and %s is %s wide. The most allowed is %s."
              .formatted(
                  title(cut.getHead()),
                  title(cut.getAcross()),
                  rules.units().length().brief(gap),
                  rules.units().length().brief(rules.maxCutGap()));
      Coordinate middle = LineSegment.midPoint(at(cut.getHead()), at(cut.getAcross()));
      Severity severity = Findings.unless(rules.isAdvisory(Limit.CUT_GAP));
      findings.add(Rule.CUT, severity, message, middle, cut.getHead(), cut.getAcross(), cut);
    }
  }

  /** A gap in a street that is listed as unserved, as where it is closed, is no cut. */
  private boolean isUnserved(Coordinate place) {
    return layout.getUnserved().stream()
        .anyMatch(
            street ->
                Distance.pointToSegmentString(place, street.getCentreline().getCoordinates())
                    < rules.serviceReach() / 2);
  }

  /**
   * A head drawn by hand has no record of its cut. A gap too wide for the street to be served is
   * found elsewhere. Only a warning, since the head may be that of a spur across an open square.
   */
  private void checkUnrecorded(Manhole head, Segments deadEnds, Set<Manhole> atCuts) {
    Arc course = Arc.of(network.leaving(head).get(0));
    LineSegment pipe = new LineSegment(course.pointAt(0), course.pointAt(FIRST_STRETCH));
    double range = 2 * rules.serviceReach();
    List<Manhole> behind = new ArrayList<>();
    plan.points()
        .near(
            new LineSegment(pipe.p0, pipe.p0),
            range,
            number -> {
              Coordinate place = plan.points().get(number).p0;
              if (pipe.projectionFactor(place) < 0
                  && place.distance(pipe.p0) <= range
                  && road.furthestOutside(new LineSegment(pipe.p0, place)).isEmpty()
                  && !isUnserved(LineSegment.midPoint(pipe.p0, place))) {
                behind.add(plan.manholes().get(number));
              }
            });
    if (behind.isEmpty()) {
      return;
    }
    Manhole across =
        Collections.min(behind, Comparator.comparingDouble(other -> Network.distance(head, other)));
    double gap = Network.distance(head, across);
    if (gap > rules.maxCutGap() + GeometryCheck.LENGTH_TOLERANCE
        && !endsItsRoad(head, across, deadEnds)) {
      atCuts.add(across);
      String message =
          "The pipeline from %s starts %s from %s. If the road is cut here, the most allowed is %s."
              .formatted(
                  title(head),
                  rules.units().length().brief(gap),
                  title(across),
                  rules.units().length().brief(rules.maxCutGap()));
      Coordinate middle = LineSegment.midPoint(at(head), at(across));
      findings.add(Rule.CUT, Severity.WARNING, message, middle, head, across);
    }
  }
}

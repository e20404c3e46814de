package org.thalweg.engineering.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.roads.Segments;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.Road;

/**
 * Finds curb that is out of reach of every pipe, along roads whose centrelines are served. Only a
 * warning, since a drawing does not tell a frontage from the rim of a car park.
 */
record CurbCheck(PlanIndex plan, Neighborhood streets, RuleSet rules, Findings findings) {
  private static final double STEP = 1;
  private static final double TOLERANCE = 0.25;

  /** In reaches: how far a pipe and a centreline are looked for. */
  private static final double FAR = 5;

  /**
   * Warns once of each road.
   *
   * @param unserved the centrelines that the plan lists as having no sewer
   * @param reported roads that have a finding already
   */
  void run(Segments unserved, Set<Road> reported) {
    List<Coordinate> misses = new ArrayList<>();
    for (Object curb : LinearComponentExtracter.getLines(streets.getCorridor())) {
      walk(((Geometry) curb).getCoordinates(), misses);
    }
    if (!misses.isEmpty()) {
      byRoad(misses, unserved)
          .forEach(
              (road, places) -> {
                if (!reported.contains(road)) {
                  report(road, places);
                }
              });
    }
  }

  private void walk(Coordinate[] curb, List<Coordinate> misses) {
    double reach = rules.serviceReach() + TOLERANCE;
    double ahead = 0;
    for (int i = 1; i < curb.length; i++) {
      LineSegment piece = new LineSegment(curb[i - 1], curb[i]);
      double length = piece.getLength();
      while (ahead < length) {
        Coordinate place = piece.pointAlong(ahead / length);
        double distance = plan.lines().distance(place, reach);
        if (distance >= reach) {
          misses.add(place);
        }
        // A point that has so much reach to spare vouches for that much of the curb.
        ahead += Math.max(ServiceCheck.stepAlong(length), reach - distance);
      }
      ahead -= length;
    }
  }

  /** Gives each point to the nearest road, unless an unserved street is as near. */
  private Map<Road, List<Coordinate>> byRoad(List<Coordinate> misses, Segments unserved) {
    List<Road> owners = new ArrayList<>();
    for (Road road : streets.getRoads()) {
      owners.addAll(
          Collections.nCopies(Math.max(0, road.getCentreline().getNumPoints() - 1), road));
    }
    Segments centrelines =
        Segments.of(streets.getRoads().stream().map(Road::getCentreline).toList());
    Map<Road, List<Coordinate>> byRoad = new LinkedHashMap<>();
    for (Coordinate miss : misses) {
      double close = unserved.distance(miss, rules.serviceReach());
      double limit =
          close < rules.serviceReach()
              ? close
              : unserved.distance(miss, FAR * rules.serviceReach());
      centrelines
          .nearest(miss, limit - TOLERANCE)
          .ifPresent(
              piece ->
                  byRoad.computeIfAbsent(owners.get(piece), none -> new ArrayList<>()).add(miss));
    }
    return byRoad;
  }

  private void report(Road road, List<Coordinate> misses) {
    Coordinate furthest = Collections.max(misses, Comparator.comparingDouble(this::toPipe));
    String message =
        "Road %s has about %s of curb with no pipe within reach, which is %s. The furthest is %s from one."
            .formatted(
                road.getId(),
                rules.units().distance().brief(misses.size() * STEP),
                rules.units().distance().brief(rules.serviceReach()),
                rules.units().distance().brief(toPipe(furthest)));
    findings.add(Rule.SERVICE, Severity.WARNING, message, furthest, road);
  }

  private double toPipe(Coordinate place) {
    return plan.lines().distance(place, 2 * FAR * rules.serviceReach());
  }
}

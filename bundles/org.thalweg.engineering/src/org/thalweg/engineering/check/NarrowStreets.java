package org.thalweg.engineering.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.ClearanceCheck.Squeeze;
import org.thalweg.engineering.roads.Segments;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.Road;

/** Says where a pipe is too close beside a buried line because the street has no room for both. */
record NarrowStreets(Neighborhood streets, RuleSet rules, Findings findings) {
  private static final double STEP = 1;

  /** How far along the buried line, either way from a clash, the street is measured. */
  private static final double STRETCH = 30;

  private static final double FAR = 50;

  /** Less than this, in metres, is within what a curb drawing can tell. */
  private static final double NEGLIGIBLE = 0.05;

  /** A cross-section in which neither side of the buried line has room, by so much. */
  private record Pinch(Squeeze squeeze, Coordinate place, double width, double lack) {}

  /** Reports the worst place of each road. */
  void report(List<Squeeze> squeezes) {
    if (squeezes.isEmpty() || streets.getRoads().isEmpty()) {
      return;
    }
    Segments curbs = Segments.of(List.of(streets.getCorridor()));
    PointOnGeometryLocator inside = new IndexedPointInAreaLocator(streets.getCorridor());
    Map<Road, Pinch> worst = new LinkedHashMap<>();
    for (Squeeze squeeze : squeezes) {
      stations(squeeze).stream()
          .map(place -> measure(squeeze, place, curbs, inside))
          .flatMap(Optional::stream)
          .max(Comparator.comparingDouble(Pinch::lack))
          .filter(pinch -> pinch.lack > NEGLIGIBLE)
          .ifPresent(
              pinch ->
                  worst.merge(
                      roadAt(pinch.place),
                      pinch,
                      (one, other) -> one.lack >= other.lack ? one : other));
    }
    worst.forEach(this::report);
  }

  private void report(Road road, Pinch pinch) {
    String message =
        String.format(
            Locale.ROOT,
            "Road %s is too narrow for both near (%.1f, %.1f). It is %s wide there, and would need %s for pipe %s to pass %s.",
            road.getId(),
            pinch.place.x,
            pinch.place.y,
            rules.units().distance().brief(pinch.width),
            rules.units().distance().brief(pinch.width + pinch.lack),
            pinch.squeeze.pipe().getId(),
            pinch.squeeze.piece().owner().title());
    findings.add(
        Rule.NARROW_STREET, Severity.WARNING, message, pinch.place, pinch.squeeze.pipe(), road);
  }

  /** The clash itself, and points of the buried piece near it that are abreast of the pipe. */
  private static List<Coordinate> stations(Squeeze squeeze) {
    LineSegment buried = squeeze.piece().segment();
    LineSegment pipe = Findings.chord(squeeze.pipe());
    List<Coordinate> stations = new ArrayList<>(List.of(squeeze.place()));
    for (double along = 0; along <= buried.getLength(); along += STEP) {
      Coordinate place = buried.pointAlong(along / buried.getLength());
      double abreast = pipe.projectionFactor(place);
      if (abreast >= 0 && abreast <= 1 && place.distance(squeeze.place()) <= STRETCH) {
        stations.add(place);
      }
    }
    return stations;
  }

  private Optional<Pinch> measure(
      Squeeze squeeze, Coordinate place, Segments curbs, PointOnGeometryLocator inside) {
    if (inside.locate(place) == Location.EXTERIOR) {
      return Optional.empty();
    }
    double heading = squeeze.piece().segment().angle();
    double left = toCurb(place, heading + Math.PI / 2, curbs);
    double right = toCurb(place, heading - Math.PI / 2, curbs);
    double lack = squeeze.needed() + rules.curbClearance() - Math.max(left, right);
    return Optional.of(new Pinch(squeeze, place, left + right, lack));
  }

  private static double toCurb(Coordinate from, double heading, Segments curbs) {
    LineSegment ray =
        new LineSegment(
            from,
            new Coordinate(from.x + FAR * Math.cos(heading), from.y + FAR * Math.sin(heading)));
    double[] least = {FAR};
    curbs.near(
        ray,
        0,
        curb -> {
          Coordinate hit = ray.intersection(curbs.get(curb));
          least[0] = hit == null ? least[0] : Math.min(least[0], hit.distance(from));
        });
    return least[0];
  }

  private Road roadAt(Coordinate place) {
    return Collections.min(
        streets.getRoads(),
        Comparator.comparingDouble(
            road -> Distance.pointToSegmentString(place, road.getCentreline().getCoordinates())));
  }
}

package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.Intersection;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.Road;
import org.thalweg.planning.Point;

/** Narrows a corridor to the band about the centrelines, where the rules have one. */
public final class CentrelineBand {
  private static final int QUADRANT_SEGMENTS = 6;

  private CentrelineBand() {}

  /**
   * The band, the intersections' circles, and a circle that joins each fixed point in the road to
   * the band: all within the road, and clear of its curbs.
   *
   * @param road the corridor of the whole road, which is the answer if there is no band
   */
  public static Corridor of(Corridor road, Neighborhood streets, RuleSet rules, List<Point> fixed) {
    if (!rules.alignment().hasCentrelineBand() || streets.getRoads().isEmpty()) {
      return road;
    }
    double band = rules.alignment().centrelineBand();
    GeometryFactory factory = streets.getCorridor().getFactory();
    Geometry centrelines =
        factory.buildGeometry(streets.getRoads().stream().map(Road::getCentreline).toList());
    List<Geometry> parts = new ArrayList<>();
    for (Road each : streets.getRoads()) {
      parts.add(each.getCentreline().buffer(band, QUADRANT_SEGMENTS));
    }
    for (Intersection each : streets.getIntersections()) {
      Geometry centre = factory.createPoint(new Coordinate(each.getX(), each.getY()));
      parts.add(centre.buffer(each.getRadius(), QUADRANT_SEGMENTS));
    }
    for (Point point : fixed) {
      if (road.isOnRoad(point)) {
        Geometry centre = factory.createPoint(new Coordinate(point.x(), point.y()));
        parts.add(centre.buffer(centrelines.distance(centre) + band, QUADRANT_SEGMENTS));
      }
    }
    // The clearance is from the curbs alone, not from the edge of the band.
    Geometry area = streets.getCorridor();
    Geometry clear = road.curbClearance() > 0 ? area.buffer(-road.curbClearance()) : area;
    return Corridor.of(
        OverlayNGRobust.overlay(OverlayNGRobust.union(parts), clear, OverlayNG.INTERSECTION), 0);
  }
}

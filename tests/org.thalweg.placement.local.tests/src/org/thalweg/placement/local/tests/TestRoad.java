package org.thalweg.placement.local.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.union.UnaryUnionOp;
import org.thalweg.planning.Point;
import org.thalweg.planning.routing.Corridor;
import org.thalweg.planning.routing.RoadRouter;
import org.thalweg.planning.routing.Route;
import org.thalweg.planning.routing.RoutingRules;

/** A road for tests: its area and its centreline. */
record TestRoad(Geometry area, LineString centreline) {
  static final GeometryFactory GEOMETRY = new GeometryFactory();
  static final double SEPARATION = 2;
  static final double GAP = 20;

  /** A road of one width through x and y in turn, with round ends. */
  static TestRoad through(double width, double... xy) {
    LineString centreline = line(xy);
    return new TestRoad(centreline.buffer(width / 2), centreline);
  }

  /** Straights, curves and sharp corners, 3 to 12 m wide, far from the origin as real sites are. */
  static TestRoad winding(long seed) {
    Random random = new Random(seed * 7919);
    List<Coordinate> corners = new ArrayList<>(List.of(new Coordinate(326_000, 4_694_000)));
    double heading = 0;
    for (int piece = 3 + random.nextInt(5); piece > 0; piece--) {
      extend(corners, heading, 15 + 70 * random.nextDouble());
      double turn = (2 * random.nextDouble() - 1) * 1.2 - heading;
      double radius = random.nextInt(4) == 0 ? 0 : 10 + 70 * random.nextDouble();
      int steps = (int) Math.ceil(Math.abs(turn) * radius / 1.5);
      for (int i = 0; i < steps; i++) {
        extend(corners, heading + turn * (i + 0.5) / steps, Math.abs(turn) * radius / steps);
      }
      heading += turn;
    }
    extend(corners, heading, 15 + 70 * random.nextDouble());
    LineString centreline = GEOMETRY.createLineString(corners.toArray(Coordinate[]::new));
    return new TestRoad(centreline.buffer(1.5 + 4.5 * random.nextDouble()), centreline);
  }

  /** A winding road with bays, bites and small islands, none of which touches the centreline. */
  static TestRoad ragged(long seed) {
    TestRoad road = winding(seed);
    Random random = new Random(seed * 104_729);
    LengthIndexedLine along = new LengthIndexedLine(road.centreline);
    List<Geometry> bays = new ArrayList<>(List.of(road.area));
    List<Geometry> bites = new ArrayList<>();
    for (double at = 8; at < road.centreline.getLength() - 8; at += 12 * random.nextDouble()) {
      Geometry spot = GEOMETRY.createPoint(along.extractPoint(at, 14 * random.nextDouble() - 7));
      Geometry blot = spot.buffer(0.2 + 3 * random.nextDouble() * random.nextDouble(), 1);
      if (random.nextBoolean()) {
        bays.add(blot);
      } else if (blot.distance(road.centreline) > 0.6) {
        bites.add(blot);
      }
    }
    Geometry area = UnaryUnionOp.union(bays);
    return new TestRoad(
        bites.isEmpty() ? area : area.difference(UnaryUnionOp.union(bites)), road.centreline);
  }

  private static void extend(List<Coordinate> corners, double heading, double length) {
    Coordinate last = corners.get(corners.size() - 1);
    corners.add(
        new Coordinate(last.x + length * Math.cos(heading), last.y + length * Math.sin(heading)));
  }

  static LineString line(double... xy) {
    Coordinate[] corners = new Coordinate[xy.length / 2];
    for (int i = 0; i < corners.length; i++) {
      corners[i] = new Coordinate(xy[2 * i], xy[2 * i + 1]);
    }
    return GEOMETRY.createLineString(corners);
  }

  static LineString line(Point a, Point b) {
    return line(a.x(), a.y(), b.x(), b.y());
  }

  Point start() {
    return new Point(centreline.getStartPoint().getX(), centreline.getStartPoint().getY());
  }

  Point end() {
    return new Point(centreline.getEndPoint().getX(), centreline.getEndPoint().getY());
  }

  /** A router between the ends of the centreline. */
  RoadRouter router(double clearance, double spacing, Solver solver) {
    return router(clearance, spacing, solver, List.of(start()), List.of(end()));
  }

  RoadRouter router(
      double clearance, double spacing, Solver solver, List<Point> from, List<Point> to) {
    return new RoadRouter(
        Corridor.of(area, clearance),
        centreline,
        from,
        to,
        rules(spacing),
        solver.placement(),
        solver.context());
  }

  static RoutingRules rules(double spacing) {
    return new RoutingRules(spacing, SEPARATION, GAP);
  }

  /** Checks a route with JTS, which shares nothing with the corridor's own tests. */
  void assertLegal(Route route, double clearance, double spacing) {
    List<Point> points = route.points();
    Geometry curbs = area.getBoundary();
    for (int link = 0; link + 1 < points.size(); link++) {
      LineString pipe = line(points.get(link), points.get(link + 1));
      if (link == route.gap()) {
        assertThat(pipe.getLength()).as("gap").isBetween(SEPARATION, GAP);
      } else {
        assertThat(pipe.getLength()).as("%s", pipe).isBetween(SEPARATION - 1e-5, spacing + 1e-5);
        assertThat(area.intersects(pipe.getStartPoint())).as("%s is in the road", pipe).isTrue();
        assertThat(curbs.distance(pipe))
            .as("%s to the curb", pipe)
            .isGreaterThan(clearance + 0.009);
      }
    }
    List<Point> distinct = points.stream().distinct().toList();
    for (int i = 0; i < distinct.size(); i++) {
      for (int j = 0; j < i; j++) {
        assertThat(distinct.get(i).distance(distinct.get(j))).isGreaterThan(SEPARATION - 1e-5);
      }
    }
  }
}

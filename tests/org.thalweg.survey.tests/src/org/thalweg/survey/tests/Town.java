package org.thalweg.survey.tests;

import static org.thalweg.survey.tests.Drawings.FACTORY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** A seeded town with known junctions: a bent, thinned grid, turned and moved far away. */
final class Town {
  private static final int SIDE = 4;
  private static final double BLOCK = 95;
  private static final int BEND_POINTS = 16;

  final List<Geometry> centrelines = new ArrayList<>();
  final List<Geometry> polygons = new ArrayList<>();

  /** The number of streets at each grid point that has any. */
  final Map<Coordinate, Integer> degrees = new HashMap<>();

  /** The streets united, with their corners rounded. */
  final Geometry corridor;

  private final Random random;

  Town(long seed) {
    random = new Random(seed * 7919);
    AffineTransformation placing =
        AffineTransformation.rotationInstance(random.nextDouble(7))
            .translate(random.nextDouble(3e6), random.nextDouble(9e6));
    Coordinate[] grid = new Coordinate[SIDE * SIDE];
    for (int i = 0; i < grid.length; i++) {
      grid[i] =
          new Coordinate(
              i % SIDE * BLOCK + random.nextDouble(25), i / SIDE * BLOCK + random.nextDouble(25));
      placing.transform(grid[i], grid[i]);
    }
    double width = random.nextDouble(4, 12);
    for (int i = 0; i < grid.length; i++) {
      // The first row and every column stay whole, which keeps the town in one piece.
      if (i % SIDE > 0 && (i < SIDE || random.nextBoolean())) {
        addStreet(grid[i - 1], grid[i], width * random.nextDouble(1, 1.3));
      }
      if (i >= SIDE) {
        addStreet(grid[i - SIDE], grid[i], width * random.nextDouble(1, 1.3));
      }
    }
    for (Coordinate point : grid) {
      if (degrees.get(point) == 1 && random.nextBoolean()) {
        polygons.add(FACTORY.createPoint(point).buffer(width + 3, 16));
      }
    }
    double corner = random.nextDouble(0.5, 8);
    corridor = OverlayNGRobust.union(polygons).buffer(corner).buffer(-corner);
  }

  private void addStreet(Coordinate from, Coordinate to, double width) {
    LineSegment chord = new LineSegment(from, to);
    double bend = random.nextDouble(-8, 8);
    Coordinate[] points = new Coordinate[BEND_POINTS + 1];
    for (int i = 0; i <= BEND_POINTS; i++) {
      double share = (double) i / BEND_POINTS;
      points[i] = chord.pointAlongOffset(share, bend * Math.pow(Math.sin(Math.PI * share), 2));
    }
    centrelines.add(FACTORY.createLineString(points));
    polygons.add(FACTORY.createLineString(points).buffer(width / 2));
    degrees.merge(from, 1, Integer::sum);
    degrees.merge(to, 1, Integer::sum);
  }

  /** The corridor's edge in shuffled pieces: some reversed, some doubled, some cut short. */
  List<Geometry> curbs(double longestGap) {
    List<Geometry> pieces = new ArrayList<>();
    Geometry rings = corridor.getBoundary();
    for (int i = 0; i < rings.getNumGeometries(); i++) {
      LengthIndexedLine ring = new LengthIndexedLine(rings.getGeometryN(i));
      for (double start = 0; start < ring.getEndIndex(); ) {
        double end = start + random.nextDouble(8, 40);
        Geometry piece = ring.extractLine(start, end);
        pieces.add(random.nextBoolean() ? piece : piece.reverse());
        if (random.nextInt(10) == 0) {
          pieces.add(ring.extractLine(start + random.nextDouble(3), end));
        }
        start = end + (random.nextInt(3) == 0 ? random.nextDouble(longestGap) : 0);
      }
    }
    Collections.shuffle(pieces, random);
    return pieces;
  }
}

package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.planning.Point;

/**
 * The edges of an area, filed in a grid. A query reads only the cells that it touches, takes no
 * lock and makes no garbage, which JTS's prepared geometries cannot promise. Immutable.
 */
final class Outline {
  private final Grid grid;

  /** The x and y of each edge's start, then of its end. An edge is known by its offset here. */
  private final double[] edges;

  /** Cell c holds the edges from {@code filed[starts[c]]} up to {@code filed[starts[c + 1]]}. */
  private final int[] starts;

  private final int[] filed;
  private final BitSet middleIsInside = new BitSet();

  /** Files each edge in every cell within {@code pad} of it, the most that a query may ask for. */
  Outline(List<Coordinate[]> rings, Grid grid, double pad) {
    this.grid = grid;
    edges = edgesOf(rings);
    int[] next = new int[grid.cells() + 1];
    for (int edge = 0; edge < edges.length; edge += 4) {
      forCellsNear(edge, pad, cell -> next[cell + 1]++);
    }
    for (int cell = 0; cell < grid.cells(); cell++) {
      next[cell + 1] += next[cell];
    }
    starts = next.clone();
    int[] entries = new int[starts[grid.cells()]];
    for (int edge = 0; edge < edges.length; edge += 4) {
      int entry = edge;
      forCellsNear(edge, pad, cell -> entries[next[cell]++] = entry);
    }
    filed = entries;
    markInside();
  }

  private static double[] edgesOf(List<Coordinate[]> rings) {
    List<Coordinate> ends = new ArrayList<>();
    for (Coordinate[] ring : rings) {
      for (int i = 1; i < ring.length; i++) {
        ends.addAll(Arrays.asList(ring[i - 1], ring[i]));
      }
    }
    double[] flat = new double[2 * ends.size()];
    for (int i = 0; i < ends.size(); i++) {
      flat[2 * i] = ends.get(i).x;
      flat[2 * i + 1] = ends.get(i).y;
    }
    return flat;
  }

  private void forCellsNear(int edge, double pad, IntConsumer action) {
    double x = edges[edge];
    double y = edges[edge + 1];
    double dx = edges[edge + 2] - x;
    double dy = edges[edge + 3] - y;
    int top = grid.row(y + Math.max(0, dy) + pad);
    for (int row = grid.row(y + Math.min(0, dy) - pad); row <= top; row++) {
      int last = grid.lastCell(row, x, y, dx, dy, pad);
      for (int cell = grid.firstCell(row, x, y, dx, dy, pad); cell <= last; cell++) {
        action.accept(cell);
      }
    }
  }

  /** Along the middle of a row, each edge that is crossed swaps inside and outside. */
  private void markInside() {
    BitSet swaps = new BitSet();
    for (int edge = 0; edge < edges.length; edge += 4) {
      double y1 = edges[edge + 1];
      double y2 = edges[edge + 3];
      for (int row = grid.row(Math.min(y1, y2)); row <= grid.row(Math.max(y1, y2)); row++) {
        double y = grid.middleY(row);
        if (y1 > y != y2 > y) {
          double x = edges[edge] + (y - y1) / (y2 - y1) * (edges[edge + 2] - edges[edge]);
          int column = grid.column(x);
          swaps.flip(grid.cell(row, x < grid.middleX(column) ? column : column + 1));
        }
      }
    }
    for (int enter = swaps.nextSetBit(0); enter >= 0; ) {
      int leave = swaps.nextSetBit(enter + 1);
      middleIsInside.set(enter, leave);
      enter = swaps.nextSetBit(leave + 1);
    }
  }

  /** Whether a point is inside the area. One on an edge may go either way. */
  boolean contains(Point point) {
    int row = grid.row(point.y());
    int column = grid.column(point.x());
    int cell = grid.cell(row, column);
    double x = point.x();
    double y = point.y();
    double dx = grid.middleX(column) - x;
    double dy = grid.middleY(row) - y;
    boolean inside = middleIsInside.get(cell);
    for (int i = starts[cell]; i < starts[cell + 1]; i++) {
      double px = edges[filed[i]] - x;
      double py = edges[filed[i] + 1] - y;
      double qx = edges[filed[i] + 2] - x;
      double qy = edges[filed[i] + 3] - y;
      inside ^=
          Segments.cross(dx, dy, px, py) > 0 != Segments.cross(dx, dy, qx, qy) > 0
              && Segments.cross(px, py, qx, qy) > 0
                  != Segments.cross(px - dx, py - dy, qx - dx, qy - dy) > 0;
    }
    return inside && grid.holds(x, y);
  }

  /** Whether an edge comes within a distance of a segment. */
  boolean isNear(Point a, Point b, double distance) {
    double x = a.x();
    double y = a.y();
    double dx = b.x() - x;
    double dy = b.y() - y;
    double band = distance * Math.sqrt(dx * dx + dy * dy);
    int top = grid.row(dy > 0 ? b.y() : y);
    for (int row = grid.row(dy > 0 ? y : b.y()); row <= top; row++) {
      int end = starts[grid.lastCell(row, x, y, dx, dy, 0) + 1];
      for (int i = starts[grid.firstCell(row, x, y, dx, dy, 0)]; i < end; i++) {
        int edge = filed[i];
        double px = edges[edge] - x;
        double py = edges[edge + 1] - y;
        double qx = edges[edge + 2] - x;
        double qy = edges[edge + 3] - y;
        double p = dx * py - dy * px;
        double q = dx * qy - dy * qx;
        boolean wellAside = p > band && q > band || p < -band && q < -band;
        if (!wellAside && Segments.near(px, py, qx, qy, dx, dy, distance)) {
          return true;
        }
      }
    }
    return false;
  }

  /** How far a ray along a unit vector keeps a distance from every edge, up to a limit. */
  double reach(Point origin, double ux, double uy, double limit, double distance) {
    double x = origin.x();
    double y = origin.y();
    double dx = ux * limit;
    double dy = uy * limit;
    double run = limit;
    int top = grid.row(y + Math.max(0, dy));
    for (int row = grid.row(y + Math.min(0, dy)); row <= top; row++) {
      int end = starts[grid.lastCell(row, x, y, dx, dy, 0) + 1];
      for (int i = starts[grid.firstCell(row, x, y, dx, dy, 0)]; i < end; i++) {
        int edge = filed[i];
        double px = edges[edge] - x;
        double py = edges[edge + 1] - y;
        double qx = edges[edge + 2] - x;
        double qy = edges[edge + 3] - y;
        double p = ux * py - uy * px;
        double q = ux * qy - uy * qx;
        if (!(p > distance && q > distance || p < -distance && q < -distance)) {
          run = Math.min(run, Segments.approach(px, py, qx, qy, ux, uy, distance));
        }
      }
    }
    return run;
  }

  /** The distance from a point to the nearest edge, up to a limit. */
  double distance(Point point, double limit) {
    double x = point.x();
    double y = point.y();
    double least = limit * limit;
    for (int row = grid.row(y - limit); row <= grid.row(y + limit); row++) {
      int end = starts[grid.cell(row, grid.column(x + limit)) + 1];
      for (int i = starts[grid.cell(row, grid.column(x - limit))]; i < end; i++) {
        int edge = filed[i];
        double px = edges[edge];
        double py = edges[edge + 1];
        double squared =
            Segments.distanceSquared(x - px, y - py, edges[edge + 2] - px, edges[edge + 3] - py);
        if (squared < least) {
          least = squared;
        }
      }
    }
    return Math.sqrt(least);
  }

  /** The corners of the outline within a distance of a point. Some may be listed twice. */
  List<Point> cornersNear(Point point, double limit) {
    List<Point> corners = new ArrayList<>();
    for (int row = grid.row(point.y() - limit); row <= grid.row(point.y() + limit); row++) {
      int end = starts[grid.cell(row, grid.column(point.x() + limit)) + 1];
      for (int i = starts[grid.cell(row, grid.column(point.x() - limit))]; i < end; i++) {
        Point corner = new Point(edges[filed[i]], edges[filed[i] + 1]);
        if (corner.distance(point) <= limit) {
          corners.add(corner);
        }
      }
    }
    return corners;
  }

  /** Whether a corner of the outline lies inside a triangle. */
  boolean hasCornerIn(Point a, Point b, Point c) {
    int west = grid.column(Math.min(a.x(), Math.min(b.x(), c.x())));
    int east = grid.column(Math.max(a.x(), Math.max(b.x(), c.x())));
    int top = grid.row(Math.max(a.y(), Math.max(b.y(), c.y())));
    for (int row = grid.row(Math.min(a.y(), Math.min(b.y(), c.y()))); row <= top; row++) {
      int end = starts[grid.cell(row, east) + 1];
      for (int i = starts[grid.cell(row, west)]; i < end; i++) {
        double x = edges[filed[i]];
        double y = edges[filed[i] + 1];
        if (Segments.surround(a.x() - x, a.y() - y, b.x() - x, b.y() - y, c.x() - x, c.y() - y)) {
          return true;
        }
      }
    }
    return false;
  }
}

package org.thalweg.model.terrain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.locationtech.jts.dissolve.LineDissolver;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.thalweg.model.Terrain;
import org.thalweg.model.query.Ground;

/** Traces contours for display, by marching squares over a sample of the ground. */
public final class Contours {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final int CELLS_ACROSS = 250;
  private static final int MOST_LEVELS = 20;
  private static final double LEAST_INTERVAL = 0.1;

  private final Envelope window;
  private final int columns;
  private final int rows;
  private final double[] levels;

  private final double unit;

  private Contours(Ground ground, Envelope window, double unit) {
    this.unit = unit;
    this.window = window;
    columns = 1 + (int) Math.ceil(CELLS_ACROSS * window.getWidth() / window.maxExtent());
    rows = 1 + (int) Math.ceil(CELLS_ACROSS * window.getHeight() / window.maxExtent());
    levels = new double[columns * rows];
    Arrays.setAll(levels, node -> ground.levelAt(x(node), y(node)) / unit);
  }

  /**
   * The contours within a window, lowest first, at an interval of 1, 2 or 5 times a power of ten
   * that gives at most about twenty levels. The interval is round in a unit of so many metres; the
   * levels are still metres. Level ground has none.
   */
  public static List<Contour> of(Terrain terrain, Envelope window, double unit) {
    return window.getArea() > 0
        ? new Contours(Grounds.measured(terrain), window, unit).trace()
        : List.of();
  }

  private List<Contour> trace() {
    DoubleSummaryStatistics range =
        Arrays.stream(levels).filter(Double::isFinite).summaryStatistics();
    List<Contour> contours = new ArrayList<>();
    if (!(range.getMax() - range.getMin() > LEAST_INTERVAL / 100)) {
      return contours;
    }
    double interval = interval(range.getMax() - range.getMin());
    long first = (long) Math.floor(range.getMin() / interval) + 1;
    for (long step = first; step * interval < range.getMax(); step++) {
      double level = BigDecimal.valueOf(interval).multiply(BigDecimal.valueOf(step)).doubleValue();
      Geometry chains = LineDissolver.dissolve(FACTORY.buildGeometry(segments(level))).norm();
      for (int chain = 0; chain < chains.getNumGeometries(); chain++) {
        Geometry line =
            DouglasPeuckerSimplifier.simplify(
                chains.getGeometryN(chain), window.maxExtent() / CELLS_ACROSS / 50);
        if (line instanceof LineString path && path.getLength() > 0) {
          contours.add(new Contour(level * unit, path));
        }
      }
    }
    return contours;
  }

  private static double interval(double range) {
    for (double decade = LEAST_INTERVAL; ; decade *= 10) {
      for (int multiple : new int[] {1, 2, 5}) {
        if (range <= MOST_LEVELS * multiple * decade) {
          return multiple * decade;
        }
      }
    }
  }

  private List<LineString> segments(double level) {
    List<LineString> segments = new ArrayList<>();
    List<Coordinate> crossings = new ArrayList<>();
    for (int node = 0; node < levels.length - columns; node++) {
      if (node % columns == columns - 1) {
        continue;
      }
      int above = node + columns;
      crossings.clear();
      addCrossing(node, node + 1, level, crossings);
      addCrossing(node + 1, above + 1, level, crossings);
      addCrossing(above, above + 1, level, crossings);
      addCrossing(node, above, level, crossings);
      for (int i = 1; i < crossings.size(); i += 2) {
        segments.add(
            FACTORY.createLineString(new Coordinate[] {crossings.get(i - 1), crossings.get(i)}));
      }
    }
    return segments;
  }

  private void addCrossing(int a, int b, double level, List<Coordinate> crossings) {
    if (levels[a] < level && levels[b] >= level || levels[b] < level && levels[a] >= level) {
      double share = (level - levels[a]) / (levels[b] - levels[a]);
      crossings.add(new Coordinate(x(a) + share * (x(b) - x(a)), y(a) + share * (y(b) - y(a))));
    }
  }

  private double x(int node) {
    return window.getMinX() + window.getWidth() * (node % columns) / (columns - 1);
  }

  private double y(int node) {
    return window.getMinY() + window.getHeight() * (node / columns) / (rows - 1);
  }
}

package org.thalweg.survey.terrain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;

/** Takes spot heights from the vertices of a drawing. */
public final class DrawnHeights {
  /** Spots are added along longer lines, so that the ground follows them and not the blocks. */
  private static final double LONGEST_STEP = 10;

  /** One spot is kept in each square of this side. */
  private static final double CELL = 3;

  /** Where no other height comes this near to zero, zero stands for "not measured". */
  private static final double NEAR_ZERO = 2;

  private DrawnHeights() {}

  /** The spots, to the millimetre; none if the drawing has no heights, or only zeros. */
  public static List<Coordinate> of(Geometry drawing) {
    boolean zeroIsLevel = false;
    for (Coordinate vertex : drawing.getCoordinates()) {
      zeroIsLevel |= vertex.getZ() != 0 && Math.abs(vertex.getZ()) < NEAR_ZERO;
    }
    double missing = zeroIsLevel ? Double.NaN : 0;
    List<Coordinate> spots = new ArrayList<>();
    drawing.apply(
        (GeometryComponentFilter)
            part -> {
              if (part instanceof LineString line) {
                sample(line.getCoordinates(), missing, spots);
              }
            });
    spots.sort(Comparator.<Coordinate>naturalOrder().thenComparingDouble(Coordinate::getZ));
    Set<List<Double>> cells = new HashSet<>();
    return spots.stream()
        .filter(spot -> cells.add(List.of(Math.floor(spot.x / CELL), Math.floor(spot.y / CELL))))
        .toList();
  }

  private static void sample(Coordinate[] line, double missing, List<Coordinate> spots) {
    for (int i = 0; i < line.length; i++) {
      Coordinate b = line[i];
      if (!isMeasured(b, missing)) {
        continue;
      }
      Coordinate a = i > 0 && isMeasured(line[i - 1], missing) ? line[i - 1] : b;
      int steps = Math.max(1, (int) Math.ceil(a.distance(b) / LONGEST_STEP));
      for (int step = 1; step <= steps; step++) {
        double share = (double) step / steps;
        spots.add(
            new Coordinate(
                between(a.x, b.x, share),
                between(a.y, b.y, share),
                between(a.getZ(), b.getZ(), share)));
      }
    }
  }

  private static boolean isMeasured(Coordinate vertex, double missing) {
    return vertex.isValid() && Double.isFinite(vertex.getZ()) && vertex.getZ() != missing;
  }

  private static double between(double a, double b, double share) {
    return Math.round((a + share * (b - a)) * 1000) / 1000.0;
  }
}

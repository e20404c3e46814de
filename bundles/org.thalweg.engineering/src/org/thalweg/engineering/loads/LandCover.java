package org.thalweg.engineering.loads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** What covers each cell: road, land with a runoff coefficient of its own, or neither. */
final class LandCover {
  static final double ROAD = -1;
  static final double PLAIN = -2;

  private final Cells cells;
  private final Map<Integer, List<Span>> spans = new HashMap<>();

  /** An area, and either its runoff coefficient or {@link #ROAD}. */
  record Zone(Geometry area, double cover) {}

  private record Span(int first, int end, double cover) {}

  /** Where zones overlap, the later holds. */
  LandCover(Cells cells, List<Zone> zones) {
    this.cells = cells;
    zones.forEach(this::add);
  }

  /** Writes the cover of each cell of a row. */
  void read(int row, double[] covers) {
    Arrays.fill(covers, PLAIN);
    for (Span span : spans.getOrDefault(row, List.of())) {
      Arrays.fill(covers, span.first, span.end, span.cover);
    }
  }

  /** Along a row, the area begins and ends by turns at each crossing of its outline. */
  private void add(Zone zone) {
    Map<Integer, List<Integer>> crossings = new HashMap<>();
    for (Object ring : LinearComponentExtracter.getLines(zone.area)) {
      Coordinate[] points = ((Geometry) ring).getCoordinates();
      for (int corner = 1; corner < points.length; corner++) {
        Coordinate from = points[corner - 1];
        Coordinate to = points[corner];
        int end = cells.rowFrom(Math.max(from.y, to.y));
        for (int row = cells.rowFrom(Math.min(from.y, to.y)); row < end; row++) {
          double x = from.x + (to.x - from.x) * (cells.y(row) - from.y) / (to.y - from.y);
          crossings.computeIfAbsent(row, none -> new ArrayList<>()).add(cells.columnFrom(x));
        }
      }
    }
    crossings.forEach(
        (row, columns) -> {
          Collections.sort(columns);
          for (int end = 1; end < columns.size(); end += 2) {
            spans
                .computeIfAbsent(row, none -> new ArrayList<>())
                .add(new Span(columns.get(end - 1), columns.get(end), zone.cover));
          }
        });
  }
}

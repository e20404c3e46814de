package org.thalweg.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** A straight pipe as the written tables give it, to measure without the checker. */
record LaidPipe(LineSegment axis, double diameter, double invertUp, double invertDown) {
  static List<LaidPipe> read(Path folder) throws IOException {
    Map<String, Coordinate> manholes = new HashMap<>();
    for (Map<String, String> row : rows(folder.resolve("manholes.csv"))) {
      manholes.put(row.get("id"), new Coordinate(number(row, "x"), number(row, "y")));
    }
    return rows(folder.resolve("pipes.csv")).stream()
        .map(
            row ->
                new LaidPipe(
                    new LineSegment(manholes.get(row.get("from")), manholes.get(row.get("to"))),
                    number(row, "diameter_m"),
                    number(row, "invert_up_m"),
                    number(row, "invert_down_m")))
        .toList();
  }

  boolean runsAlong(LaidPipe other) {
    return Math.abs(Math.cos(axis.angle() - other.axis.angle())) > Math.cos(Math.toRadians(44.9));
  }

  /** In plan, from wall to wall. */
  double separation(LaidPipe other) {
    return axis.distance(other.axis) - (diameter + other.diameter) / 2;
  }

  /** In plan, from this pipe's wall to the nearer of the other's manholes. */
  double fromManholesOf(LaidPipe other) {
    return Math.min(axis.distance(other.axis.p0), axis.distance(other.axis.p1)) - diameter / 2;
  }

  /** In level, from wall to wall; infinite unless they cross. */
  double clearance(LaidPipe other) {
    Coordinate at = axis.intersection(other.axis);
    if (at == null) {
      return Double.POSITIVE_INFINITY;
    }
    double above = invertAt(at) - other.invertAt(at);
    return Math.max(above - other.diameter, -above - diameter);
  }

  private double invertAt(Coordinate at) {
    return invertUp + (invertDown - invertUp) * axis.segmentFraction(at);
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private static List<Map<String, String>> rows(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    String[] columns = lines.get(0).split(",");
    return lines.stream()
        .skip(1)
        .map(
            line -> {
              Map<String, String> row = new HashMap<>();
              String[] cells = line.split(",", -1);
              for (int i = 0; i < columns.length; i++) {
                row.put(columns[i], cells[i]);
              }
              return row;
            })
        .toList();
  }
}

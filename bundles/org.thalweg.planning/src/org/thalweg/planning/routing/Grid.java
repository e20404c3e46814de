package org.thalweg.planning.routing;

import org.locationtech.jts.geom.Envelope;

/** Square cells over a rectangle, numbered row by row. Points outside go to the nearest cell. */
final class Grid {
  /** About a road's width, in metres. */
  private static final double SMALLEST_CELL = 6;

  private static final double MOST_CELLS_A_SIDE = 2000;

  /** An odd border, so that no edge drawn on round coordinates meets the middle of a cell. */
  private static final double BORDER = Math.PI / 3;

  private final double west;
  private final double south;
  private final double size;
  private final double perMetre;
  private final int columns;
  private final int rows;

  Grid(Envelope bounds) {
    size = Math.max(SMALLEST_CELL, bounds.maxExtent() / MOST_CELLS_A_SIDE);
    perMetre = 1 / size;
    west = bounds.getMinX() - BORDER;
    south = bounds.getMinY() - BORDER * BORDER;
    columns = (int) (bounds.getWidth() / size) + 2;
    rows = (int) (bounds.getHeight() / size) + 2;
  }

  int cells() {
    return columns * rows;
  }

  boolean holds(double x, double y) {
    return x >= west && y >= south && x <= west + columns * size && y <= south + rows * size;
  }

  int cell(int row, int column) {
    return row * columns + column;
  }

  int column(double x) {
    return Math.max(0, Math.min(columns - 1, (int) ((x - west) * perMetre)));
  }

  int row(double y) {
    return Math.max(0, Math.min(rows - 1, (int) ((y - south) * perMetre)));
  }

  double middleX(int column) {
    return west + (column + 0.5) * size;
  }

  double middleY(int row) {
    return south + (row + 0.5) * size;
  }

  /** The first cell of a row within a distance of the segment from (x, y) along (dx, dy). */
  int firstCell(int row, double x, double y, double dx, double dy, double distance) {
    return cell(row, column(x + dx * share(row, y, dy, distance, dx < 0) - distance));
  }

  /** The last such cell. */
  int lastCell(int row, double x, double y, double dx, double dy, double distance) {
    return cell(row, column(x + dx * share(row, y, dy, distance, dx >= 0) + distance));
  }

  /** The share of a segment at which it enters or leaves a row that is widened by a distance. */
  private double share(int row, double y, double dy, double distance, boolean leaves) {
    if (dy == 0) {
      return leaves ? 1 : 0;
    }
    double side = leaves == dy > 0 ? (row + 1) * size + distance : row * size - distance;
    double share = (south + side - y) / dy;
    return share < 0 ? 0 : share > 1 ? 1 : share;
  }
}

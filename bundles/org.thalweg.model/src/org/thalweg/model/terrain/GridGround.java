package org.thalweg.model.terrain;

import org.thalweg.model.HeightGrid;
import org.thalweg.model.query.Ground;

/**
 * Bilinear interpolation between the centres of a grid's cells. The outer cells hold their level to
 * the rim. A cell without data takes its level from the known cells round it, if any lies within
 * {@link #HOLE_REACH}.
 */
public final class GridGround implements Ground {
  /** In cells. */
  public static final int HOLE_REACH = 3;

  private final double originX;
  private final double originY;
  private final double cellSize;
  private final int columns;
  private final int rows;
  private final double[] heights;

  public GridGround(HeightGrid grid) {
    originX = grid.getOriginX();
    originY = grid.getOriginY();
    cellSize = grid.getCellSize();
    columns = grid.getColumns();
    rows = grid.getRows();
    heights = grid.getHeights();
  }

  @Override
  public double levelAt(double x, double y) {
    double u = (x - originX) / cellSize;
    double v = (y - originY) / cellSize;
    if (!(u >= -0.5 && u <= columns - 0.5 && v >= -0.5 && v <= rows - 0.5)) {
      return Double.NaN;
    }
    u = Math.max(0, Math.min(columns - 1, u));
    v = Math.max(0, Math.min(rows - 1, v));
    int west = (int) u;
    int south = (int) v;
    int east = Math.min(west + 1, columns - 1);
    int north = Math.min(south + 1, rows - 1);
    u -= west;
    v -= south;
    return (1 - v) * ((1 - u) * height(west, south) + u * height(east, south))
        + v * ((1 - u) * height(west, north) + u * height(east, north));
  }

  private double height(int column, int row) {
    double height = heights[row * columns + column];
    return Double.isNaN(height) ? bridged(column, row) : height;
  }

  /** The mean of the known cells near an unknown one, weighted by inverse distance. */
  private double bridged(int column, int row) {
    double sum = 0;
    double weights = 0;
    for (int j = Math.max(0, row - HOLE_REACH); j <= Math.min(rows - 1, row + HOLE_REACH); j++) {
      int last = Math.min(columns - 1, column + HOLE_REACH);
      for (int i = Math.max(0, column - HOLE_REACH); i <= last; i++) {
        double height = heights[j * columns + i];
        if (!Double.isNaN(height)) {
          double squared = (i - column) * (i - column) + (j - row) * (j - row);
          sum += height / (squared * squared);
          weights += 1 / (squared * squared);
        }
      }
    }
    return sum / weights;
  }
}

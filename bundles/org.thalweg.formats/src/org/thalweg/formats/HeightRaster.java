package org.thalweg.formats;

import org.locationtech.jts.geom.Envelope;

/**
 * A grid of heights, in its file's own coordinates and units.
 *
 * @param originX the centre of the south-west cell, as is originY
 * @param heights row by row from the south, west to east; NaN where unknown
 */
public record HeightRaster(
    double originX,
    double originY,
    double cellWidth,
    double cellHeight,
    int columns,
    int rows,
    double[] heights) {

  /** The outer edges of the cells. */
  public Envelope extent() {
    return new Envelope(
        originX - cellWidth / 2, originX + (columns - 0.5) * cellWidth,
        originY - cellHeight / 2, originY + (rows - 0.5) * cellHeight);
  }

  /** Interpolates bilinearly. NaN outside the grid, and beside an unknown cell. */
  public double heightAt(double x, double y) {
    if (!extent().contains(x, y)) {
      return Double.NaN;
    }
    double across = Math.max(0, Math.min(columns - 1, (x - originX) / cellWidth));
    double up = Math.max(0, Math.min(rows - 1, (y - originY) / cellHeight));
    double south = alongRow((int) up, across);
    return south + (up % 1) * (alongRow((int) Math.ceil(up), across) - south);
  }

  private double alongRow(int row, double across) {
    double west = heights[row * columns + (int) across];
    return west + (across % 1) * (heights[row * columns + (int) Math.ceil(across)] - west);
  }
}

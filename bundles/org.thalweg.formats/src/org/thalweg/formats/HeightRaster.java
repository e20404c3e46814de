package org.thalweg.formats;

import java.io.IOException;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.thalweg.model.io.InputException;

/**
 * A grid of heights, in its file's own coordinates and units. Its cells are fetched later, and only
 * those that the site needs, so it may be far larger than memory.
 */
public final class HeightRaster {
  /** Fetches heights. */
  @FunctionalInterface
  public interface Cells {
    /**
     * The heights where some columns and rows cross, row by row; NaN where unknown.
     *
     * @param columns indices from 0, ascending, as are the rows
     */
    double[] read(int[] columns, int[] rows) throws IOException, InputException;
  }

  private final int columns;
  private final int rows;
  private final AffineTransformation placement;
  private final Cells cells;

  private HeightRaster(int columns, int rows, AffineTransformation placement, Cells cells) {
    this.columns = columns;
    this.rows = rows;
    this.placement = new AffineTransformation(placement);
    this.cells = cells;
  }

  /**
   * A raster whose cells are fetched on demand.
   *
   * @param placement takes the column and the row of a cell to the coordinates of its centre
   */
  public static HeightRaster of(
      int columns, int rows, AffineTransformation placement, Cells cells) {
    return new HeightRaster(columns, rows, placement, cells);
  }

  /** A raster in memory, whose heights are given row by row. */
  public static HeightRaster of(int columns, AffineTransformation placement, double[] heights) {
    return of(
        columns,
        heights.length / columns,
        placement,
        (across, down) -> {
          double[] picked = new double[across.length * down.length];
          for (int i = 0; i < picked.length; i++) {
            picked[i] = heights[down[i / across.length] * columns + across[i % across.length]];
          }
          return picked;
        });
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return rows;
  }

  public AffineTransformation placement() {
    return new AffineTransformation(placement);
  }

  public Cells cells() {
    return cells;
  }

  /** The box around the outer edges of the cells. */
  public Envelope extent() {
    Envelope edges = new Envelope(-0.5, columns - 0.5, -0.5, rows - 0.5);
    return placement.transform(new GeometryFactory().toGeometry(edges)).getEnvelopeInternal();
  }
}

package org.thalweg.formats.load;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.HeightRaster;
import org.thalweg.formats.crs.Conversion;
import org.thalweg.model.HeightGrid;
import org.thalweg.model.SewerFactory;

/** Brings the part of a raster that a site needs into its plane. */
final class GridTerrain {
  private static final double MOST_RESAMPLED_CELLS = 4e6;

  private GridTerrain() {}

  static HeightGrid of(
      HeightRaster raster, Conversion conversion, Envelope window, Heights heights) {
    HeightRaster part = crop(raster, conversion.reverse().apply(window), heights);
    double scale = conversion.scale();
    if (Double.isNaN(scale) || part.cellWidth() != part.cellHeight()) {
      return resample(part, conversion, window);
    }
    return grid(
        new Coordinate(part.originX() * scale, part.originY() * scale),
        part.cellWidth() * scale,
        part.columns(),
        part.heights());
  }

  /** The cells in a window and those around them, with their heights in metres. */
  private static HeightRaster crop(HeightRaster raster, Envelope window, Heights heights) {
    int west =
        clamp(
            Math.floor((window.getMinX() - raster.originX()) / raster.cellWidth()),
            raster.columns());
    int east =
        clamp(
            Math.ceil((window.getMaxX() - raster.originX()) / raster.cellWidth()),
            raster.columns());
    int south =
        clamp(
            Math.floor((window.getMinY() - raster.originY()) / raster.cellHeight()), raster.rows());
    int north =
        clamp(
            Math.ceil((window.getMaxY() - raster.originY()) / raster.cellHeight()), raster.rows());
    int columns = Math.max(1, east - west + 1);
    int rows = Math.max(1, north - south + 1);
    double[] metres = new double[columns * rows];
    Arrays.setAll(
        metres,
        i ->
            heights.toMetres(
                raster.heights()[(south + i / columns) * raster.columns() + west + i % columns]));
    return new HeightRaster(
        raster.originX() + west * raster.cellWidth(),
        raster.originY() + south * raster.cellHeight(),
        raster.cellWidth(),
        raster.cellHeight(),
        columns,
        rows,
        metres);
  }

  private static int clamp(double index, int count) {
    return (int) Math.max(0, Math.min(count - 1, index));
  }

  /**
   * Onto square cells of half the raster's own size, which loses little to the second
   * interpolation.
   */
  private static HeightGrid resample(HeightRaster raster, Conversion conversion, Envelope window) {
    double x = raster.originX();
    double y = raster.originY();
    double own =
        conversion
            .apply(new Envelope(x, x + raster.cellWidth(), y, y + raster.cellHeight()))
            .minExtent();
    double cell =
        Math.max(
            Math.min(own, window.minExtent()) / 2,
            Math.sqrt(window.getArea() / MOST_RESAMPLED_CELLS));
    int columns = (int) Math.ceil(window.getWidth() / cell) + 1;
    double[] heights = new double[columns * ((int) Math.ceil(window.getHeight() / cell) + 1)];
    for (int i = 0; i < heights.length; i++) {
      int row = i / columns;
      Coordinate at =
          conversion
              .fromPlane()
              .apply(
                  new Coordinate(
                      window.getMinX() + i % columns * cell, window.getMinY() + row * cell));
      heights[i] = Math.rint(raster.heightAt(at.x, at.y) * 1000) / 1000;
    }
    return grid(new Coordinate(window.getMinX(), window.getMinY()), cell, columns, heights);
  }

  private static HeightGrid grid(Coordinate origin, double cell, int columns, double[] heights) {
    HeightGrid grid = SewerFactory.eINSTANCE.createHeightGrid();
    grid.setOriginX(origin.x);
    grid.setOriginY(origin.y);
    grid.setCellSize(cell);
    grid.setColumns(columns);
    grid.setRows(heights.length / columns);
    grid.setHeights(heights);
    return grid;
  }
}

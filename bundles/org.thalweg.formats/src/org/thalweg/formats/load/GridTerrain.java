package org.thalweg.formats.load;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.HeightRaster;
import org.thalweg.formats.crs.Conversion;
import org.thalweg.model.HeightGrid;
import org.thalweg.model.SewerFactory;

/** Brings a raster into the plane of a site. */
final class GridTerrain {
  private static final double MOST_RESAMPLED_CELLS = 4e6;

  private GridTerrain() {}

  /** Converts the raster's heights in place, since it may be too large to copy. */
  static HeightGrid of(
      HeightRaster raster, Conversion conversion, Envelope window, Heights heights) {
    double[] values = raster.heights();
    Arrays.setAll(values, i -> heights.toMetres(values[i]));
    double scale = conversion.scale();
    if (Double.isNaN(scale) || raster.cellWidth() != raster.cellHeight()) {
      return resample(raster, conversion, window);
    }
    return grid(
        new Coordinate(raster.originX() * scale, raster.originY() * scale),
        raster.cellWidth() * scale,
        raster.columns(),
        values);
  }

  /**
   * Onto square cells of half the raster's own size, which loses little to the second
   * interpolation.
   */
  private static HeightGrid resample(HeightRaster raster, Conversion conversion, Envelope window) {
    Coordinate centre = conversion.fromPlane().apply(window.centre());
    double x = centre.x;
    double y = centre.y;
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

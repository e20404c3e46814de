package org.thalweg.formats.load;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.crs.Conversion;
import org.thalweg.model.HeightGrid;
import org.thalweg.model.SewerFactory;

/** Brings a raster into the plane of a site. */
final class GridTerrain {
  private GridTerrain() {}

  /** Keeps the cells as they are where they are squares of the plane. */
  static HeightGrid of(RasterWindow raster, Conversion conversion, Envelope window) {
    double[] matrix = raster.placement().getMatrixEntries();
    double width = matrix[0];
    double height = matrix[4];
    boolean upright = width > 0 && matrix[1] == 0 && matrix[3] == 0;
    if (Double.isNaN(conversion.scale())
        || !upright
        || Math.abs(Math.abs(height) / width - 1) > 1e-9) {
      return resample(raster, conversion, window);
    }
    int columns = raster.columns();
    int last = raster.rows() - 1;
    double[] heights = new double[raster.heights().length];
    for (int row = 0; row <= last; row++) {
      int from = (height > 0 ? row : last - row) * columns;
      System.arraycopy(raster.heights(), from, heights, row * columns, columns);
    }
    Coordinate origin = conversion.toPlane().apply(raster.centre(0, height > 0 ? 0 : last));
    return grid(origin, width * conversion.scale(), columns, heights);
  }

  /**
   * Onto square cells of half the raster's own size, which loses little to the second
   * interpolation.
   */
  private static HeightGrid resample(RasterWindow raster, Conversion conversion, Envelope window) {
    Coordinate corner = conversion.toPlane().apply(raster.centre(0, 0));
    double own =
        Math.min(
            corner.distance(conversion.toPlane().apply(raster.centre(1, 0))),
            corner.distance(conversion.toPlane().apply(raster.centre(0, 1))));
    double cell =
        Math.max(
            (own < window.minExtent() ? own : window.minExtent()) / 2,
            Math.sqrt(window.getArea() / RasterWindow.MOST_CELLS));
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
      heights[i] = Math.rint(raster.heightAt(at) * 1000) / 1000;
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

package org.thalweg.formats.load;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;
import org.thalweg.formats.HeightRaster;
import org.thalweg.model.io.InputException;

/**
 * The part of a raster that a site needs, in the raster's own coordinates.
 *
 * @param placement takes a column and a row of the window to the centre of that cell
 * @param inverse the way back
 * @param step 1, or how many cells of the raster each one stands for along a side
 * @param heights in metres, row by row
 */
record RasterWindow(
    AffineTransformation placement,
    AffineTransformation inverse,
    int step,
    int columns,
    double[] heights) {
  static final double MOST_CELLS = 4e6;

  /** Cells beyond the box, from which holes at its edge are filled. */
  private static final int BORDER = 12;

  static RasterWindow read(Source source, HeightRaster raster, Envelope box, Heights heights)
      throws InputException {
    try {
      Envelope cells =
          raster
              .placement()
              .getInverse()
              .transform(new GeometryFactory().toGeometry(box))
              .getEnvelopeInternal();
      cells.expandBy(BORDER);
      cells = cells.intersection(new Envelope(0, raster.columns() - 1, 0, raster.rows() - 1));
      int step = (int) Math.max(1, Math.ceil(Math.sqrt(cells.getArea() / MOST_CELLS)));
      int[] columns = indices(cells.getMinX(), cells.getMaxX(), step);
      int[] rows = indices(cells.getMinY(), cells.getMaxY(), step);
      double[] values = raster.cells().read(columns, rows);
      Arrays.setAll(values, i -> heights.toMetres(values[i]));
      AffineTransformation placement =
          new AffineTransformation(step, 0, columns[0], 0, step, rows[0])
              .compose(raster.placement());
      return new RasterWindow(placement, placement.getInverse(), step, columns.length, values);
    } catch (NoninvertibleTransformationException flat) {
      throw source.fault("its cells have no size. Export it again.");
    } catch (IOException fault) {
      throw Importers.unreadable(source.file(), fault);
    }
  }

  private static int[] indices(double from, double to, int step) {
    int first = (int) from;
    int count = Math.max(0, (int) Math.ceil(to) - first) / step + 1;
    return IntStream.range(0, count).map(i -> first + i * step).toArray();
  }

  int rows() {
    return heights.length / columns;
  }

  Coordinate centre(double column, double row) {
    return placement.transform(new Coordinate(column, row), new Coordinate());
  }

  /** Interpolates bilinearly. NaN outside the window, and beside an unknown cell. */
  double heightAt(Coordinate at) {
    Coordinate cell = inverse.transform(at, new Coordinate());
    // Thinning may drop the last cells of a raster, which the last one kept then stands for.
    double overhang = 1 - 0.5 / step;
    if (!(cell.x >= -0.5
        && cell.x <= columns - 1 + overhang
        && cell.y >= -0.5
        && cell.y <= rows() - 1 + overhang)) {
      return Double.NaN;
    }
    double across = Math.max(0, Math.min(columns - 1, cell.x));
    double along = Math.max(0, Math.min(rows() - 1, cell.y));
    double first = inRow((int) along, across);
    return first + (along % 1) * (inRow((int) Math.ceil(along), across) - first);
  }

  private double inRow(int row, double across) {
    double first = heights[row * columns + (int) across];
    return first + (across % 1) * (heights[row * columns + (int) Math.ceil(across)] - first);
  }
}

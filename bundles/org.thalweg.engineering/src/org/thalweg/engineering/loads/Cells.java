package org.thalweg.engineering.loads;

import org.locationtech.jts.geom.Envelope;

/**
 * Square cells over a box. They are in step with the plane's origin, so that to move one pipe moves
 * no cell. A cell counts as lying where its centre does.
 */
record Cells(double size, double west, double south, int columns, int rows) {
  /** Bounds the work where a manhole has strayed far from the site. */
  private static final int MOST_A_SIDE = 8000;

  static Cells over(Envelope box, double wanted) {
    double size = wanted;
    while (Math.max(box.getWidth(), box.getHeight()) / size > MOST_A_SIDE) {
      size *= 2;
    }
    double west = Math.floor(box.getMinX() / size) * size;
    double south = Math.floor(box.getMinY() / size) * size;
    return new Cells(
        size,
        west,
        south,
        (int) Math.ceil((box.getMaxX() - west) / size),
        (int) Math.ceil((box.getMaxY() - south) / size));
  }

  double x(int column) {
    return west + (column + 0.5) * size;
  }

  double y(int row) {
    return south + (row + 0.5) * size;
  }

  /** The first column at or east of x, or the number of columns. */
  int columnFrom(double x) {
    return (int) Math.max(0, Math.min(columns, Math.ceil((x - west) / size - 0.5)));
  }

  /** The first row at or north of y, or the number of rows. */
  int rowFrom(double y) {
    return (int) Math.max(0, Math.min(rows, Math.ceil((y - south) / size - 0.5)));
  }
}

package org.thalweg.formats.labels;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Which parts of the map are covered, on a raster fine enough to keep labels apart. */
public final class Ink {
  private static final double CELL = 2;

  /** Close enough that a turned box misses no cell. */
  private static final double STEP = 1.4;

  private final Envelope map;
  private final int columns;
  private final BitSet covered = new BitSet();

  Ink(Envelope map) {
    this.map = map;
    this.columns = (int) (map.getWidth() / CELL) + 1;
  }

  public void cover(Box box) {
    visit(
        box,
        cell -> {
          if (cell >= 0) {
            covered.set(cell);
          }
          return true;
        });
  }

  public void cover(Coordinate[] line, double thickness) {
    for (int i = 1; i < line.length; i++) {
      cover(Box.along(line[i - 1], line[i], thickness));
    }
  }

  /** Whether a box lies within the map and on nothing. */
  public boolean isFree(Box box) {
    return visit(box, cell -> cell >= 0 && !covered.get(cell));
  }

  /**
   * Passes the cells under a box, -1 for any outside the map, for as long as the visitor agrees.
   */
  private boolean visit(Box box, IntPredicate visitor) {
    double cos = Math.cos(box.radians());
    double sin = Math.sin(box.radians());
    int alongSteps = (int) (box.width() / STEP) + 1;
    int acrossSteps = (int) (box.height() / STEP) + 1;
    for (int i = 0; i <= alongSteps; i++) {
      double along = box.width() * ((double) i / alongSteps - 0.5);
      for (int j = 0; j <= acrossSteps; j++) {
        double across = box.height() * ((double) j / acrossSteps - 0.5);
        if (!visitor.test(
            cell(
                box.centre().x + along * cos - across * sin,
                box.centre().y + along * sin + across * cos))) {
          return false;
        }
      }
    }
    return true;
  }

  private int cell(double x, double y) {
    return map.contains(x, y)
        ? (int) ((y - map.getMinY()) / CELL) * columns + (int) ((x - map.getMinX()) / CELL)
        : -1;
  }
}

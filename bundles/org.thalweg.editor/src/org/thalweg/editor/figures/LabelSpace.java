package org.thalweg.editor.figures;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Coordinate;

/** Which parts of a canvas are taken, on a grid of a few points. All outside it counts as taken. */
public final class LabelSpace {
  private static final int CELL = 4;

  /** Less than a cell's side over the root of two, so that no turned box skips a cell it covers. */
  private static final double STEP = 2.5;

  private final int columns;
  private final int rows;
  private final BitSet taken;

  public LabelSpace(int width, int height) {
    columns = width / CELL;
    rows = height / CELL;
    taken = new BitSet(columns * rows);
  }

  /** A box about its centre, turned clockwise by an angle in radians. */
  public record Box(Coordinate centre, double width, double height, double angle) {}

  /** Takes a box if all of it is free. */
  public boolean claim(Box box) {
    if (!everyCell(box, cell -> cell >= 0 && !taken.get(cell))) {
      return false;
    }
    block(box);
    return true;
  }

  /** Takes a box whether it is free or not. */
  public void block(Box box) {
    everyCell(
        box,
        cell -> {
          if (cell >= 0) {
            taken.set(cell);
          }
          return true;
        });
  }

  private boolean everyCell(Box box, IntPredicate test) {
    double cos = Math.cos(box.angle());
    double sin = Math.sin(box.angle());
    int along = (int) Math.ceil(box.width() / STEP) + 1;
    int across = (int) Math.ceil(box.height() / STEP) + 1;
    for (int i = 0; i <= along; i++) {
      double u = box.width() * ((double) i / along - 0.5);
      for (int j = 0; j <= across; j++) {
        double v = box.height() * ((double) j / across - 0.5);
        if (!test.test(
            cell(box.centre().x + u * cos - v * sin, box.centre().y + u * sin + v * cos))) {
          return false;
        }
      }
    }
    return true;
  }

  /** -1 off the canvas. */
  private int cell(double x, double y) {
    boolean inside = x >= 0 && y >= 0 && x < columns * CELL && y < rows * CELL;
    return inside ? (int) (y / CELL) * columns + (int) (x / CELL) : -1;
  }
}

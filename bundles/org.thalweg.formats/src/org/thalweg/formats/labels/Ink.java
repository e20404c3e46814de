package org.thalweg.formats.labels;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Which parts of the map are covered, on a raster fine enough to keep labels apart. */
public final class Ink {
  private static final double CELL = 2;

  /** Close enough that a turned box misses no cell. */
  private static final double STEP = 1.4;

  /** The side of a tile, in cells. Only tiles with ink are kept, so a map may be a city's. */
  private static final int TILE = 64;

  private static final BitSet BLANK = new BitSet();

  private final Envelope map;
  private final long columns;
  private final Map<Long, BitSet> tiles = new HashMap<>();

  Ink(Envelope map) {
    this.map = map;
    this.columns = (long) (map.getWidth() / CELL / TILE) + 1;
  }

  public void cover(Box box) {
    visit(
        box,
        cell -> {
          if (cell >= 0) {
            tiles
                .computeIfAbsent(cell / (TILE * TILE), tile -> new BitSet(TILE * TILE))
                .set((int) (cell % (TILE * TILE)));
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
    return visit(box, cell -> cell >= 0 && !isCovered(cell));
  }

  private boolean isCovered(long cell) {
    BitSet tile = tiles.getOrDefault(cell / (TILE * TILE), BLANK);
    return tile.get((int) (cell % (TILE * TILE)));
  }

  /**
   * Passes the cells under a box, -1 for any outside the map, for as long as the visitor agrees.
   */
  private boolean visit(Box box, LongPredicate visitor) {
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

  private long cell(double x, double y) {
    if (!map.contains(x, y)) {
      return -1;
    }
    long column = (long) ((x - map.getMinX()) / CELL);
    long row = (long) ((y - map.getMinY()) / CELL);
    return ((row / TILE * columns + column / TILE) * TILE + row % TILE) * TILE + column % TILE;
  }
}

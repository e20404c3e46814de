package org.thalweg.engineering.loads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.engineering.Frontage;
import org.thalweg.engineering.Load;

/**
 * Shares the land near some lines among them. Each small cell goes to the nearest line alone, so no
 * land is counted twice. Cells are far quicker than polygons, and the checker runs after each edit.
 */
final class Catchments {
  private static final int CELLS_ACROSS = 40;

  private final double[] areas;
  private final double[] roadAreas;
  private final double[] zonedAreas;
  private final double[] zonedRunoffAreas;

  /** Shares out a band of this width about the pieces of so many lines. */
  Catchments(int lines, List<Piece> pieces, double width, List<LandCover.Zone> zones) {
    areas = new double[lines];
    roadAreas = new double[lines];
    zonedAreas = new double[lines];
    zonedRunoffAreas = new double[lines];
    if (width > 0 && !pieces.isEmpty()) {
      Envelope box = new Envelope();
      pieces.forEach(piece -> box.expandToInclude(piece.box(width / 2)));
      Cells cells = Cells.over(box, width / CELLS_ACROSS);
      sweep(cells, pieces, width / 2, new LandCover(cells, zones));
    }
  }

  /** A line's frontage with its catchment. */
  Frontage addTo(Frontage frontage, int line) {
    Load zoned = Load.NONE.withArea(zonedAreas[line]).withRunoffArea(zonedRunoffAreas[line]);
    return frontage.withCatchment(areas[line], roadAreas[line], zoned);
  }

  private void sweep(Cells cells, List<Piece> pieces, double reach, LandCover land) {
    List<List<Piece>> byRow = byRow(cells, pieces, reach);
    int[] owners = new int[cells.columns()];
    double[] least = new double[cells.columns()];
    double[] covers = new double[cells.columns()];
    for (int row = 0; row < cells.rows(); row++) {
      Arrays.fill(owners, -1);
      Arrays.fill(least, reach * reach);
      for (Piece piece : byRow.get(row)) {
        Envelope box = piece.box(reach);
        int end = cells.columnFrom(box.getMaxX());
        for (int column = cells.columnFrom(box.getMinX()); column < end; column++) {
          double remoteness = piece.remoteness(cells.x(column), cells.y(row));
          if (remoteness < least[column]) {
            least[column] = remoteness;
            owners[column] = piece.line();
          }
        }
      }
      land.read(row, covers);
      count(owners, covers, cells.size() * cells.size());
    }
  }

  private static List<List<Piece>> byRow(Cells cells, List<Piece> pieces, double reach) {
    List<List<Piece>> byRow =
        Stream.<List<Piece>>generate(ArrayList::new).limit(cells.rows()).toList();
    for (Piece piece : pieces) {
      Envelope box = piece.box(reach);
      byRow
          .subList(cells.rowFrom(box.getMinY()), cells.rowFrom(box.getMaxY()))
          .forEach(near -> near.add(piece));
    }
    return byRow;
  }

  private void count(int[] owners, double[] covers, double cellArea) {
    for (int column = 0; column < owners.length; column++) {
      int line = owners[column];
      if (line >= 0) {
        areas[line] += cellArea;
        if (covers[column] == LandCover.ROAD) {
          roadAreas[line] += cellArea;
        } else if (covers[column] != LandCover.PLAIN) {
          zonedAreas[line] += cellArea;
          zonedRunoffAreas[line] += cellArea * covers[column];
        }
      }
    }
  }
}

package org.thalweg.editor.tests;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.thalweg.editor.commands.Places;
import org.thalweg.model.Cut;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Site;
import org.thalweg.model.StreetDrawing;
import org.thalweg.testing.SiteBuilder;

/** Small sites with a layout and a design, far from the origin, on level ground. */
final class Towns {
  static final double EAST = 4_500_000;
  static final double NORTH = 9_300_000;

  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final SiteBuilder builder = new SiteBuilder("POLYGON EMPTY");
  private final Map<String, Manhole> manholes = new HashMap<>();
  private final List<Geometry> streets = new ArrayList<>();

  private Towns() {}

  /** A place in metres from the town's south-west corner. */
  static Coordinate at(double x, double y) {
    return new Coordinate(EAST + x, NORTH + y);
  }

  /**
   * One block of 100 m, with a cul-de-sac. Each pipe is named after its ends, such as "BA".
   *
   * <pre>
   *   G - F - E - S - T
   *   |       :            the cut C1 lies between E and its head H
   *   |       H
   *   K       D
   *   |       |
   *   O - A - B            O is the outfall
   * </pre>
   */
  static Site block() {
    Towns town = new Towns();
    town.add("O", 0, 0).setKind(ManholeKind.OUTFALL);
    town.run("O", "A", 50, 0).run("A", "B", 100, 0).run("B", "D", 100, 40).run("D", "H", 100, 85);
    town.run("O", "K", 0, 50).run("K", "G", 0, 100).run("G", "F", 50, 100).run("F", "E", 100, 100);
    town.run("E", "S", 130, 100).run("S", "T", 160, 100).cut("H", "E");
    return town.finish();
  }

  /** Streets 100 m apart that drain south, and along the southern street to the west. */
  static Site grid(int size) {
    Towns town = new Towns();
    town.add("N0.0", 0, 0).setKind(ManholeKind.OUTFALL);
    for (int column = 0; column < size; column++) {
      for (int row = 0; row < size; row++) {
        String here = column + "." + row;
        String west = "N" + (column - 1) + "." + row;
        int x = 100 * column;
        int y = 100 * row;
        if (row > 0) {
          town.run("N" + column + "." + (row - 1), "S" + here, x, y - 50)
              .run("S" + here, "N" + here, x, y);
        }
        if (column > 0 && row == 0) {
          town.run(west, "W" + here, x - 50, y).run("W" + here, "N" + here, x, y);
        } else if (column > 0) {
          town.run(west, "W" + here, x - 50, y)
              .run("W" + here, "H" + here, x - 15, y)
              .cut("H" + here, "N" + here);
        }
      }
    }
    return town.finish();
  }

  private Manhole add(String id, double x, double y) {
    manholes.put(id, builder.manhole(id, EAST + x, NORTH + y));
    return manholes.get(id);
  }

  /** Adds a manhole that drains to one that is there. */
  private Towns run(String to, String id, double x, double y) {
    Pipe pipe = builder.pipe(id + to, add(id, x, y), manholes.get(to));
    PipeDesign sized = builder.design(pipe, y == 0 ? 0.3 : 0.2, -2, -2.5);
    sized.setVelocity(0.6 + x / 200);
    streets.add(Places.of(pipe).toGeometry(FACTORY));
    return this;
  }

  private void cut(String head, String across) {
    List<Cut> cuts = builder.alternative().getLayout().getCuts();
    Cut cut = SewerFactory.eINSTANCE.createCut();
    cut.setId("C" + (cuts.size() + 1));
    cut.setHead(manholes.get(head));
    cut.setAcross(manholes.get(across));
    cuts.add(cut);
    streets.add(Places.of(cut).toGeometry(FACTORY));
  }

  /** The drawing has two curbs south of the town, with a gap from x = 40 to x = 60. */
  private Site finish() {
    Site site = builder.site();
    site.getNeighborhood()
        .setCorridor(FACTORY.buildGeometry(streets).buffer(6, 2, BufferParameters.CAP_SQUARE));
    StreetDrawing drawing = SewerFactory.eINSTANCE.createStreetDrawing();
    drawing.setGeometry(FACTORY.buildGeometry(List.of(curb(-6, 40), curb(60, 106))));
    site.setDrawing(drawing);
    return site;
  }

  private static Geometry curb(double fromX, double toX) {
    return new LineSegment(at(fromX, -6), at(toX, -6)).toGeometry(FACTORY);
  }
}

package org.thalweg.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.RepairKind;
import org.thalweg.model.StreetDrawing;
import org.thalweg.model.io.InputException;
import org.thalweg.survey.corridor.CurbCorridor;
import org.thalweg.survey.corridor.PolygonCorridor;
import org.thalweg.survey.corridor.Repairs;
import org.thalweg.survey.corridor.Shapes;
import org.thalweg.survey.skeleton.RoadNetwork;

/**
 * Finds the corridor, intersections and roads of a street drawing, and mends its faults.
 *
 * <p>The corridor is a valid area. Each road's centreline lies inside it and runs from the centre
 * of one intersection to that of another, or of the same one; centrelines meet nowhere else.
 * Centres are at least 4 m apart. An intersection has one road (a dead end) or three and more,
 * except that a ring which joins no other road is anchored by one of degree two. Roads that are not
 * joined to each other are all kept. Coordinates are whole millimetres, and the result, ids
 * included, does not depend on the order or direction of the drawing's lines.
 */
public final class Survey {
  /** In metres. An outfall further than this from every road is more likely a slip than a wish. */
  public static final double LONGEST_OUTLET = 100;

  /** In metres. More is a mistake of units, and would exhaust the memory. */
  private static final double LONGEST_DRAWING = 2_000_000;

  /** In metres. No map grid goes so far, and beyond it millimetres get lost in rounding. */
  private static final double FARTHEST = 1e9;

  private Survey() {}

  /**
   * Surveys a drawing, which is only read.
   *
   * @param outfalls may be empty; they matter only where curbs enclose nothing shaped like a road
   * @throws InputException if the drawing shows no road
   * @throws OperationCanceledException if the monitor is cancelled
   */
  public static Neighborhood of(
      StreetDrawing drawing, List<Coordinate> outfalls, IProgressMonitor monitor)
      throws InputException {
    SubMonitor progress = SubMonitor.convert(monitor, "Surveying the streets", 2);
    requireUsable(drawing);
    Repairs repairs = new Repairs();
    Geometry corridor =
        Cancellable.run(monitor, checkpoint -> corridor(drawing, outfalls, repairs, checkpoint));
    if (corridor.isEmpty()) {
      throw noRoad(drawing);
    }
    progress.worked(1);
    Neighborhood neighborhood =
        Cancellable.run(monitor, checkpoint -> RoadNetwork.of(corridor, checkpoint));
    if (neighborhood.getRoads().isEmpty()) {
      throw noRoad(drawing);
    }
    neighborhood.setCorridor(withoutScraps(corridor, neighborhood, repairs));
    neighborhood.getRepairs().addAll(repairs.sorted());
    progress.worked(1);
    return neighborhood;
  }

  private static Geometry corridor(
      StreetDrawing drawing, List<Coordinate> outfalls, Repairs repairs, Runnable checkpoint) {
    Geometry drawn = drawing.getGeometry();
    Geometry area =
        switch (drawing.getKind()) {
          case CURBS -> CurbCorridor.of(drawn, outfalls, repairs, checkpoint);
          case POLYGONS -> PolygonCorridor.ofPolygons(drawn, repairs, checkpoint);
          case CENTRELINES -> PolygonCorridor.ofCentrelines(drawn, widths(drawing), checkpoint);
        };
    checkpoint.run();
    return GeometryPrecisionReducer.reduce(area, Shapes.MILLIMETRES).norm();
  }

  private static void requireUsable(StreetDrawing drawing) throws InputException {
    for (Coordinate vertex : drawing.getGeometry().getCoordinates()) {
      if (!(Math.abs(vertex.x) < FARTHEST && Math.abs(vertex.y) < FARTHEST)) {
        throw fault(
            drawing,
            "the point (%s, %s) is no place on a map. Correct or remove it.",
            vertex.x,
            vertex.y);
      }
    }
    double length = drawing.getGeometry().getLength();
    if (length > LONGEST_DRAWING) {
      throw fault(
          drawing,
          "its lines are %.0f km long in all, and at most %.0f km can be surveyed. Check the"
              + " units, look for a line to a far-off point, or plan a part at a time.",
          length / 1000,
          LONGEST_DRAWING / 1000);
    }
    for (double width : widths(drawing)) {
      if (drawing.getKind() == DrawingKind.CENTRELINES && !(width >= 1 && width <= 100)) {
        throw fault(drawing, "centrelines need a road width of 1 to 100 m, not %s.", width);
      }
    }
  }

  /** One for each part of the drawing's geometry. */
  private static List<Double> widths(StreetDrawing drawing) {
    return drawing.getLineWidths().isEmpty()
        ? Collections.nCopies(drawing.getGeometry().getNumGeometries(), drawing.getRoadWidth())
        : drawing.getLineWidths();
  }

  /** The pieces of the corridor that hold a road. The others are reported. */
  private static Geometry withoutScraps(
      Geometry corridor, Neighborhood neighborhood, Repairs repairs) {
    PreparedGeometry centres =
        PreparedGeometryFactory.prepare(
            Shapes.FACTORY.createMultiPointFromCoords(
                neighborhood.getIntersections().stream()
                    .map(centre -> new Coordinate(centre.getX(), centre.getY()))
                    .toArray(Coordinate[]::new)));
    List<Polygon> kept = new ArrayList<>();
    for (Polygon piece : Shapes.polygons(corridor)) {
      if (centres.intersects(piece)) {
        kept.add(piece);
      } else {
        repairs.add(
            RepairKind.STRAY,
            piece,
            "Left out a detached area of %.1f square metres, too short or narrow to be a road.",
            piece.getArea());
      }
    }
    return Shapes.area(kept);
  }

  private static InputException noRoad(StreetDrawing drawing) {
    String cause =
        switch (drawing.getKind()) {
          case CURBS ->
              "the curbs enclose no road: nowhere do two of them face each other, 1.5 to 40 m"
                  + " apart, for 10 m or more. Check the layer and the units; if the lines are"
                  + " centrelines, read them as such (--input-kind).";
          case POLYGONS ->
              "no polygon is shaped like a road, at least 10 m long and longer than it is wide."
                  + " Check the layer and the units; if the file holds lines, read them as curbs"
                  + " or centrelines.";
          case CENTRELINES -> "no centreline is 10 m long or more. Check the layer and the units.";
        };
    return fault(drawing, "%s", cause);
  }

  private static InputException fault(StreetDrawing drawing, String format, Object... values) {
    return new InputException(
        drawing.getSource() + ": " + String.format(Locale.ROOT, format, values));
  }
}

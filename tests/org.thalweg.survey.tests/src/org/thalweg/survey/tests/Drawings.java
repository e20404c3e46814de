package org.thalweg.survey.tests;

import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.Intersection;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.Repair;
import org.thalweg.model.RepairKind;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.StreetDrawing;
import org.thalweg.model.io.InputException;
import org.thalweg.survey.Survey;

/** Builds drawings, and reads what the survey made of them. */
final class Drawings {
  static final GeometryFactory FACTORY = new GeometryFactory();

  private Drawings() {}

  static Geometry all(Geometry... parts) {
    return FACTORY.createGeometryCollection(parts);
  }

  static Geometry point(double x, double y) {
    return FACTORY.createPoint(new Coordinate(x, y));
  }

  static StreetDrawing drawing(DrawingKind kind, Geometry geometry) {
    StreetDrawing drawing = SewerFactory.eINSTANCE.createStreetDrawing();
    drawing.setSource("streets.dxf");
    drawing.setKind(kind);
    drawing.setGeometry(geometry);
    drawing.setRoadWidth(8);
    return drawing;
  }

  /** Surveys without an outfall, and checks all that a survey promises. */
  static Neighborhood survey(DrawingKind kind, Geometry geometry) throws InputException {
    Neighborhood found = Survey.of(drawing(kind, geometry), List.of(), new NullProgressMonitor());
    Promises.check(found);
    return found;
  }

  static Coordinate centre(Intersection intersection) {
    return new Coordinate(intersection.getX(), intersection.getY());
  }

  static int degree(Neighborhood found, Intersection intersection) {
    return found.getRoads().stream()
        .mapToInt(
            road ->
                (road.getFrom() == intersection ? 1 : 0) + (road.getTo() == intersection ? 1 : 0))
        .sum();
  }

  static List<Integer> degrees(Neighborhood found) {
    return found.getIntersections().stream().map(at -> degree(found, at)).sorted().toList();
  }

  static List<Repair> repairs(Neighborhood found, RepairKind kind) {
    return found.getRepairs().stream().filter(repair -> repair.getKind() == kind).toList();
  }
}

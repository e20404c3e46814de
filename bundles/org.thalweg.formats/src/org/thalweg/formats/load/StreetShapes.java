package org.thalweg.formats.load;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.thalweg.formats.text.Words;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.io.InputException;

/** Turns the chosen features into the lines or polygons that their kind of drawing needs. */
final class StreetShapes {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private StreetShapes() {}

  static Geometry of(Source source, List<Geometry> shapes, DrawingKind kind, List<String> warnings)
      throws InputException {
    List<Polygon> polygons = new ArrayList<>();
    List<LineString> lines = new ArrayList<>();
    for (Geometry shape : shapes) {
      PolygonExtracter.getPolygons(shape, polygons);
      LineStringExtracter.getLines(shape, lines);
    }
    if (kind == DrawingKind.POLYGONS) {
      List<LineString> rings =
          lines.stream()
              .filter(
                  line -> line.isClosed() && line.getNumPoints() > LinearRing.MINIMUM_VALID_SIZE)
              .toList();
      polygons.addAll(nest(rings));
      report(source, polygons.size(), lines.size() - rings.size(), "open line", kind, warnings);
      return GEOMETRY.createMultiPolygon(GeometryFactory.toPolygonArray(polygons));
    }
    if (kind == DrawingKind.CURBS) {
      polygons.forEach(polygon -> LinearComponentExtracter.getLines(polygon, lines, true));
    } else {
      report(source, lines.size(), polygons.size(), "polygon", kind, warnings);
    }
    return GEOMETRY.createMultiLineString(GeometryFactory.toLineStringArray(lines));
  }

  private static void report(
      Source source, int usable, int unusable, String noun, DrawingKind kind, List<String> warnings)
      throws InputException {
    if (usable == 0) {
      throw source.fault(
          "holds "
              + Words.count(unusable, noun)
              + " and no "
              + kind.getLiteral()
              + ". Choose another kind (--input-kind).");
    }
    if (unusable > 0) {
      warnings.add(
          source.about(
              "left out "
                  + Words.count(unusable, noun)
                  + ", as the file is read as "
                  + kind.getLiteral()
                  + "."));
    }
  }

  /** A CAD drawing has no holes, only a closed line inside another. */
  private static List<Polygon> nest(List<LineString> closed) {
    List<Polygon> areas =
        closed.stream()
            .map(line -> GEOMETRY.createPolygon(line.getCoordinates()))
            .sorted(Comparator.comparingDouble(Polygon::getArea).reversed())
            .toList();
    List<Outline> outlines = new ArrayList<>();
    for (Polygon area : areas) {
      outlines.stream()
          .filter(outline -> outline.surrounds(area))
          .findFirst()
          .ifPresentOrElse(
              outline -> outline.holes().add(area),
              () ->
                  outlines.add(
                      new Outline(PreparedGeometryFactory.prepare(area), new ArrayList<>())));
    }
    return outlines.stream().map(Outline::polygon).toList();
  }

  /** A closed line, and those directly inside it. */
  private record Outline(PreparedGeometry shell, List<Polygon> holes) {
    boolean surrounds(Polygon area) {
      return shell.containsProperly(area)
          && holes.stream()
              .noneMatch(
                  hole ->
                      hole.getEnvelopeInternal().covers(area.getEnvelopeInternal())
                          && PreparedGeometryFactory.prepare(hole).containsProperly(area));
    }

    Polygon polygon() {
      return GEOMETRY.createPolygon(
          ((Polygon) shell.getGeometry()).getExteriorRing(),
          GeometryFactory.toLinearRingArray(holes.stream().map(Polygon::getExteriorRing).toList()));
    }
  }
}

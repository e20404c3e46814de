package org.thalweg.formats.geojson;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/**
 * Makes the single shapes of a GeoJSON geometry. Polygons may be invalid: the survey mends them.
 */
record ShapeBuilder(Tokens tokens) {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  List<Geometry> build(String type, Positions positions) throws InputException {
    String name = type.toLowerCase(Locale.ROOT);
    boolean several = name.startsWith("multi");
    List<Geometry> shapes = new ArrayList<>();
    for (Positions part : several ? parts(positions) : List.of(positions)) {
      if (!part.isEmpty()) {
        shapes.add(
            switch (several ? name.substring("multi".length()) : name) {
              case "point" -> GEOMETRY.createPoint(position(part));
              case "linestring" -> line(part);
              case "polygon" -> polygon(part);
              default -> throw fault("has the unknown type " + Words.quote(type));
            });
      }
    }
    return shapes;
  }

  private LineString line(Positions positions) throws InputException {
    CoordinateList vertices = vertices(positions);
    if (vertices.size() < 2) {
      throw fault("has a line of only one point");
    }
    return GEOMETRY.createLineString(vertices.toCoordinateArray());
  }

  private Polygon polygon(Positions positions) throws InputException {
    List<LinearRing> rings = new ArrayList<>();
    for (Positions ring : parts(positions)) {
      CoordinateList vertices = vertices(ring);
      vertices.closeRing();
      if (vertices.size() < LinearRing.MINIMUM_VALID_SIZE) {
        throw fault("has a ring of too few points");
      }
      rings.add(GEOMETRY.createLinearRing(vertices.toCoordinateArray()));
    }
    return GEOMETRY.createPolygon(
        rings.get(0), GeometryFactory.toLinearRingArray(rings.subList(1, rings.size())));
  }

  private CoordinateList vertices(Positions positions) throws InputException {
    CoordinateList vertices = new CoordinateList();
    for (Positions part : parts(positions)) {
      vertices.add(position(part), true);
    }
    return vertices;
  }

  private List<Positions> parts(Positions positions) throws InputException {
    if (positions.position() != null) {
      throw fault("has too few levels of brackets for its type");
    }
    return positions.parts();
  }

  private Coordinate position(Positions positions) throws InputException {
    Coordinate position = positions.position();
    if (position == null) {
      throw fault("has too many levels of brackets for its type");
    }
    return position;
  }

  private InputException fault(String cause) {
    return tokens.fault(
        "the geometry that ends here " + cause + ". Correct it, or delete its feature.");
  }
}

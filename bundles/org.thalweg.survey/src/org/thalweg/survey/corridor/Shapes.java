package org.thalweg.survey.corridor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.locationtech.jts.dissolve.LineDissolver;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.Noder;
import org.locationtech.jts.noding.SegmentString;

/** Small typed helpers over JTS. */
public final class Shapes {
  public static final GeometryFactory FACTORY = new GeometryFactory();
  public static final PrecisionModel MILLIMETRES = new PrecisionModel(1000);

  private Shapes() {}

  public static LineString line(Coordinate... points) {
    return FACTORY.createLineString(points);
  }

  public static LineString line(List<Coordinate> points) {
    return line(points.toArray(Coordinate[]::new));
  }

  /** A point to the millimetre, without its height. */
  public static Coordinate round(Coordinate point) {
    return new Coordinate(MILLIMETRES.makePrecise(point.x), MILLIMETRES.makePrecise(point.y));
  }

  /** Every line and ring of a geometry that has a length, to the millimetre and without heights. */
  public static List<LineString> lines(Geometry geometry) {
    List<LineString> lines = new ArrayList<>();
    for (LineString part : parts(geometry, LineString.class)) {
      Coordinate[] points = part.getCoordinates().clone();
      for (int i = 0; i < points.length; i++) {
        points[i] = round(points[i]);
      }
      points = CoordinateArrays.removeRepeatedPoints(points);
      if (points.length > 1) {
        lines.add(line(points));
      }
    }
    return lines;
  }

  public static List<Polygon> polygons(Geometry geometry) {
    return parts(geometry, Polygon.class);
  }

  public static Geometry area(List<Polygon> polygons) {
    return polygons.size() == 1
        ? polygons.get(0)
        : FACTORY.createMultiPolygon(polygons.toArray(Polygon[]::new));
  }

  /** The lines joined into the longest chains, each segment once, in a standard order. */
  public static List<LineString> chains(Collection<LineString> lines) {
    if (lines.isEmpty()) {
      return new ArrayList<>();
    }
    Geometry chains = LineDissolver.dissolve(FACTORY.buildGeometry(lines));
    return parts(chains.norm(), LineString.class);
  }

  /** The chains that the lines make once they are split wherever they meet. */
  static List<LineString> node(List<LineString> lines, Noder noder) {
    List<SegmentString> strings = new ArrayList<>();
    lines.forEach(line -> strings.add(new NodedSegmentString(line.getCoordinates(), null)));
    noder.computeNodes(strings);
    List<LineString> pieces = new ArrayList<>();
    for (Object piece : noder.getNodedSubstrings()) {
      Coordinate[] points = ((SegmentString) piece).getCoordinates();
      if (points.length > 1) {
        pieces.add(line(points));
      }
    }
    return chains(pieces);
  }

  private static <T> List<T> parts(Geometry geometry, Class<T> type) {
    List<T> parts = new ArrayList<>();
    geometry.apply(
        (GeometryComponentFilter)
            part -> {
              if (type.isInstance(part) && !part.isEmpty()) {
                parts.add(type.cast(part));
              }
            });
    return parts;
  }
}

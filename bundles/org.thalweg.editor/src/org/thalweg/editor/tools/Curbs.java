package org.thalweg.editor.tools;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.GeometryCombiner;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.thalweg.editor.commands.Selections;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.StreetDrawing;

/** Adds to a street drawing, and finds the places where its lines stop short. */
public final class Curbs {
  /** In metres: ends that are closer than this count as joined. */
  private static final double JOINED = 0.05;

  /** In metres: a gap that is no wider than this needs no mending by hand. */
  private static final double CRACK = 0.5;

  private Curbs() {}

  /** The ends of open lines that touch no other line. Doubles and cracks do not count. */
  public static List<Coordinate> looseEnds(StreetDrawing drawing) {
    List<LineString> lines =
        Selections.only(LineString.class, LinearComponentExtracter.getLines(drawing.getGeometry()));
    STRtree index = new STRtree();
    lines.forEach(line -> index.insert(line.getEnvelopeInternal(), line));
    List<Coordinate> ends = new ArrayList<>();
    for (LineString line : lines) {
      if (line.isEmpty() || line.getStartPoint().isWithinDistance(line.getEndPoint(), JOINED)) {
        continue;
      }
      for (Geometry end : List.of(line.getStartPoint(), line.getEndPoint())) {
        Envelope near = end.getEnvelopeInternal();
        near.expandBy(JOINED);
        if (Selections.only(LineString.class, index.query(near)).stream()
            .noneMatch(
                other ->
                    other != line
                        && other.isWithinDistance(end, JOINED)
                        && !other.equalsNorm(line))) {
          ends.add(end.getCoordinate());
        }
      }
    }
    return withoutCracks(ends);
  }

  /** The survey closes cracks by itself, and their marks would drown the real holes. */
  private static List<Coordinate> withoutCracks(List<Coordinate> ends) {
    STRtree index = new STRtree();
    ends.forEach(end -> index.insert(new Envelope(end), end));
    return ends.stream()
        .filter(
            end -> {
              Envelope near = new Envelope(end);
              near.expandBy(CRACK);
              return Selections.only(Coordinate.class, index.query(near)).stream()
                  .allMatch(other -> other.distance(end) <= JOINED);
            })
        .toList();
  }

  /** A line needs two points, and a road area three. */
  public static int fewestPoints(StreetDrawing drawing) {
    return drawing.getKind() == DrawingKind.POLYGONS ? 3 : 2;
  }

  /** A detached copy of a drawing with one more curb, centreline or road area, as its kind asks. */
  public static StreetDrawing with(StreetDrawing drawing, List<Coordinate> points) {
    Geometry old = drawing.getGeometry();
    GeometryFactory factory = old.getFactory();
    CoordinateList vertices =
        new CoordinateList(points.stream().map(Coordinate::copy).toArray(Coordinate[]::new));
    Geometry added;
    if (drawing.getKind() == DrawingKind.POLYGONS) {
      vertices.closeRing();
      added = factory.createPolygon(vertices.toCoordinateArray());
    } else {
      added = factory.createLineString(vertices.toCoordinateArray());
    }
    StreetDrawing copy = EcoreUtil.copy(drawing);
    copy.setGeometry(GeometryCombiner.combine(old, added));
    return copy;
  }
}

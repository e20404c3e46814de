package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.YenKShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.thalweg.model.Road;
import org.thalweg.planning.Point;

/** The ways by road between two points, each as one centreline. */
final class StreetPaths {
  /** Where a point joins the centrelines: it is a vertex of the graph. */
  private record Foot(Road road, double chainage, Point at, boolean isStart) {}

  /** A road or part of one. It is a vertex too, which keeps parallel roads apart. */
  private record Stretch(Object from, Object to, Road road, double start, double end) {}

  private static final int ROADS_TRIED = 8;

  private final Graph<Object, DefaultWeightedEdge> graph =
      new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
  private final Corridor corridor;
  private final Foot start;
  private final Foot end;

  /** There must be a road. */
  StreetPaths(List<Road> roads, Corridor corridor, Point from, Point to) {
    this.corridor = corridor;
    start = footOf(roads, from, true);
    end = footOf(roads, to, false);
    for (Road road : roads) {
      Object vertex = road.getFrom();
      double chainage = 0;
      for (Foot foot : feetOn(road)) {
        add(new Stretch(vertex, foot, road, chainage, foot.chainage()));
        vertex = foot;
        chainage = foot.chainage();
      }
      add(new Stretch(vertex, road.getTo(), road, chainage, road.getCentreline().getLength()));
    }
  }

  /** The nearest foot in sight, since the nearest of all may be across a block. */
  private Foot footOf(List<Road> roads, Point point, boolean isStart) {
    List<Foot> feet = new ArrayList<>();
    for (Road road : roads) {
      LengthIndexedLine line = new LengthIndexedLine(road.getCentreline());
      double chainage = line.project(coordinate(point));
      Coordinate at = line.extractPoint(chainage);
      feet.add(new Foot(road, chainage, new Point(at.x, at.y), isStart));
    }
    feet.sort(Comparator.comparingDouble(foot -> foot.at().distance(point)));
    return feet.stream()
        .limit(ROADS_TRIED)
        .filter(foot -> corridor.joins(point, foot.at()))
        .findFirst()
        .orElse(feet.get(0));
  }

  private List<Foot> feetOn(Road road) {
    return Stream.of(start, end)
        .filter(foot -> foot.road() == road)
        .sorted(Comparator.comparingDouble(Foot::chainage))
        .toList();
  }

  private void add(Stretch stretch) {
    if (stretch.from() != stretch.to()) {
      double half = (stretch.end() - stretch.start()) / 2;
      Graphs.addEdgeWithVertices(graph, stretch.from(), stretch, half);
      Graphs.addEdgeWithVertices(graph, stretch, stretch.to(), half);
    }
  }

  /** The shortest few ways, the shortest first; none if the points are on separate streets. */
  List<LineString> shortest(int count) {
    return new YenKShortestPath<>(graph)
        .getPaths(start, end, count).stream().map(this::centrelineOf).toList();
  }

  private LineString centrelineOf(GraphPath<Object, DefaultWeightedEdge> path) {
    CoordinateList line = new CoordinateList();
    List<Object> vertices = path.getVertexList();
    for (int i = 1; i < vertices.size(); i++) {
      if (vertices.get(i) instanceof Stretch stretch) {
        Geometry part =
            new LengthIndexedLine(stretch.road().getCentreline())
                .extractLine(stretch.start(), stretch.end());
        line.add(part.getCoordinates(), false, vertices.get(i - 1) == stretch.from());
      }
    }
    // A line needs two points, even where both feet are one.
    line.add(line.getCoordinate(line.size() - 1), line.size() == 1);
    return new GeometryFactory().createLineString(line.toCoordinateArray());
  }

  private static Coordinate coordinate(Point point) {
    return new Coordinate(point.x(), point.y());
  }
}

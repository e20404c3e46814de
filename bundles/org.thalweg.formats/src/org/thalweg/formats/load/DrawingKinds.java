package org.thalweg.formats.load;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Polygonal;
import org.thalweg.formats.Feature;
import org.thalweg.model.DrawingKind;

/** Tells curbs, road polygons and centrelines apart. */
final class DrawingKinds {
  private static final Pattern CENTRELINE_NAME = Pattern.compile("(?i)cent(re|er).?line|cntr");

  /** Centrelines branch at most of their nodes; curbs branch only by mistake. */
  private static final double BRANCHING_SHARE = 0.25;

  private static final int FEWEST_BRANCHES = 2;

  private DrawingKinds() {}

  /** Empty where there are no shapes, or lines and polygons are mixed. */
  static Optional<DrawingKind> infer(Source source, List<Feature> shapes) {
    long polygons = shapes.stream().filter(shape -> shape.geometry() instanceof Polygonal).count();
    if (shapes.isEmpty() || polygons > 0) {
      return polygons > 0 && polygons == shapes.size()
          ? Optional.of(DrawingKind.POLYGONS)
          : Optional.empty();
    }
    if (source.data().kind().isPresent()) {
      return source.data().kind();
    }
    Set<String> layers = Features.layers(shapes).keySet();
    List<String> names = Stream.concat(layers.stream(), Stream.of(source.stem())).toList();
    if (names.stream().anyMatch(StreetSelection::namesCurbs)) {
      return Optional.of(DrawingKind.CURBS);
    }
    boolean named = names.stream().anyMatch(name -> CENTRELINE_NAME.matcher(name).find());
    return Optional.of(
        named || branches(shapes) || UnsplitLines.meetAsStreets(shapes)
            ? DrawingKind.CENTRELINES
            : DrawingKind.CURBS);
  }

  private static boolean branches(List<Feature> lines) {
    Map<Coordinate, Set<Coordinate>> neighbours = new HashMap<>();
    for (Feature line : lines) {
      Coordinate[] vertices =
          CoordinateArrays.removeRepeatedPoints(line.geometry().getCoordinates());
      for (int i = 1; i < vertices.length; i++) {
        neighbours.computeIfAbsent(vertices[i], vertex -> new HashSet<>()).add(vertices[i - 1]);
        neighbours.computeIfAbsent(vertices[i - 1], vertex -> new HashSet<>()).add(vertices[i]);
      }
    }
    long branches = neighbours.values().stream().filter(around -> around.size() > 2).count();
    return branches >= FEWEST_BRANCHES && branches > BRANCHING_SHARE * lines.size();
  }
}

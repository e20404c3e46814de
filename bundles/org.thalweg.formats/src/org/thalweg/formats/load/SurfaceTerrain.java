package org.thalweg.formats.load;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.thalweg.formats.Feature;
import org.thalweg.formats.HeightSurface;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.crs.Conversion;
import org.thalweg.formats.text.Words;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.StreetDrawing;
import org.thalweg.model.Terrain;
import org.thalweg.model.TinSurface;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Ground;
import org.thalweg.model.terrain.Grounds;

/**
 * Chooses among the triangulated surfaces of a file, and brings the choice into the site's plane.
 */
final class SurfaceTerrain {
  private static final Pattern GROUND_NAME =
      Pattern.compile(
          "(?i)(?<![a-z])(eg|og|ngl?|egl|ex|dtm|dgm)(?![a-z])|exist|original|natural|topo|terrain|survey|bestand|urgel");
  private static final Pattern DESIGN_NAME =
      Pattern.compile("(?i)(?<![a-z])(fg|fgl)(?![a-z])|prop|design|finish|final|future");

  /** How far beyond the streets triangles are kept, in metres: room for an outfall off the road. */
  private static final double MARGIN = 250;

  private final Source source;
  private final Conversion conversion;
  private final StreetDrawing drawing;
  private final List<String> warnings;

  SurfaceTerrain(
      Source source, Conversion conversion, StreetDrawing drawing, List<String> warnings) {
    this.source = source;
    this.conversion = conversion;
    this.drawing = drawing;
    this.warnings = warnings;
  }

  /** The names of a file's layers and surfaces, with how many features or triangles each has. */
  static Map<String, Integer> layers(SourceData data) {
    Map<String, Integer> layers = Features.layers(data.features());
    data.surfaces().forEach(surface -> layers.put(surface.name(), surface.triangleCount()));
    return layers;
  }

  static Envelope extent(SourceData data) {
    Envelope extent = new Envelope();
    data.surfaces().stream().flatMap(SurfaceTerrain::points).forEach(extent::expandToInclude);
    return extent;
  }

  static boolean isExistingGround(HeightSurface surface) {
    return surface.isMarkedExistingGround()
        || GROUND_NAME.matcher(surface.name()).find()
            && !DESIGN_NAME.matcher(surface.name()).find();
  }

  /** The surfaces that are named, or else the one that is plainly meant. Empty if none is meant. */
  Optional<Terrain> read(List<String> layers, LengthUnit heightUnit) throws InputException {
    List<HeightSurface> chosen = layers.isEmpty() ? suggest(heightUnit) : named(layers);
    if (chosen.isEmpty()) {
      return Optional.empty();
    }
    Heights heights = new Heights(source, heightUnit);
    TinSurface terrain = nearSite(chosen, heights);
    heights.requireAny();
    if (terrain.getCorners().length == 0) {
      throw misses(chosen);
    }
    heights.report(warnings);
    terrain.setSource(source.fileName());
    return Optional.of(terrain);
  }

  private List<HeightSurface> named(List<String> layers) throws InputException {
    StreetSelection.requireLayers(source, layers(source.data()), layers);
    List<HeightSurface> named =
        layers.stream()
            .flatMap(
                layer ->
                    source.data().surfaces().stream()
                        .filter(surface -> Words.same(surface.name(), layer)))
            .toList();
    if (!named.isEmpty() && named.size() < layers.size()) {
      throw source.fault(
          "the surface "
              + names(named)
              + " cannot be mixed with points or contours. Name only surfaces, or only other layers (--terrain-layer).");
    }
    return named;
  }

  private List<HeightSurface> suggest(LengthUnit heightUnit) throws InputException {
    List<HeightSurface> raised =
        source.data().surfaces().stream()
            .filter(surface -> points(surface).anyMatch(point -> Math.abs(point.getZ()) > 0))
            .toList();
    List<HeightSurface> likely =
        raised.stream().filter(surface -> covers(surface, heightUnit)).toList();
    if (likely.size() > 1) {
      List<HeightSurface> existing =
          likely.stream().filter(SurfaceTerrain::isExistingGround).toList();
      if (existing.size() != 1) {
        throw source.fault(
            "has "
                + likely.size()
                + " surfaces under the streets: "
                + names(likely)
                + ". Say which is the ground (--terrain-layer).");
      }
      likely = existing;
    }
    if (likely.isEmpty() && !raised.isEmpty()) {
      if (source.data().features().isEmpty()) {
        throw misses(raised);
      }
      warnings.add(
          source.about(
              "left out the surfaces, which miss most of the streets: " + names(raised) + "."));
    }
    for (HeightSurface surface : likely) {
      Set<String> others = new TreeSet<>();
      source.data().features().stream()
          .filter(Features::hasHeights)
          .map(Feature::layer)
          .forEach(others::add);
      raised.stream().map(HeightSurface::name).forEach(others::add);
      others.remove(surface.name());
      if (!others.isEmpty()) {
        warnings.add(
            source.about(
                "took the ground from the surface %s, and not from %s. To take another, name it (--terrain-layer)."
                    .formatted(Words.printable(surface.name()), Words.list(others))));
      }
    }
    return likely;
  }

  private boolean covers(HeightSurface surface, LengthUnit heightUnit) {
    TinSurface near = nearSite(List.of(surface), new Heights(source, heightUnit));
    Ground ground = Grounds.of(near);
    return Coverage.of(drawing, at -> !Double.isNaN(ground.levelAt(at.x, at.y))) >= Coverage.MOST;
  }

  /** The triangles near the streets whose corners all have heights. */
  private TinSurface nearSite(List<HeightSurface> surfaces, Heights heights) {
    Envelope window = drawing.getGeometry().getEnvelopeInternal();
    window.expandBy(MARGIN);
    Map<Coordinate, Integer> indices = new IdentityHashMap<>();
    List<Coordinate> kept = new ArrayList<>();
    IntStream.Builder corners = IntStream.builder();
    for (HeightSurface surface : surfaces) {
      Coordinate[] points =
          points(surface).map(point -> inPlane(point, heights)).toArray(Coordinate[]::new);
      for (int i = 0; i < surface.triangleCount(); i++) {
        List<Coordinate> triangle =
            List.of(
                points[surface.corner(i, 0)],
                points[surface.corner(i, 1)],
                points[surface.corner(i, 2)]);
        Envelope box = new Envelope();
        triangle.forEach(box::expandToInclude);
        if (box.intersects(window)
            && triangle.stream().allMatch(at -> at.isValid() && !Double.isNaN(at.getZ()))) {
          for (Coordinate corner : triangle) {
            if (!indices.containsKey(corner)) {
              indices.put(corner, kept.size());
              kept.add(corner);
            }
            corners.add(indices.get(corner));
          }
        }
      }
    }
    TinSurface terrain = SewerFactory.eINSTANCE.createTinSurface();
    terrain.setPoints(
        new GeometryFactory().createMultiPointFromCoords(kept.toArray(Coordinate[]::new)));
    terrain.setCorners(corners.build().toArray());
    return terrain;
  }

  private Coordinate inPlane(Coordinate point, Heights heights) {
    Coordinate moved = conversion.toPlane().apply(point);
    moved.setZ(heights.toMetres(point.getZ()));
    return moved;
  }

  private InputException misses(List<HeightSurface> surfaces) {
    Envelope extent = new Envelope();
    surfaces.stream().flatMap(SurfaceTerrain::points).forEach(extent::expandToInclude);
    return source.fault(
        "the terrain misses all or most of the site. The faces of %s span %s, and the streets, in the same coordinates, span %s. Give terrain that covers them, or its coordinate system (--terrain-crs)."
            .formatted(
                names(surfaces),
                Places.span(extent),
                Places.span(
                    conversion.reverse().apply(drawing.getGeometry().getEnvelopeInternal()))));
  }

  private static Stream<Coordinate> points(HeightSurface surface) {
    return IntStream.range(0, surface.pointCount()).mapToObj(surface::point);
  }

  private static String names(List<HeightSurface> surfaces) {
    return Words.list(surfaces.stream().map(HeightSurface::name).toList());
  }
}

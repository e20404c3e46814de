package org.thalweg.formats.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.formats.Feature;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.crs.Crs;
import org.thalweg.formats.text.Numbers;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.StreetDrawing;
import org.thalweg.model.Terrain;
import org.thalweg.model.io.InputException;

/**
 * Reads the files of a site into one metric plane. It repairs nothing: that is the survey's job.
 */
public final class SiteReader {
  /** The width that centrelines get, in metres, where none is given. */
  public static final double USUAL_ROAD_WIDTH = 8;

  private static final double SMALLEST_SITE = 5;
  private static final double LARGEST_SITE = 200_000;

  private SiteReader() {}

  public static ImportedSite read(Path streets, ImportOptions options) throws InputException {
    List<String> warnings = new ArrayList<>();
    Source source = Importers.read(streets, options.units, options.layers, options.settings);
    Located located =
        Located.of(
            source,
            StreetSelection.select(source, options, warnings),
            options.crs,
            Optional.of("--crs"));
    List<Feature> features = located.features();
    Envelope extent = Features.extent(features);
    Plane plane = Plane.of(source, located, options, warnings);
    LengthUnit heightUnit =
        options
            .terrainUnits
            .filter(unit -> options.terrain.isEmpty())
            .or(() -> options.units)
            .or(located::heightUnit)
            .orElse(plane.unit());
    List<Geometry> shapes =
        features.stream()
            .map(feature -> plane.conversion().apply(feature.geometry(), heightUnit))
            .toList();

    StreetDrawing drawing = SewerFactory.eINSTANCE.createStreetDrawing();
    drawing.setSource(source.fileName());
    drawing.setKind(kind(source, features, options));
    drawing.setGeometry(StreetShapes.of(source, shapes, drawing.getKind(), warnings));
    requirePlausibleSize(source, features, drawing.getGeometry(), plane);
    new RoadWidths(source, options, plane.unit(), warnings).apply(features, drawing);
    Terrain terrain = new TerrainReader(options, plane, warnings).read(source, located, drawing);
    return new ImportedSite(
        source.stem(), drawing, terrain, warnings, new InputFrame(streets, plane, extent));
  }

  private static DrawingKind kind(Source source, List<Feature> features, ImportOptions options)
      throws InputException {
    if (options.kind.isPresent()) {
      return options.kind.get();
    }
    DrawingKind inferred =
        DrawingKinds.infer(source, features)
            .orElseThrow(
                () ->
                    source.fault(
                        "holds both lines and polygons. Say which are the streets (--input-kind curbs, polygons or centrelines)."));
    boolean widened =
        inferred == DrawingKind.CURBS && options.givesWidth() && source.data().kind().isEmpty();
    return widened ? DrawingKind.CENTRELINES : inferred;
  }

  private static void requirePlausibleSize(
      Source source, List<Feature> features, Geometry inPlane, Plane plane) throws InputException {
    double size = inPlane.getEnvelopeInternal().maxExtent();
    if (size > LARGEST_SITE || !Stream.of(inPlane.getCoordinates()).allMatch(Coordinate::isValid)) {
      throw source.fault(
          "spans "
              + Places.span(Features.extent(features))
              + ", and a site may be "
              + Numbers.distance(LARGEST_SITE)
              + " across at most. Its farthest point is "
              + Places.point(outlier(features))
              + ". Delete what strays there, or give the right unit (--input-units).");
    }
    if (size < SMALLEST_SITE) {
      String remedy =
          !plane.isGeographic() && Crs.looksLikeDegrees(Features.extent(features))
              ? "If it is in degrees, give --crs EPSG:4326; otherwise give its unit (--input-units)."
              : "Check the layer, or give the right unit (--input-units).";
      throw source.fault(
          "is only "
              + Numbers.distance(size)
              + " across, read as "
              + (plane.isGeographic() ? "degrees" : plane.unit().plural())
              + ". "
              + remedy);
    }
  }

  /** The vertex farthest from the median one. */
  private static Coordinate outlier(List<Feature> features) {
    List<Coordinate> vertices =
        features.stream()
            .flatMap(feature -> Stream.of(feature.geometry().getCoordinates()))
            .sorted()
            .toList();
    return Collections.max(
        vertices, Comparator.comparingDouble(vertices.get(vertices.size() / 2)::distance));
  }
}

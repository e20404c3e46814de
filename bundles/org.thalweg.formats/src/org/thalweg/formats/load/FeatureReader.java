package org.thalweg.formats.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.Feature;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.crs.Conversion;
import org.thalweg.formats.crs.Crs;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;

/**
 * Reads any vector file into the plane of a site that exists already: its buildings, say, or its
 * obstacles. A file that says nothing of its coordinates shares those of the street file.
 */
public final class FeatureReader {
  /**
   * What was read.
   *
   * @param features at least one; x, y and z are metres in the plane, and fields are untouched
   * @param unit of the file's heights, for fields that hold levels or sizes
   * @param warnings what was assumed or left out, each naming the file
   */
  public record Result(List<Feature> features, LengthUnit unit, List<String> warnings) {}

  /** How far beyond the roads a file may lie and still belong to the site, in metres. */
  private static final double FARTHEST = 5000;

  private final Path file;
  private final List<String> layers = new ArrayList<>();
  private Optional<String> crs = Optional.empty();
  private Optional<LengthUnit> unit = Optional.empty();
  private Optional<String> crsOption = Optional.empty();

  public FeatureReader(Path file) {
    this.file = file;
  }

  /** Adds a layer to read. Without one, all are read. */
  public FeatureReader layer(String name) {
    layers.add(name);
    return this;
  }

  /** Overrules the coordinate system that the file names. */
  public FeatureReader crs(String code) {
    crs = Optional.of(code);
    return this;
  }

  /** Overrules the unit of heights, and of coordinates that no coordinate system governs. */
  public FeatureReader unit(LengthUnit given) {
    unit = Optional.of(given);
    return this;
  }

  /** Names the option by which the user gives this file's coordinate system, for messages. */
  public FeatureReader crsOption(String option) {
    crsOption = Optional.of(option);
    return this;
  }

  /**
   * Reads the file.
   *
   * @throws InputException if it is malformed, holds no features or lies far from the site
   */
  public Result read(Site site) throws InputException {
    Plane plane = Plane.of(site);
    Source source = Importers.read(file, unit, layers, Map.of());
    List<Feature> all = source.data().features();
    if (all.isEmpty()) {
      throw source.fault("holds no points, lines or polygons. Check the path, or export it again.");
    }
    if (source.data().axes() == SourceData.Axes.UNKNOWN) {
      throw source.fault(
          "does not say which column is the easting. Give it a header that names Easting and Northing.");
    }
    StreetSelection.requireLayers(source, Features.layers(all), layers);
    List<String> warnings =
        new ArrayList<>(source.warnings(layer -> Features.isAmong(layer, layers)));
    Located own = Located.of(source, Features.onLayers(all, layers), crs, crsOption);
    Envelope extent = Features.extent(own.features());
    Conversion conversion = plane.admit(source, own.crs(), unit, extent, crsOption, warnings);
    LengthUnit heightUnit =
        unit.or(own::heightUnit)
            .or(() -> own.crs().flatMap(Crs::unit))
            .orElse(own.crs().isPresent() ? LengthUnit.METRE : plane.unit());
    List<Feature> features =
        own.features().stream()
            .map(feature -> feature.withGeometry(conversion.apply(feature.geometry(), heightUnit)))
            .filter(Features::isFinite)
            .toList();
    Envelope roads = site.getNeighborhood().getCorridor().getEnvelopeInternal();
    if (features.stream()
        .noneMatch(one -> one.geometry().getEnvelopeInternal().distance(roads) <= FARTHEST)) {
      throw source.fault(
          "misses the site. It spans "
              + Places.span(extent)
              + ", and the streets, in the same coordinates, span "
              + Places.span(conversion.reverse().apply(roads))
              + ". Check the file, its unit and its coordinate system"
              + Places.hint(crsOption)
              + ".");
    }
    if (features.size() < own.features().size()) {
      warnings.add(source.about("left out what lies beyond the reach of the site's projection."));
    }
    return new Result(features, heightUnit, List.copyOf(warnings));
  }
}

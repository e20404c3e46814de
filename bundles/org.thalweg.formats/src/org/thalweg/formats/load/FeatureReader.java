package org.thalweg.formats.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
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

  /** With nothing within this many metres of the roads, its coordinates are in doubt. */
  private static final double NEAR = 100;

  private final Path file;
  private final List<String> layers = new ArrayList<>();
  private Optional<String> crs = Optional.empty();
  private Optional<LengthUnit> unit = Optional.empty();
  private Optional<String> optionPrefix = Optional.empty();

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

  /** Says how this file's options start, such as "--building-", so that messages can name them. */
  public FeatureReader optionPrefix(String prefix) {
    optionPrefix = Optional.of(prefix);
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
    Located own = Located.of(source, Features.onLayers(all, layers), crs, option("crs"));
    Map<String, Integer> present = Features.layers(all);
    if (layers.isEmpty() && present.size() > 1) {
      warnings.add(
          source.about(
              "all its layers are read: %s. If some repeat others or show other things, name those to read%s, or save them alone."
                  .formatted(StreetSelection.describe(present), Places.hint(option("layer")))));
    }
    Envelope roads = site.getNeighborhood().getCorridor().getEnvelopeInternal();
    Reading reading = likeliest(source, own, plane, roads);
    warnings.addAll(reading.warnings);
    if (!reading.reaches(roads, NEAR)) {
      String miss =
          "It spans %s, and the streets, in the same coordinates, span %s. Check its unit and its coordinate system%s, or save it in the coordinates of the streets."
              .formatted(
                  Places.span(Features.extent(own.features())),
                  Places.span(reading.conversion.reverse().apply(roads)),
                  Places.hint(option("crs")));
      if (!reading.reaches(roads, FARTHEST)) {
        throw source.fault("misses the site. " + miss);
      }
      warnings.add(source.about("has nothing near the streets. " + miss));
    }
    if (reading.features.size() < own.features().size()) {
      warnings.add(source.about("left out what lies beyond the reach of the site's projection."));
    }
    return new Result(reading.features, reading.heightUnit, List.copyOf(warnings));
  }

  /**
   * Advice to follow a list of a file's fields, if they may have been read in the wrong code page.
   */
  public static String adviceOnLetters(List<String> fields) {
    return fields.stream().flatMapToInt(String::chars).anyMatch(letter -> letter > 127)
        ? " If their letters look wrong, save the file as UTF-8, or write a shapefile's code page, such as 1251, in a .cpg file beside it."
        : "";
  }

  /** The file as it describes itself, unless only a common slip in that keeps it off the site. */
  private Reading likeliest(Source source, Located own, Plane plane, Envelope roads)
      throws InputException {
    Reading stated = reading(source, own, plane, unit);
    boolean near = stated.reaches(roads, NEAR);
    // Many programs write DXF files that claim inches, whatever they hold.
    Optional<LengthUnit> claimed =
        source
            .data()
            .unit()
            .filter(claim -> own.crs().isEmpty() && unit.isEmpty())
            .filter(claim -> Math.abs(claim.metres() / plane.unit().metres() - 1) > 1e-5);
    if (claimed.isPresent()) {
      String claim = "is drawn in " + claimed.get().plural() + ", by its own account, ";
      if (!near) {
        Reading shared = reading(source, own, plane, Optional.of(plane.unit()));
        if (shared.reaches(roads, NEAR)) {
          return shared.noting(
              source.about(
                  claim
                      + "but is read in %s, since only so does it lie by the streets."
                          .formatted(plane.unit().plural())));
        }
      }
      stated.noting(
          source.about(
              claim + "unlike the streets. If that is wrong, save it again with the right unit."));
    }
    if (!near && source.data().axes() == SourceData.Axes.LIKELY) {
      List<Feature> turned = own.features().stream().map(FeatureReader::swapped).toList();
      Reading swapped =
          reading(source, new Located(turned, own.crs(), own.heightUnit()), plane, unit);
      if (swapped.reaches(roads, NEAR)) {
        return swapped.noting(
            source.about(
                "is read with x as the northing, since only so does it lie by the streets. If that is wrong, name its columns Easting and Northing."));
      }
    }
    return stated;
  }

  private Reading reading(Source source, Located own, Plane plane, Optional<LengthUnit> drawn)
      throws InputException {
    List<String> warnings = new ArrayList<>();
    Conversion conversion =
        plane.admit(
            source, own.crs(), drawn, Features.extent(own.features()), option("crs"), warnings);
    LengthUnit heightUnit =
        drawn
            .or(own::heightUnit)
            .or(() -> own.crs().flatMap(Crs::unit))
            .orElse(own.crs().isPresent() ? LengthUnit.METRE : plane.unit());
    List<Feature> features =
        own.features().stream()
            .map(feature -> feature.withGeometry(conversion.apply(feature.geometry(), heightUnit)))
            .filter(Features::isFinite)
            .toList();
    return new Reading(features, conversion, heightUnit, warnings);
  }

  private static Feature swapped(Feature feature) {
    return feature.withGeometry(
        Conversion.moved(feature.geometry(), at -> new Coordinate(at.y, at.x, at.getZ())));
  }

  private Optional<String> option(String ending) {
    return optionPrefix.map(prefix -> prefix + ending);
  }

  /** One way to understand the file's coordinates, and its features in the plane. */
  private record Reading(
      List<Feature> features, Conversion conversion, LengthUnit heightUnit, List<String> warnings) {
    boolean reaches(Envelope roads, double metres) {
      return features.stream()
          .anyMatch(one -> one.geometry().getEnvelopeInternal().distance(roads) <= metres);
    }

    Reading noting(String warning) {
      warnings.add(warning);
      return this;
    }
  }
}

package org.thalweg.formats.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.thalweg.formats.LengthUnit;
import org.thalweg.model.DrawingKind;

/** What the user says about the files of a site. What is left unset is inferred, or asked for. */
public final class ImportOptions {
  /** Features whose field has this value are left out. */
  record Exclusion(String field, String value) {}

  final List<String> layers = new ArrayList<>();
  final List<Exclusion> exclusions = new ArrayList<>();
  final List<String> terrainLayers = new ArrayList<>();
  final Map<String, String> settings = new TreeMap<>();
  final Map<String, String> terrainSettings = new TreeMap<>();
  Optional<DrawingKind> kind = Optional.empty();
  OptionalDouble roadWidth = OptionalDouble.empty();
  Optional<String> widthField = Optional.empty();
  Optional<LengthUnit> units = Optional.empty();
  Optional<String> crs = Optional.empty();
  Optional<Path> terrain = Optional.empty();
  Optional<String> terrainField = Optional.empty();
  Optional<LengthUnit> terrainUnits = Optional.empty();
  Optional<String> terrainCrs = Optional.empty();
  boolean needsLevels = true;

  public ImportOptions kind(DrawingKind shown) {
    kind = Optional.of(shown);
    return this;
  }

  /** The width of the roads around centrelines, in metres. */
  public ImportOptions roadWidth(double metres) {
    roadWidth = OptionalDouble.of(metres);
    return this;
  }

  /** The field that holds each centreline's width, in the unit of the street file. */
  public ImportOptions widthField(String name) {
    widthField = Optional.of(name);
    return this;
  }

  boolean givesWidth() {
    return roadWidth.isPresent() || widthField.isPresent();
  }

  /** Adds a layer to read the streets from. */
  public ImportOptions layer(String name) {
    layers.add(name);
    return this;
  }

  /** Adds a rule that leaves out the street features whose field has a value. */
  public ImportOptions exclude(String field, String value) {
    exclusions.add(new Exclusion(field, value));
    return this;
  }

  /** The unit of the street file, which overrules the one that it states. */
  public ImportOptions units(LengthUnit unit) {
    units = Optional.of(unit);
    return this;
  }

  /** The coordinate system of the street file, such as EPSG:2056, which overrules its own. */
  public ImportOptions crs(String code) {
    crs = Optional.of(code);
    return this;
  }

  /** Gives a setting that the street file's importer declares. */
  public ImportOptions setting(String id, String value) {
    settings.put(id, value);
    return this;
  }

  /** Gives a setting that the terrain file's importer declares. */
  public ImportOptions terrainSetting(String id, String value) {
    terrainSettings.put(id, value);
    return this;
  }

  /** For a job that has no levels: no heights are read or asked about, and the ground is level. */
  public ImportOptions withoutLevels() {
    needsLevels = false;
    return this;
  }

  public ImportOptions terrain(Path file) {
    terrain = Optional.of(file);
    return this;
  }

  /** The field that holds the heights of the terrain's points or contours. */
  public ImportOptions terrainField(String name) {
    terrainField = Optional.of(name);
    return this;
  }

  /** Adds a layer to read the heights from. */
  public ImportOptions terrainLayer(String name) {
    terrainLayers.add(name);
    return this;
  }

  /** The unit of heights: the terrain file's, or without one, the street file's. */
  public ImportOptions terrainUnits(LengthUnit unit) {
    terrainUnits = Optional.of(unit);
    return this;
  }

  /** The coordinate system of the terrain file, which overrules its own. */
  public ImportOptions terrainCrs(String code) {
    terrainCrs = Optional.of(code);
    return this;
  }
}

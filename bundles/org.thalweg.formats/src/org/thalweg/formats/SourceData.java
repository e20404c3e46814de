package org.thalweg.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.thalweg.formats.limits.Allowance;
import org.thalweg.model.DrawingKind;

/**
 * What an importer found in one file. The importer fills it; what the file does not say stays
 * unset.
 */
public final class SourceData {
  /** Something that the importer cannot read, such as a kind of DXF entity. */
  public record Skipped(String layer, String what) {}

  /** How sure the importer is that the features' x is east, and their y north. */
  public enum Axes {
    CERTAIN,
    /** They are swapped if only so do they cover the streets. */
    LIKELY,
    /** The order that covers the streets is taken; if both do, the user is asked. */
    UNKNOWN
  }

  private final List<Feature> features = new ArrayList<>();
  private final Map<Skipped, Integer> skipped = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, String> systems = new HashMap<>();
  private final Map<String, LengthUnit> heightUnits = new HashMap<>();
  private final Map<String, HeightSurface> surfaces = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Allowance shapes = new Allowance(1_000_000, "shapes");
  private final Allowance vertices = new Allowance(4_000_000, "vertices");
  private final Allowance surfacePoints = new Allowance(1_500_000, "points of surfaces");
  private final Allowance triangles = new Allowance(3_000_000, "triangles");
  private Axes axes = Axes.CERTAIN;
  private final SourceNetwork network = new SourceNetwork();
  private Optional<HeightRaster> raster = Optional.empty();
  private Optional<LengthUnit> unit = Optional.empty();
  private Optional<DrawingKind> kind = Optional.empty();

  /**
   * Past the limits on shapes and vertices, throws an unchecked exception that must be let pass.
   */
  public void add(Feature feature) {
    shapes.spend(1);
    vertices.spend(feature.geometry().getNumPoints());
    features.add(feature);
  }

  /** The surface of this name, for the importer to fill. It is made when first asked for. */
  public HeightSurface surface(String name) {
    return surfaces.computeIfAbsent(name, key -> new HeightSurface(name, surfacePoints, triangles));
  }

  /** Counts one thing left unread. The user is warned if its layer is used. */
  public void skip(String layer, String what) {
    skipped.merge(new Skipped(layer, what), 1, (count, one) -> count + one);
  }

  /** Adds a warning, which will be shown after the file's name and a colon. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  public void setRaster(HeightRaster raster) {
    this.raster = Optional.of(raster);
  }

  /**
   * Names the coordinate system: by a code such as EPSG:4326, by well-known text or by PROJ
   * parameters. In every system x is east and y is north.
   */
  public void setCrs(String crs) {
    setCrs("", crs);
  }

  /** Names the coordinate system of one layer, where each has its own. */
  public void setCrs(String layer, String crs) {
    systems.put(layer, crs);
  }

  /** Gives the unit of heights, where the file states it apart from that of the coordinates. */
  public void setHeightUnit(LengthUnit heightUnit) {
    setHeightUnit("", heightUnit);
  }

  /** Gives the unit of the heights of one layer. */
  public void setHeightUnit(String layer, LengthUnit heightUnit) {
    heightUnits.put(layer, heightUnit);
  }

  /** Gives the unit of coordinates and heights, where no coordinate system does. */
  public void setUnit(LengthUnit unit) {
    this.unit = Optional.of(unit);
  }

  /** Says what the features show, where the format allows only one thing. */
  public void setKind(DrawingKind kind) {
    this.kind = Optional.of(kind);
  }

  public void setAxes(Axes axes) {
    this.axes = axes;
  }

  public Axes axes() {
    return axes;
  }

  /** The pipe network, for the importer to fill. It is empty in most files. */
  public SourceNetwork network() {
    return network;
  }

  public List<Feature> features() {
    return Collections.unmodifiableList(features);
  }

  /** The surfaces that have triangles, in the order of their names. */
  public List<HeightSurface> surfaces() {
    return surfaces.values().stream().filter(surface -> surface.triangleCount() > 0).toList();
  }

  public Map<Skipped, Integer> skipped() {
    return Collections.unmodifiableMap(skipped);
  }

  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  public Optional<HeightRaster> raster() {
    return raster;
  }

  public Optional<String> crs() {
    return crs("");
  }

  /** The coordinate system of a layer, or else of the whole file. */
  public Optional<String> crs(String layer) {
    return Optional.ofNullable(systems.get(systems.containsKey(layer) ? layer : ""));
  }

  /** The unit stated for the heights of a layer, or else of the whole file. */
  public Optional<LengthUnit> heightUnit(String layer) {
    return Optional.ofNullable(heightUnits.get(heightUnits.containsKey(layer) ? layer : ""));
  }

  public Optional<LengthUnit> unit() {
    return unit;
  }

  public Optional<DrawingKind> kind() {
    return kind;
  }
}

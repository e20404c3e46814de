package org.thalweg.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.model.DrawingKind;

/**
 * What an importer found in one file. The importer fills it; what the file does not say stays
 * unset.
 */
public final class SourceData {
  /** Something that the importer cannot read, such as a kind of DXF entity. */
  public record Skipped(String layer, String what) {}

  private final List<Feature> features = new ArrayList<>();
  private final Map<Skipped, Integer> skipped = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private Optional<HeightRaster> raster = Optional.empty();
  private Optional<String> crs = Optional.empty();
  private Optional<LengthUnit> unit = Optional.empty();
  private Optional<DrawingKind> kind = Optional.empty();

  public void add(Feature feature) {
    features.add(feature);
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

  /** Names the coordinate system, such as EPSG:4326. In every system x is east and y is north. */
  public void setCrs(String crs) {
    this.crs = Optional.of(crs);
  }

  /** Gives the unit of coordinates and heights, where no coordinate system does. */
  public void setUnit(LengthUnit unit) {
    this.unit = Optional.of(unit);
  }

  /** Says what the features show, where the format allows only one thing. */
  public void setKind(DrawingKind kind) {
    this.kind = Optional.of(kind);
  }

  public List<Feature> features() {
    return Collections.unmodifiableList(features);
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
    return crs;
  }

  public Optional<LengthUnit> unit() {
    return unit;
  }

  public Optional<DrawingKind> kind() {
    return kind;
  }
}

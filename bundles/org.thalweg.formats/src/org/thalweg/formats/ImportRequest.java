package org.thalweg.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.thalweg.formats.text.Words;
import org.thalweg.model.settings.Settings;

/** A file to import, and what the user has said about it. Immutable. */
public final class ImportRequest {
  private final Path file;
  private final Optional<LengthUnit> unit;
  private final List<String> layers;
  private final Settings settings;

  private ImportRequest(
      Path file, Optional<LengthUnit> unit, List<String> layers, Settings settings) {
    this.file = file;
    this.unit = unit;
    this.layers = layers;
    this.settings = settings;
  }

  /** Asks for all of a file, and says nothing about it. */
  public static ImportRequest of(Path file) {
    return new ImportRequest(file, Optional.empty(), List.of(), Settings.NONE);
  }

  public ImportRequest withUnit(LengthUnit given) {
    return new ImportRequest(file, Optional.of(given), layers, settings);
  }

  /** Asks only for some layers. An empty list asks for all. */
  public ImportRequest withLayers(List<String> names) {
    return new ImportRequest(file, unit, List.copyOf(names), settings);
  }

  public ImportRequest withSettings(Settings values) {
    return new ImportRequest(file, unit, layers, values);
  }

  public Path file() {
    return file;
  }

  /** The unit of the coordinates, if the user gave one; see {@link Arcs#drawnIn}. */
  public Optional<LengthUnit> unit() {
    return unit;
  }

  /** The settings that the importer's extension declares. */
  public Settings settings() {
    return settings;
  }

  /** Whether a layer will be used. An importer may save memory by leaving the others unread. */
  public boolean wantsLayer(String name) {
    return layers.isEmpty() || layers.stream().anyMatch(layer -> Words.same(layer, name));
  }
}

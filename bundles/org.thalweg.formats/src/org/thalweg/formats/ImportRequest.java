package org.thalweg.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.thalweg.formats.text.Words;

/** A file to import, and what the user has said about it. Immutable. */
public final class ImportRequest {
  private final Path file;
  private final Optional<LengthUnit> unit;
  private final List<String> layers;

  private ImportRequest(Path file, Optional<LengthUnit> unit, List<String> layers) {
    this.file = file;
    this.unit = unit;
    this.layers = layers;
  }

  /** Asks for all of a file, and says nothing about it. */
  public static ImportRequest of(Path file) {
    return new ImportRequest(file, Optional.empty(), List.of());
  }

  public ImportRequest withUnit(LengthUnit given) {
    return new ImportRequest(file, Optional.of(given), layers);
  }

  /** Asks only for some layers. An empty list asks for all. */
  public ImportRequest withLayers(List<String> names) {
    return new ImportRequest(file, unit, List.copyOf(names));
  }

  public Path file() {
    return file;
  }

  /** The unit of the coordinates, if the user gave one; see {@link Arcs#drawnIn}. */
  public Optional<LengthUnit> unit() {
    return unit;
  }

  /** Whether a layer will be used. An importer may save memory by leaving the others unread. */
  public boolean wantsLayer(String name) {
    return layers.isEmpty() || layers.stream().anyMatch(layer -> Words.same(layer, name));
  }
}

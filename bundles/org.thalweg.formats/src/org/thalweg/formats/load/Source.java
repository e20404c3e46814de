package org.thalweg.formats.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.thalweg.formats.Importer;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.crs.Crs;
import org.thalweg.formats.registry.Format;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/** A file that has been read. */
record Source(Path file, Format<Importer> format, SourceData data) {
  InputException fault(String causeAndRemedy) {
    return new InputException(about(causeAndRemedy));
  }

  String about(String text) {
    return file + ": " + text;
  }

  String fileName() {
    return Words.printable(String.valueOf(file.getFileName()));
  }

  /** The file's name without its ending. */
  String stem() {
    return fileName().replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** The coordinate system with a name that the user or the file gave. */
  Optional<Crs> crs(Optional<String> name, Optional<String> option) throws InputException {
    if (name.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Crs.named(name.get())
            .orElseThrow(
                () ->
                    fault(
                        "the coordinate system "
                            + Words.quote(name.get())
                            + " is unknown. Give its EPSG code, such as "
                            + option.map(flag -> flag + " ").orElse("")
                            + "EPSG:32619.")));
  }

  /** The importer's warnings, and a count of what it skipped on the layers that are used. */
  List<String> warnings(Predicate<String> usedLayer) {
    List<String> warnings = new ArrayList<>(data.warnings());
    Map<String, Integer> counts = new TreeMap<>();
    data.skipped()
        .forEach(
            (skipped, count) -> {
              if (usedLayer.test(skipped.layer())) {
                counts.merge(skipped.what(), count, (one, other) -> one + other);
              }
            });
    if (!counts.isEmpty()) {
      warnings.add(
          "skipped "
              + describe(counts)
              + ". If any of these matter, explode or convert them to lines and arcs.");
    }
    return warnings.stream().map(this::about).toList();
  }

  private static String describe(Map<String, Integer> counts) {
    return Words.list(
        counts.entrySet().stream()
            .map(count -> Numbers.grouped(count.getValue()) + " " + count.getKey())
            .toList());
  }
}

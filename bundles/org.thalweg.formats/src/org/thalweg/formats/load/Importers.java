package org.thalweg.formats.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.thalweg.formats.ImportRequest;
import org.thalweg.formats.Importer;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.limits.Allowance;
import org.thalweg.formats.registry.Format;
import org.thalweg.formats.text.BoundedReader;
import org.thalweg.formats.text.Sidecars;
import org.thalweg.formats.text.Words;
import org.thalweg.model.files.FileFaults;
import org.thalweg.model.files.TextFile;
import org.thalweg.model.io.InputException;

/** The installed importers, and the choice among them for a file. */
public final class Importers {
  private static final long MOST_MEGABYTES = 500;

  private static final String SMALLER =
      " Clip it to the site, thin it, or name only the layers that are needed.";

  private Importers() {}

  public static List<Format<Importer>> all() {
    return Format.installed("importers", Importer.class);
  }

  /** Reads a whole file and tells what it holds, so that a user can choose what to take from it. */
  public static Inspection inspect(Path file) throws InputException {
    return inspect(file, Map.of());
  }

  /** The same, with values for the settings that the file's importer declares. */
  public static Inspection inspect(Path file, Map<String, String> settings) throws InputException {
    return Inspection.of(read(file, Optional.empty(), List.of(), settings));
  }

  /** If one of the layers is absent, all are read, so that the others can be listed. */
  static Source read(
      Path file, Optional<LengthUnit> unit, List<String> layers, Map<String, String> settings)
      throws InputException {
    Format<Importer> format = formatOf(file);
    ImportRequest whole = ImportRequest.of(file).withSettings(format.settings(settings));
    ImportRequest request = unit.map(whole::withUnit).orElse(whole);
    try {
      Source source = PluginData.read(format, request.withLayers(layers));
      List<String> found = List.copyOf(SurfaceTerrain.layers(source.data()).keySet());
      boolean complete =
          layers.stream().allMatch(layer -> !found.isEmpty() && Features.isAmong(layer, found));
      return complete ? source : PluginData.read(format, request);
    } catch (IOException fault) {
      throw unreadable(file, fault);
    } catch (Allowance.Exceeded tooMuch) {
      throw new InputException(file + ": " + tooMuch.getMessage() + SMALLER, tooMuch);
    } catch (OutOfMemoryError full) {
      // What the importer gathered is unreachable by now, so there is room to go on.
      throw tooLarge(file, full);
    }
  }

  static InputException tooLarge(Path file, OutOfMemoryError full) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new InputException(
        file
            + ": holds more than fits in the "
            + megabytes
            + " MB of memory that Thalweg has."
            + SMALLER,
        full);
  }

  static InputException unreadable(Path file, IOException fault) {
    String remedy =
        fault instanceof BoundedReader.TooLong
            ? "Break it into lines, or export the file again."
            : "Check the path.";
    return new InputException(
        file + ": cannot be read: " + FileFaults.describe(fault) + ". " + remedy, fault);
  }

  /** The importer for a file. The content counts for more than the name, which people change. */
  public static Format<Importer> formatOf(Path file) throws InputException {
    return formatOf(
        file,
        format -> format.readsStreets() || format.readsTerrain() || !format.readsNetworks(),
        "reads");
  }

  /** The same among the importers of pipe networks. */
  public static Format<Importer> networkFormatOf(Path file) throws InputException {
    return formatOf(file, Format::readsNetworks, "reads networks from");
  }

  private static Format<Importer> formatOf(
      Path file, Predicate<Format<Importer>> suits, String verb) throws InputException {
    try {
      Format<Importer> format =
          choose(file, head(file), all().stream().filter(suits).toList(), verb);
      if (!format.takesAnySize() && Files.size(file) > MOST_MEGABYTES << 20) {
        throw new InputException(
            file + ": is larger than the limit of " + MOST_MEGABYTES + " MB. Clip it to the site.");
      }
      return format;
    } catch (IOException fault) {
      throw unreadable(file, fault);
    }
  }

  private static Format<Importer> choose(
      Path file, String head, List<Format<Importer>> all, String verb) throws InputException {
    List<Format<Importer>> recognising =
        all.stream().filter(format -> format.recognises(head)).toList();
    // A plug-in knows its own files better than our broad signatures do, such as that of any table.
    return recognising.stream()
        .filter(format -> format.names(file))
        .min(Comparator.comparing(Format::isBuiltIn))
        .or(
            () ->
                all.stream()
                    .filter(
                        format ->
                            !format.isBuiltIn() && !format.hasSignature() && format.names(file))
                    .findFirst())
        .or(() -> recognising.stream().findFirst())
        .or(() -> all.stream().filter(format -> format.names(file)).findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    file
                        + ": is in no format that Thalweg "
                        + verb
                        + ". Save it as one of: "
                        + Words.list(
                            all.stream()
                                .map(
                                    format ->
                                        format.name()
                                            + " (."
                                            + String.join(", .", format.extensions())
                                            + ")")
                                .toList())
                        + "."));
  }

  private static String head(Path file) throws IOException, InputException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(
          file + ": is a folder or a device, not a file. Give the path of a file.");
    }
    if (String.valueOf(file.getFileName()).matches("(?i).*\\.(dbf|prj|cpg|sbn|sbx|qix)")
        && Sidecars.beside(file, "shp").isPresent()) {
      throw new InputException(file + ": is a part of a shapefile. Give the .shp file beside it.");
    }
    String head = TextFile.head(file);
    if (head.isBlank() && head.length() * 4L + 4 >= Files.size(file)) {
      throw new InputException(file + ": is empty. Check the path, or export the file again.");
    }
    if (head.matches("(?s)AC[12][0-9.]{2,3}\0.*")) {
      throw new InputException(
          file
              + ": is a DWG drawing, which Thalweg cannot read. Save it as DXF in your CAD program.");
    }
    return head;
  }
}

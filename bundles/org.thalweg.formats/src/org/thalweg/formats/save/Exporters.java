package org.thalweg.formats.save;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.thalweg.formats.ExportRequest;
import org.thalweg.formats.Exporter;
import org.thalweg.formats.registry.Format;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.files.FileFaults;
import org.thalweg.model.io.InputException;

/** The installed exporters. */
public final class Exporters {
  private Exporters() {}

  public static List<Format<Exporter>> all() {
    return Format.installed("exporters", Exporter.class);
  }

  public static Format<Exporter> named(String id) throws InputException {
    List<Format<Exporter>> all = all();
    return all.stream()
        .filter(format -> format.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no export format named "
                        + Words.quote(id)
                        + ". Choose one of: "
                        + Words.list(all.stream().map(Format::id).toList())
                        + "."));
  }

  /** Writes an alternative in the format with an id, with its default settings. */
  public static List<Path> export(String id, Site site, Alternative alternative, Path out)
      throws InputException {
    Format<Exporter> format = named(id);
    return export(
        format, ExportRequest.of(site, alternative, out).withSettings(format.settings(Map.of())));
  }

  /**
   * Runs an exporter.
   *
   * @param request with the settings that {@link Format#settings(Map)} gives
   * @return the files written
   * @throws InputException also if a file cannot be written
   */
  public static List<Path> export(Format<Exporter> format, ExportRequest request)
      throws InputException {
    try {
      return format.call(exporter -> exporter.export(request));
    } catch (IOException fault) {
      throw unwritable(request.target(), fault);
    }
  }

  /** The files that an export would write. */
  public static List<Path> files(Format<Exporter> format, ExportRequest request)
      throws InputException {
    try {
      return format.call(exporter -> exporter.files(request));
    } catch (IOException fault) {
      throw unwritable(request.target(), fault);
    }
  }

  public static InputException unwritable(Path out, IOException fault) {
    return new InputException(
        out + ": cannot be written: " + FileFaults.describe(fault) + ". Choose another place.",
        fault);
  }
}

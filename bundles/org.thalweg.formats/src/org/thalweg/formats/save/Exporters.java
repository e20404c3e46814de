package org.thalweg.formats.save;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.thalweg.engineering.extensions.PlanCopy;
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
  private interface Task {
    List<Path> run(Exporter exporter, ExportRequest request) throws IOException, InputException;
  }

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
    return call(format, request, Exporter::export);
  }

  /** The files that an export would write. */
  public static List<Path> files(Format<Exporter> format, ExportRequest request)
      throws InputException {
    return call(format, request, Exporter::files);
  }

  /** A plug-in gets a copy, so that no fault of its own can reach the plan. */
  private static List<Path> call(Format<Exporter> format, ExportRequest request, Task task)
      throws InputException {
    try {
      if (format.isBuiltIn()) {
        return format.call(request.target(), exporter -> task.run(exporter, request));
      }
      PlanCopy copy = PlanCopy.whole(request.site(), request.alternative());
      ExportRequest onCopy =
          ExportRequest.of(copy.site(), copy.alternative(), request.target())
              .withSettings(request.settings())
              .withMonitor(request.monitor())
              .withWarnings(request::warn);
      return format.call(
          request.target(),
          exporter -> {
            List<Path> files = task.run(exporter, onCopy);
            copy.requireUnchanged();
            return files;
          });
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

package org.thalweg.formats.csv;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.thalweg.formats.ExportRequest;
import org.thalweg.formats.Exporter;
import org.thalweg.model.Alternative;

/**
 * Writes the three tables into a folder. Given a name such as plan.csv, it writes the pipes there,
 * and plan-manholes.csv and plan-intersections.csv beside it.
 */
public final class CsvExporter implements Exporter {
  private static final String ENDING = ".csv";

  @Override
  public List<Path> export(ExportRequest request) throws IOException {
    Path out = request.target();
    Alternative alternative = request.alternative();
    List<Path> files = files(request);
    if (!files.contains(out) && !Files.isDirectory(out)) {
      Files.createDirectories(out);
    }
    PlanTables.manholes(alternative).write(files.get(0));
    PlanTables.pipes(alternative).write(files.get(1));
    PlanTables.intersections(request.site().getNeighborhood()).write(files.get(2));
    return files;
  }

  @Override
  public List<Path> files(ExportRequest request) {
    Path out = request.target();
    String name = String.valueOf(out.getFileName());
    if (name.toLowerCase(Locale.ROOT).endsWith(ENDING) && !Files.isDirectory(out)) {
      String stem = name.substring(0, name.length() - ENDING.length());
      return List.of(
          out.resolveSibling(stem + "-manholes.csv"),
          out,
          out.resolveSibling(stem + "-intersections.csv"));
    }
    return List.of(
        out.resolve("manholes.csv"), out.resolve("pipes.csv"), out.resolve("intersections.csv"));
  }
}

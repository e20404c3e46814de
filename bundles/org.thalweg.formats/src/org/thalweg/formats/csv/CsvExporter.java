package org.thalweg.formats.csv;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.engineering.GradeLine;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.ExportRequest;
import org.thalweg.formats.Exporter;
import org.thalweg.formats.SiteFrame;
import org.thalweg.formats.text.Numbers;
import org.thalweg.model.Alternative;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.io.InputException;

/**
 * Writes the three tables into a folder. Given a name such as plan.csv, it writes the pipes there,
 * and plan-manholes.csv and plan-intersections.csv beside it.
 */
public final class CsvExporter implements Exporter {
  private static final String ENDING = ".csv";

  @Override
  public List<Path> export(ExportRequest request) throws IOException, InputException {
    Path out = request.target();
    Alternative alternative = request.alternative();
    Units units = RuleSets.unitsOf(alternative);
    SiteFrame frame = SiteFrame.of(request.site());
    Neighborhood streets = request.site().getNeighborhood();
    GradeLine grade = PlanTables.gradeLine(alternative, request::warn);
    Table manholes = PlanTables.manholes(alternative, grade);
    Table pipes = PlanTables.pipes(alternative, grade);
    Table intersections = PlanTables.intersections(streets);
    addOwnCoordinates(
        manholes,
        frame,
        alternative.getLayout().getManholes().stream()
            .map(at -> new Coordinate(at.getX(), at.getY())));
    addOwnCoordinates(
        intersections,
        frame,
        streets.getIntersections().stream().map(at -> new Coordinate(at.getX(), at.getY())));
    List<Path> files = files(request);
    if (!files.contains(out) && !Files.isDirectory(out)) {
      Files.createDirectories(out);
    }
    manholes.withTwins(units).write(files.get(0));
    pipes.withTwins(units).write(files.get(1));
    intersections.write(files.get(2));
    return files;
  }

  /** The x and y of the tables are metres in the plane, which not every site is drawn in. */
  private static void addOwnCoordinates(Table table, SiteFrame frame, Stream<Coordinate> places) {
    if (frame.isPlane()) {
      return;
    }
    List<Coordinate> own = places.map(frame::toOwn).toList();
    int decimals = frame.isGeographic() ? 9 : 4;
    table.addColumn("site_x", row -> Numbers.fixed(own.get(row).x, decimals));
    table.addColumn("site_y", row -> Numbers.fixed(own.get(row).y, decimals));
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

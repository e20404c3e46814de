package org.thalweg.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.obstacles.ObstacleField;
import org.thalweg.formats.obstacles.ObstacleReader;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import picocli.CommandLine.Option;

/** The files of utilities and no-dig areas, and the options that say how to read them all. */
final class ObstacleOptions {
  @Option(
      names = "--obstacles",
      paramLabel = "FILE",
      description =
          "A vector file to keep clear of: its lines are utilities, and its polygons no-dig areas. Repeatable.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--obstacle-layer",
      paramLabel = "NAME",
      description = "A layer of obstacles to read. Repeatable.")
  private List<String> layers = new ArrayList<>();

  @Option(
      names = "--obstacle-name-field",
      paramLabel = "NAME",
      description = "The field that says what an obstacle is. Default: name, or else its layer.")
  private Optional<String> name = Optional.empty();

  @Option(
      names = "--obstacle-diameter-field",
      paramLabel = "NAME",
      description = "The field of a utility's size. Default: diameter.")
  private Optional<String> diameter = Optional.empty();

  @Option(
      names = "--obstacle-cover-field",
      paramLabel = "NAME",
      description = "The field of the depth to a utility's top. Default: cover.")
  private Optional<String> cover = Optional.empty();

  @Option(
      names = "--obstacle-start-field",
      paramLabel = "NAME",
      description = "The field of the invert where a utility's line starts. Default: invert_start.")
  private Optional<String> start = Optional.empty();

  @Option(
      names = "--obstacle-end-field",
      paramLabel = "NAME",
      description = "The field of the invert where it ends. Default: invert_end.")
  private Optional<String> end = Optional.empty();

  @Option(
      names = "--obstacle-diameter-units",
      paramLabel = "UNIT",
      description = "The unit of the sizes: mm (the default), in, m and so on.")
  private Optional<LengthUnit> diameterUnits = Optional.empty();

  @Option(
      names = "--obstacle-units",
      paramLabel = "UNIT",
      description =
          "The unit of the obstacles' levels and covers, and of their drawing if it states none.")
  private Optional<LengthUnit> units = Optional.empty();

  @Option(
      names = "--obstacle-crs",
      paramLabel = "EPSG:N",
      description =
          "The coordinate system of the obstacles, if it is not stated and not that of INPUT.")
  private Optional<String> crs = Optional.empty();

  /** Adds the obstacles of every file to a site. */
  void addTo(Site site, Consumer<String> warn) throws InputException {
    if (files.isEmpty()
        && (!layers.isEmpty()
            || Stream.of(name, diameter, cover, start, end, diameterUnits, units, crs)
                .anyMatch(Optional::isPresent))) {
      throw new InputException(
          "The --obstacle-* options say how to read a file. Give it with --obstacles FILE.");
    }
    for (Path file : files) {
      ObstacleReader.Result read = reader(file).read(site);
      read.warnings().forEach(warn);
      site.getObstacles().addAll(read.obstacles());
    }
  }

  private ObstacleReader reader(Path file) {
    ObstacleReader reader = new ObstacleReader(file);
    reader.shapes().optionPrefix("--obstacle-");
    layers.forEach(reader.shapes()::layer);
    units.ifPresent(reader.shapes()::unit);
    crs.ifPresent(reader.shapes()::crs);
    diameterUnits.ifPresent(reader::diameterUnit);
    name.ifPresent(field -> reader.field(ObstacleField.NAME, field));
    diameter.ifPresent(field -> reader.field(ObstacleField.DIAMETER, field));
    cover.ifPresent(field -> reader.field(ObstacleField.COVER, field));
    start.ifPresent(field -> reader.field(ObstacleField.INVERT_START, field));
    end.ifPresent(field -> reader.field(ObstacleField.INVERT_END, field));
    return reader;
  }
}

package org.thalweg.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.load.ImportOptions;
import org.thalweg.formats.load.ImportedSite;
import org.thalweg.formats.load.SiteReader;
import org.thalweg.formats.text.Words;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.io.InputException;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The street file, and the options that say how to read it and its terrain. */
final class SiteOptions {
  @Parameters(
      index = "0",
      paramLabel = "INPUT",
      description =
          "The streets: DXF, shapefile, GeoPackage, GeoJSON, LandXML or curb text. 'thalweg solvers' lists the formats.")
  private Path input = Path.of("");

  @Option(
      names = "--input-kind",
      paramLabel = "KIND",
      description =
          "What INPUT shows: curbs, polygons or centrelines. Inferred where the file makes it plain.")
  private Optional<DrawingKind> kind = Optional.empty();

  @Option(
      names = "--road-width",
      paramLabel = "M",
      description = "The width of the roads around centrelines, in metres or such as 24ft.")
  private Optional<String> roadWidth = Optional.empty();

  @Option(
      names = "--width-field",
      paramLabel = "NAME",
      description =
          "The field that holds the width of each centreline's road, in the unit of INPUT. Where it is blank, --road-width serves.")
  private Optional<String> widthField = Optional.empty();

  @Option(names = "--layer", paramLabel = "NAME", description = "A layer to read. Repeatable.")
  private List<String> layers = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "FIELD=VALUE",
      description = "Leaves out the features with this value. Repeatable.")
  private List<String> exclusions = new ArrayList<>();

  @Option(
      names = "--input-units",
      paramLabel = "UNIT",
      description =
          "The unit of INPUT, if it states none or a wrong one: m, mm, cm, ft, us-ft, in.")
  private Optional<LengthUnit> units = Optional.empty();

  @Option(
      names = "--crs",
      paramLabel = "EPSG:N",
      description = "The coordinate system of INPUT, if it states none or a wrong one.")
  private Optional<String> crs = Optional.empty();

  @Option(
      names = "--input-set",
      paramLabel = "KEY=VALUE",
      description = "A setting of the format of INPUT. 'thalweg solvers' lists them. Repeatable.")
  private Map<String, String> settings = new TreeMap<>();

  @Option(
      names = "--terrain",
      paramLabel = "FILE",
      description =
          "Ground levels: a GeoTIFF or ASCII grid, a TIN, spot heights or contours. Without it the heights in INPUT serve, and without those, level ground at 0.")
  private Optional<Path> terrain = Optional.empty();

  @Option(
      names = "--terrain-field",
      paramLabel = "NAME",
      description = "The field that holds the heights.")
  private Optional<String> terrainField = Optional.empty();

  @Option(
      names = "--terrain-layer",
      paramLabel = "NAME",
      description = "A layer that holds the heights. Repeatable.")
  private List<String> terrainLayers = new ArrayList<>();

  @Option(
      names = "--terrain-units",
      paramLabel = "UNIT",
      description = "The unit of the heights: m (the default), ft or us-ft.")
  private Optional<LengthUnit> terrainUnits = Optional.empty();

  @Option(
      names = "--terrain-crs",
      paramLabel = "EPSG:N",
      description =
          "The coordinate system of the terrain, if it states none and is not that of INPUT.")
  private Optional<String> terrainCrs = Optional.empty();

  @Option(
      names = "--terrain-set",
      paramLabel = "KEY=VALUE",
      description = "A setting of the format of the terrain. Repeatable.")
  private Map<String, String> terrainSettings = new TreeMap<>();

  ImportedSite read() throws InputException {
    return SiteReader.read(input, options());
  }

  ImportedSite readWithoutLevels() throws InputException {
    return SiteReader.read(input, options().withoutLevels());
  }

  private ImportOptions options() throws InputException {
    ImportOptions options = new ImportOptions();
    kind.ifPresent(options::kind);
    if (roadWidth.isPresent()) {
      options.roadWidth(metres(roadWidth.get()));
    }
    widthField.ifPresent(options::widthField);
    layers.forEach(options::layer);
    units.ifPresent(options::units);
    crs.ifPresent(options::crs);
    terrain.ifPresent(options::terrain);
    terrainField.ifPresent(options::terrainField);
    terrainLayers.forEach(options::terrainLayer);
    terrainUnits.ifPresent(options::terrainUnits);
    terrainCrs.ifPresent(options::terrainCrs);
    settings.forEach(options::setting);
    terrainSettings.forEach(options::terrainSetting);
    for (String exclusion : exclusions) {
      String[] parts = exclusion.split("=", 2);
      if (parts.length < 2) {
        throw new InputException(
            "--exclude "
                + Words.quote(exclusion)
                + " has no value. Write FIELD=VALUE, such as TYPE=ISLAND.");
      }
      options.exclude(parts[0].strip(), parts[1]);
    }
    return options;
  }

  private static double metres(String width) throws InputException {
    try {
      return Units.SI.length().parse(width);
    } catch (InputException notOne) {
      throw new InputException(
          "--road-width "
              + Words.quote(width)
              + " is not a number of metres, such as 7.5, or one with its unit, such as 24ft.",
          notOne);
    }
  }
}

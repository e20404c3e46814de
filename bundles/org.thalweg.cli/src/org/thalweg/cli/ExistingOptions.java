package org.thalweg.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.load.NetworkReader;
import org.thalweg.model.io.InputException;
import picocli.CommandLine.Option;

/** The options that say how to read an existing network beside a street file. */
final class ExistingOptions {
  static final String IGNORE_FLOWS = "--ignore-existing-flows";
  static final String IGNORE_FLOWS_HELP =
      "Loads the network by the rules, though its file has flows of its own.";

  @Option(
      names = "--existing-layer",
      paramLabel = "NAME",
      description = "The network to read, where its LandXML file has several. Repeatable.")
  private List<String> layers = new ArrayList<>();

  @Option(
      names = "--existing-crs",
      paramLabel = "EPSG:N",
      description = "The coordinate system of the network, if it states none or a wrong one.")
  private Optional<String> crs = Optional.empty();

  @Option(
      names = "--existing-units",
      paramLabel = "UNIT",
      description =
          "The unit of the network's coordinates, if it states none or a wrong one: m, ft, us-ft.")
  private Optional<LengthUnit> unit = Optional.empty();

  @Option(
      names = "--existing-set",
      paramLabel = "KEY=VALUE",
      description = "A setting of the network's format. 'thalweg solvers' lists them. Repeatable.")
  private Map<String, String> settings = new TreeMap<>();

  @Option(names = IGNORE_FLOWS, description = IGNORE_FLOWS_HELP)
  private boolean withoutFlows;

  NetworkReader reader(Path file) {
    NetworkReader reader = reader(file, layers, crs, unit, withoutFlows);
    settings.forEach(reader::setting);
    return reader;
  }

  static NetworkReader reader(
      Path file,
      List<String> layers,
      Optional<String> crs,
      Optional<LengthUnit> unit,
      boolean withoutFlows) {
    NetworkReader reader = new NetworkReader(file);
    layers.forEach(reader::layer);
    crs.ifPresent(reader::crs);
    unit.ifPresent(reader::unit);
    return withoutFlows ? reader.withoutFlows() : reader;
  }

  /** Refuses these options where there is no network for them to apply to. */
  void requireUnused() throws InputException {
    if (!layers.isEmpty()
        || crs.isPresent()
        || unit.isPresent()
        || withoutFlows
        || !settings.isEmpty()) {
      throw new InputException(
          "An option is about an existing network, but none is named. Give --existing FILE.");
    }
  }
}

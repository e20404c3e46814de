package org.thalweg.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thalweg.engineering.SewerSystem;
import org.thalweg.engineering.loads.SiteLoads;
import org.thalweg.formats.buildings.FlowUnit;
import org.thalweg.formats.buildings.LoadReader;
import org.thalweg.formats.load.ImportedSite;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.LoadKind;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import picocli.CommandLine.Option;

/** The buildings, point loads and land uses of a site. */
final class LoadOptions {
  private static final Pattern INFLOW =
      Pattern.compile("([^,]+),([^,]+),\\s*([\\d.]+(?:[eE]-?\\d+)?)\\s*(\\p{L}[^,]*)?");

  @Option(
      names = "--buildings",
      paramLabel = "FILE",
      description =
          "Buildings or parcels, as points or polygons. They replace the rules' density. Repeatable.")
  private List<Path> buildings = new ArrayList<>();

  @Option(
      names = "--building-load",
      paramLabel = "KIND",
      description =
          "What the amounts are: dwellings (the default), people, or sewage as a mean flow.")
  private Optional<String> kind = Optional.empty();

  @Option(
      names = "--building-field",
      paramLabel = "NAME",
      description = "The field that holds each building's amount.")
  private Optional<String> field = Optional.empty();

  @Option(
      names = "--building-amount",
      paramLabel = "N",
      description = "The amount of each building that no field gives one for. Default: 1 dwelling.")
  private Optional<Double> amount = Optional.empty();

  @Option(
      names = "--building-flow-units",
      paramLabel = "UNIT",
      description = "The unit of sewage: L/d (the default), m3/d, L/s, gpd, gpm or cfs.")
  private Optional<String> flowUnits = Optional.empty();

  @Option(
      names = "--building-layer",
      paramLabel = "NAME",
      description = "A layer of buildings to read. Repeatable.")
  private List<String> layers = new ArrayList<>();

  @Option(
      names = "--building-crs",
      paramLabel = "EPSG:N",
      description = "The buildings' coordinate system, if it is not stated and not that of INPUT.")
  private Optional<String> crs = Optional.empty();

  @Option(
      names = "--inflow",
      paramLabel = "X,Y,FLOW",
      description =
          "A steady design flow into the nearest pipe of the system of --rules, in L/s or such as 0.5cfs. Repeatable.")
  private List<String> inflows = new ArrayList<>();

  @Option(
      names = "--land-use",
      paramLabel = "FILE",
      description = "Polygons with runoff coefficients, for storm sewers. Repeatable.")
  private List<Path> landUses = new ArrayList<>();

  @Option(
      names = "--land-use-field",
      paramLabel = "NAME",
      description = "The field of the runoff coefficient. Default: runoff.")
  private Optional<String> runoffField = Optional.empty();

  @Option(
      names = "--land-use-layer",
      paramLabel = "NAME",
      description = "A layer of land uses to read. Repeatable.")
  private List<String> landLayers = new ArrayList<>();

  @Option(
      names = "--land-use-crs",
      paramLabel = "EPSG:N",
      description = "The land uses' coordinate system, if it is not stated and not that of INPUT.")
  private Optional<String> landCrs = Optional.empty();

  /** Adds them all to a site, for which these systems are planned, the one of --rules first. */
  void addTo(Site site, ImportedSite input, List<SewerSystem> systems, Consumer<String> warn)
      throws InputException {
    requireFiles();
    for (Path file : buildings) {
      add(buildingReader(file).read(site), site, systems, warn);
    }
    for (Path file : landUses) {
      LoadReader reader = new LoadReader(file, LoadKind.RUNOFF).field(runoffField.orElse("runoff"));
      landLayers.forEach(reader.shapes()::layer);
      landCrs.ifPresent(reader.shapes().optionPrefix("--land-use-")::crs);
      add(reader.read(site), site, systems, warn);
    }
    for (String text : inflows) {
      addInflow(text, site, input, systems.get(0));
    }
  }

  private void requireFiles() throws InputException {
    if (buildings.isEmpty()
        && (!layers.isEmpty()
            || Stream.of(kind, field, amount, flowUnits, crs).anyMatch(Optional::isPresent))) {
      throw new InputException(
          "The --building-* options say how to read a file. Give it with --buildings FILE.");
    }
    if (landUses.isEmpty()
        && (runoffField.isPresent() || !landLayers.isEmpty() || landCrs.isPresent())) {
      throw new InputException(
          "The --land-use-* options say how to read a file. Give it with --land-use FILE.");
    }
  }

  private LoadReader buildingReader(Path file) throws InputException {
    LoadKind chosen =
        switch (kind.orElse("dwellings").toLowerCase(Locale.ROOT)) {
          case "dwellings" -> LoadKind.DWELLINGS;
          case "people" -> LoadKind.PEOPLE;
          case "sewage" -> LoadKind.SEWAGE;
          default ->
              throw new InputException(
                  "--building-load is %s. Use dwellings, people or sewage."
                      .formatted(Words.quote(kind.orElse(""))));
        };
    if (flowUnits.isPresent() && chosen != LoadKind.SEWAGE) {
      throw new InputException("--building-flow-units needs --building-load sewage.");
    }
    LoadReader reader =
        new LoadReader(file, chosen).flowUnit(FlowUnit.named(flowUnits.orElse("L/d")));
    field.ifPresent(reader::field);
    amount.ifPresent(reader::each);
    layers.forEach(reader.shapes()::layer);
    crs.ifPresent(reader.shapes().optionPrefix("--building-")::crs);
    return reader;
  }

  private static void add(
      LoadReader.Result read, Site site, List<SewerSystem> systems, Consumer<String> warn) {
    read.warnings().forEach(warn);
    SewerSystem loaded = SiteLoads.systemOf(read.layer().getKind());
    if (!systems.contains(loaded)) {
      warn.accept(
          "%s loads only %s sewers. It is kept in the site, but these rules do not use it."
              .formatted(
                  read.layer().getSource(), loaded == SewerSystem.STORM ? "storm" : "sanitary"));
    }
    site.getLoads().add(read.layer());
  }

  private static void addInflow(String text, Site site, ImportedSite input, SewerSystem system)
      throws InputException {
    Matcher parts = INFLOW.matcher(text.strip());
    double[] numbers =
        parts.matches()
            ? Stream.of(1, 2, 3).mapToDouble(part -> Numbers.parse(parts.group(part))).toArray()
            : new double[] {Double.NaN, Double.NaN, Double.NaN};
    if (!(Double.isFinite(numbers[0] + numbers[1]) && numbers[2] > 0)) {
      throw new InputException(
          "--inflow is %s. Write X,Y,FLOW with a flow over 0, such as 1028.5,2061,12."
              .formatted(Words.quote(text)));
    }
    FlowUnit unit = FlowUnit.named(parts.group(4) == null ? "L/s" : parts.group(4));
    site.getLoads()
        .add(
            LoadReader.point(
                system == SewerSystem.STORM ? LoadKind.STORM_INFLOW : LoadKind.INFLOW,
                input.locate("inflow", numbers[0], numbers[1]),
                unit.toSi(numbers[2])));
  }
}

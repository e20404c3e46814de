package org.thalweg.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.cli.rules.Assumed;
import org.thalweg.compare.sweep.Sweep;
import org.thalweg.compare.sweep.SweepResult;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.SewerSystem;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.formats.load.ImportedSite;
import org.thalweg.formats.load.NetworkReader;
import org.thalweg.formats.save.Exporters;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.planning.Point;
import org.thalweg.planning.Status;
import org.thalweg.planning.mapping.ExistingNetworks;
import org.thalweg.planning.run.PlanResult;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.Planner;
import org.thalweg.planning.run.SecondSystem;
import org.thalweg.planning.run.SolverException;
import org.thalweg.survey.Survey;
import org.thalweg.survey.Terrains;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reads, surveys and plans a site, and writes the plan. */
@Command(
    name = "plan",
    description = "Makes a complete sewer plan from a street drawing.",
    customSynopsis = "thalweg plan INPUT --outfall X,Y --out DIR [OPTION...]",
    footerHeading = "%nExample:%n",
    footer = "  thalweg plan curbs.dxf --terrain ground.asc --outfall 1028,2061 --out plan")
final class PlanCommand extends Subcommand {
  private static final String OUTFALL = "outfall";
  private static final String PLAN = "plan.sewer";
  private static final String DRAWING = "plan.svg";
  private static final String SUMMARY = "summary.json";
  private static final List<String> FILES =
      List.of(PLAN, DRAWING, "manholes.csv", "pipes.csv", "intersections.csv", SUMMARY);

  @Option(
      names = "--outfall",
      paramLabel = "X,Y",
      description =
          "Where the sewers drain to, in INPUT's own coordinates; longitude comes first. Repeatable.")
  private List<Point> outfalls = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for plan.sewer, plan.svg, the tables and summary.json.")
  private Path folder = Path.of("");

  @Option(
      names = "--name",
      paramLabel = "TEXT",
      description = "The site's name, for the drawing's title. By default, that of INPUT.")
  private Optional<String> name = Optional.empty();

  @Option(
      names = "--existing",
      paramLabel = "FILE",
      description =
          "A network to extend: LandXML, SWMM or tables. It is kept as it is, and its outfalls serve too.")
  private Optional<Path> network = Optional.empty();

  @Mixin private ExistingOptions existing = new ExistingOptions();
  @Mixin private OutfallLevels levels = new OutfallLevels();
  @Mixin private SiteOptions input = new SiteOptions();
  @Mixin private LoadOptions loads = new LoadOptions();
  @Mixin private ObstacleOptions obstacles = new ObstacleOptions();
  @Mixin private SecondOptions second = new SecondOptions();
  @Mixin private SolverOptions solvers = new SolverOptions();
  @Mixin private VaryOptions vary = new VaryOptions();

  private long started;
  private final Map<Point, Coordinate> located = new LinkedHashMap<>();

  @Override
  public Integer call() throws InputException, SolverException {
    started = System.nanoTime();
    requireOptions();
    RuleSource rules = solvers.rules();
    PlanSettings settings = solvers.settings();
    Optional<RuleSource> secondRules = second.rules();
    requireFolder(secondRules.isPresent());
    try (Progress progress = new Progress(err())) {
      progress.setTaskName("Reading the site");
      ImportedSite imported = input.read();
      imported.warnings().forEach(progress::warn);
      Alternative start = Planner.start(rules, settings, locate(imported, outfalls));
      List<Point> secondOutfalls = locate(imported, second.outfalls());
      levels.applyTo(start.getLayout().getManholes());
      Optional<Sweep> sweep = vary.sweep(start, outfall -> locate(imported, outfall));
      if (sweep.isPresent() && secondRules.isPresent()) {
        throw badUsage(
            "A sweep varies one system. Leave out --second-rules, and add the second to the plan that you choose.");
      }
      Site site = survey(imported, progress);
      loads.addTo(site, imported, systems(rules, secondRules), progress::warn);
      addExisting(site, start, progress);
      Map<String, Double> seconds = new LinkedHashMap<>(Map.of("survey", secondsSince(started)));
      List<String> inputWarnings = progress.warnings();

      if (sweep.isPresent()) {
        // The start has gained any existing network since the sweep's outfalls were located.
        Sweep whole = vary.sweep(start, outfall -> locate(imported, outfall)).orElseThrow();
        try (Interrupt interrupt = new Interrupt(progress)) {
          return sweep(whole, site, inputWarnings, rules, seconds, interrupt.progress());
        }
      }
      if (secondRules.isPresent()) {
        SecondSystem.leaveRoom(site, start, secondRules.get());
      }
      // Two systems share the time limit equally.
      double kept = secondRules.isPresent() ? settings.timeLimit().orElse(0) / 2 : 0;
      PlanResult result = plan(site, start, kept, progress);
      Map<Path, SummaryFile> outputs = new LinkedHashMap<>();
      outputs.put(
          folder, new SummaryFile(site, result, inputWarnings, assumed(result, rules), seconds));
      if (secondRules.isPresent() && result.alternative().map(Alternative::getDesign).isPresent()) {
        progress.setTaskName("Planning the second system");
        Alternative around =
            SecondSystem.start(
                site,
                result.alternative().get(),
                secondRules.get(),
                SecondSystem.settingsFrom(start),
                secondOutfalls);
        PlanResult other = plan(site, around, 0, progress);
        outputs.put(
            folder.resolve(SecondOptions.FOLDER),
            new SummaryFile(
                site,
                other,
                inputWarnings,
                assumed(other, secondRules.get()),
                new LinkedHashMap<>(seconds)));
      } else if (secondRules.isPresent()) {
        progress.warn("The second system is not planned, since the first has no design.");
      }
      return report(outputs, RuleSets.of(start), progress);
    }
  }

  private void requireFolder(boolean twoSystems) throws InputException {
    OutputFolder.requireWritable(folder, FILES);
    if (network.isPresent()) {
      OutputFolder.requireApart(folder, network.get());
    }
    if (twoSystems) {
      OutputFolder.requireWritable(folder.resolve(SecondOptions.FOLDER), FILES);
    }
  }

  private static List<SewerSystem> systems(RuleSource first, Optional<RuleSource> second)
      throws InputException {
    SewerSystem system = first.rules().system();
    return second.isPresent() ? List.of(system, second.get().rules().system()) : List.of(system);
  }

  /** Plans one system, and adds it to the site. Some of the time limit may be kept back. */
  private PlanResult plan(Site site, Alternative start, double secondsKept, Progress progress)
      throws InputException, SolverException {
    PlanResult result = Planner.plan(site, start, secondsSince(started) + secondsKept, progress);
    result.warnings().forEach(progress::warn);
    if (result.status() == Status.UNSUPPORTED) {
      // A solver's refusal says nothing of whether a plan exists.
      throw new InputException(result.failure().orElseThrow());
    }
    result.alternative().ifPresent(site.getAlternatives()::add);
    site.getAlternatives().addAll(result.others());
    return result;
  }

  /** Writes each system to its folder, sums it up, and returns the exit status. */
  private int report(Map<Path, SummaryFile> outputs, RuleSet firstRules, Progress progress)
      throws InputException {
    for (Map.Entry<Path, SummaryFile> output : outputs.entrySet()) {
      write(output.getValue(), output.getKey(), progress);
    }
    for (Map.Entry<Path, SummaryFile> output : outputs.entrySet()) {
      SummaryFile made = output.getValue();
      Optional<Alternative> plan = made.result().alternative();
      RuleSet rules = plan.isPresent() ? RuleSets.of(plan.get()) : firstRules;
      new PlanSummary(made.site(), made.result(), rules, made.assumed())
          .print(output.getKey(), folder.resolve(PLAN), out(), err());
    }
    return outputs.values().stream().allMatch(made -> made.result().isLegal())
        ? ExitStatus.DONE
        : ExitStatus.RULES_BROKEN;
  }

  private int sweep(
      Sweep sweep,
      Site site,
      List<String> inputWarnings,
      RuleSource rules,
      Map<String, Double> seconds,
      Progress progress)
      throws InputException, SolverException {
    SweepResult made = sweep.run(site, progress);
    made.warnings().forEach(progress::warn);
    site.getAlternatives().addAll(made.alternatives());
    Optional<PlanResult> first =
        made.members().stream().flatMap(member -> member.result().stream()).findFirst();
    if (first.isPresent()) {
      write(
          new SummaryFile(site, first.get(), inputWarnings, assumed(first.get(), rules), seconds),
          folder,
          progress);
    }
    progress.done();
    int status = new SweepSummary(made).print(folder.resolve(PLAN), out(), err());
    first.flatMap(PlanResult::alternative).map(PlanSummary::whichIsDrawn).ifPresent(out()::println);
    return status;
  }

  /** The parser cannot require these, since a sweep may bring its own outfalls. */
  private void requireOptions() {
    List<String> missing = new ArrayList<>();
    if (outfalls.isEmpty() && network.isEmpty() && !vary.variesOutfalls()) {
      missing.add("'--outfall=X,Y'");
    }
    if (folder.toString().isEmpty()) {
      missing.add("'--out=DIR'");
    }
    if (!missing.isEmpty()) {
      throw badUsage(
          "Missing required option"
              + (missing.size() > 1 ? "s: " : ": ")
              + String.join(", ", missing));
    }
  }

  private List<Point> locate(ImportedSite imported, List<Point> given) throws InputException {
    List<Point> inPlane = new ArrayList<>();
    for (Point outfall : given) {
      inPlane.add(locate(imported, outfall));
    }
    return inPlane;
  }

  private void addExisting(Site site, Alternative start, Progress progress) throws InputException {
    if (network.isEmpty()) {
      existing.requireUnused();
      return;
    }
    NetworkReader.Result read = existing.reader(network.get()).read(site);
    read.warnings().forEach(progress::warn);
    ExistingNetworks.join(read.layout(), start.getLayout()).forEach(progress::warn);
  }

  /** Takes an outfall to the site's plane, and notes it for the survey. */
  private Point locate(ImportedSite imported, Point outfall) throws InputException {
    Coordinate place = imported.locate(OUTFALL, outfall.x(), outfall.y());
    located.put(outfall, place);
    return new Point(place.x, place.y);
  }

  private Site survey(ImportedSite imported, Progress progress) throws InputException {
    List<Coordinate> places = List.copyOf(located.values());
    Site site = imported.toSite(Survey.of(imported.drawing(), places, progress));
    name.map(Words::printable).ifPresent(site::setName);
    PlanSummary.repairs(site).ifPresent(progress::warn);
    for (Point outfall : located.keySet()) {
      imported.requireNearRoads(OUTFALL, outfall.x(), outfall.y(), site.getNeighborhood());
    }
    Terrains.requireCovers(site.getTerrain(), site.getNeighborhood());
    obstacles.addTo(site, progress::warn);
    return site;
  }

  /** A layout that has no legal design is written too: it shows where the trouble is. */
  private void writePlan(Site site, PlanResult result, Path into, Progress progress)
      throws InputException {
    if (result.alternative().isEmpty()) {
      if (Files.exists(into.resolve(PLAN)) || Files.exists(into.resolve(DRAWING))) {
        progress.warn(
            into + ": the plan there is from an earlier run; only " + SUMMARY + " is new.");
      }
      return;
    }
    Alternative plan = result.alternative().get();
    try {
      if (into.equals(folder)) {
        SewerFile.save(site, OutputFolder.create(folder).resolve(PLAN));
      }
    } catch (IOException fault) {
      throw Exporters.unwritable(folder.resolve(PLAN), fault);
    }
    if (into.equals(folder)
        && site.getAlternatives().stream().allMatch(each -> each.getAround() == null)) {
      OutputFolder.warnOfEarlier(folder.resolve(SecondOptions.FOLDER).resolve(SUMMARY), progress);
    }
    Exporters.export("csv", site, plan, into);
    Exporters.export("svg", site, plan, into.resolve(DRAWING));
  }

  /** Writes the files, and last the summary with the time that they took. */
  private void write(SummaryFile summary, Path into, Progress progress) throws InputException {
    for (String stage : List.of("placement", "edge_selection", "design")) {
      summary.seconds().put(stage, summary.result().seconds().getOrDefault(stage, 0.0));
    }
    progress.setTaskName("Writing the plan");
    writePlan(summary.site(), summary.result(), into, progress);
    summary.seconds().put("total", secondsSince(started));
    progress.done();
    try {
      summary.write(OutputFolder.create(into).resolve(SUMMARY));
    } catch (IOException fault) {
      throw Exporters.unwritable(into.resolve(SUMMARY), fault);
    }
  }

  /** A sweep may have made its plan under other rules than those that were given. */
  private static Assumed assumed(PlanResult result, RuleSource given) throws InputException {
    return new Assumed(result.alternative().map(RuleSource::of).orElse(given).assumptions());
  }
}

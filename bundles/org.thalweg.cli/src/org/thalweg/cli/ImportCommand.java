package org.thalweg.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.engineering.units.Unit;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.load.NetworkReader;
import org.thalweg.formats.save.Exporters;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.Layout;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.model.query.Network;
import org.thalweg.planning.mapping.ExistingNetworks;
import org.thalweg.planning.run.PlanResult;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.Planner;
import org.thalweg.planning.run.SolverException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes a plan of an existing network alone: as it was built, or sized again. */
@Command(
    name = "import",
    description = "Checks an existing network, or sizes it again, and saves it as a plan.",
    customSynopsis = "thalweg import NETWORK --out DIR [OPTION...]",
    footerHeading = "%nExample:%n",
    footer = "  thalweg import old-town.inp --rules uk-foul --resize --out renewed")
final class ImportCommand extends Subcommand {
  private static final String PLAN = "plan.sewer";
  private static final String DRAWING = "plan.svg";

  @Parameters(
      index = "0",
      paramLabel = "NETWORK",
      description =
          "LandXML, a SWMM input file, a workbook, or pipes.csv with manholes.csv beside it.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for plan.sewer, plan.svg and the tables.")
  private Path folder = Path.of("");

  @Option(
      names = "--resize",
      description = "Keeps the layout, but designs and prices every size and level afresh.")
  private boolean resize;

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      description = "The network to read, where a LandXML file has several. Repeatable.")
  private List<String> layers = new ArrayList<>();

  @Option(
      names = "--crs",
      paramLabel = "EPSG:N",
      description = "The coordinate system of NETWORK, if it states none or a wrong one.")
  private Optional<String> crs = Optional.empty();

  @Option(
      names = "--input-units",
      paramLabel = "UNIT",
      description = "The unit of its coordinates, if it states none or a wrong one: m, ft, us-ft.")
  private Optional<LengthUnit> unit = Optional.empty();

  @Option(
      names = "--input-set",
      paramLabel = "KEY=VALUE",
      description = "A setting of its format. 'thalweg solvers' lists them. Repeatable.")
  private Map<String, String> formatSettings = new TreeMap<>();

  @Option(names = ExistingOptions.IGNORE_FLOWS, description = ExistingOptions.IGNORE_FLOWS_HELP)
  private boolean withoutFlows;

  @Mixin private RulesOption rules = new RulesOption();
  @Mixin private OutfallLevels levels = new OutfallLevels();
  @Mixin private UnitsOption units = new UnitsOption();

  private List<Finding> findings = List.of();
  private Optional<String> failure = Optional.empty();

  @Override
  public Integer call() throws InputException, SolverException {
    Map<String, String> settings = new HashMap<>();
    units.addTo(settings);
    Alternative start = Planner.start(rules.source(), PlanSettings.of(settings), List.of());
    RuleSets.of(start);
    OutputFolder.requireWritable(folder, List.of(PLAN, DRAWING, "manholes.csv", "pipes.csv"));
    OutputFolder.requireApart(folder, file);
    try (Progress progress = new Progress(err())) {
      progress.setTaskName("Reading the network");
      NetworkReader.Result read = reader().readAlone(progress);
      read.warnings().forEach(progress::warn);
      Layout layout = read.layout();
      levels.applyTo(
          layout.getManholes().stream()
              .filter(each -> each.getKind() == ManholeKind.OUTFALL)
              .toList());
      if (resize) {
        ExistingNetworks.release(layout);
      }
      start.setLayout(layout);
      start.setName(resize ? "Sized again" : "Existing");
      Alternative plan = design(read.site(), start, progress);
      write(read.site(), plan);
      OutputFolder.warnOfEarlier(folder.resolve("summary.json"), progress);
      progress.done();
      report(read.site(), plan);
    }
    boolean legal = failure.isEmpty() && findings.stream().noneMatch(Finding::isError);
    return legal ? ExitStatus.DONE : ExitStatus.RULES_BROKEN;
  }

  private NetworkReader reader() {
    NetworkReader reader = ExistingOptions.reader(file, layers, crs, unit, withoutFlows);
    formatSettings.forEach(reader::setting);
    return reader;
  }

  /** A network that cannot be designed is saved too, so that it can be mended in the workbench. */
  private Alternative design(Site site, Alternative start, Progress progress)
      throws SolverException {
    try {
      PlanResult result = Planner.design(site, start, progress);
      findings = result.findings();
      failure = result.failure();
      return result.alternative().orElse(start);
    } catch (InputException notATree) {
      failure = Optional.of(notATree.getMessage() + " The plan is saved without a design.");
      return start;
    }
  }

  private void write(Site site, Alternative plan) throws InputException {
    site.getAlternatives().add(plan);
    try {
      SewerFile.save(site, OutputFolder.create(folder).resolve(PLAN));
    } catch (IOException fault) {
      throw Exporters.unwritable(folder.resolve(PLAN), fault);
    }
    Exporters.export("csv", site, plan, folder);
    Exporters.export("svg", site, plan, folder.resolve(DRAWING));
  }

  private void report(Site site, Alternative plan) throws InputException {
    findings.forEach(finding -> out().println(CheckCommand.describe(finding)));
    failure.ifPresent(reason -> Failures.error(reason, err()));
    Layout layout = plan.getLayout();
    double length = layout.getPipes().stream().mapToDouble(Network::length).sum();
    out()
        .printf(
            "%s: %s and %s, %s long%n",
            site.getName(),
            Words.count(layout.getManholes().size(), "manhole"),
            Words.count(layout.getPipes().size(), "pipe"),
            Numbers.length(length, RuleSets.unitsOf(plan)));
    if (plan.getDesign() != null) {
      long errors = findings.stream().filter(Finding::isError).count();
      out()
          .printf(
              "  Checked   against %s: %s, %s%n",
              RuleSource.of(plan).phrase(),
              Words.count(errors, "error"),
              Words.count(findings.size() - errors, "warning"));
      if (resize) {
        out()
            .println(
                "  Cost      "
                    + Unit.money(RuleSets.of(plan).currency()).format(plan.getDesign().getCost()));
      }
    }
    out().println("  Drawing   " + folder.resolve(DRAWING));
    out().println("  Plan      " + folder.resolve(PLAN));
  }
}

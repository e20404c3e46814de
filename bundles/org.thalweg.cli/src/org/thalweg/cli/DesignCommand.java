package org.thalweg.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.thalweg.cli.design.DesignReport;
import org.thalweg.cli.design.GivenLayout;
import org.thalweg.cli.rules.Assumed;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.files.RuleSettings;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.engineering.units.Unit;
import org.thalweg.formats.save.Exporters;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.Status;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.DesignSolution;
import org.thalweg.planning.design.DesignSolver;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.SolverDescriptor;
import org.thalweg.planning.run.SolverException;
import org.thalweg.planning.run.Stage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sizes and levels a layout that is given as tables. */
@Command(
    name = "design",
    description = "Sizes and levels a given layout, with given flows.",
    customSynopsis = "thalweg design DIR --rules NAME|FILE --out DIR [OPTION...]",
    footerHeading = "%nColumns:%n",
    footer = {
      "  nodes.csv  id, ground_m, is_outfall; optional: x, y, fixed_invert_m, lowest_invert_m",
      "  pipes.csv  id, from, to, length_m, design_flow_m3s; optional: starts_branch,",
      "             locked_diameter_m, locked_invert_up_m, locked_invert_down_m"
    })
final class DesignCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The folder that holds nodes.csv and pipes.csv.")
  private Path input = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for manholes.csv, pipes.csv and summary.json.")
  private Path folder = Path.of("");

  @Mixin private RulesOption rules = new RulesOption();

  @Option(
      names = "--design",
      paramLabel = "SOLVER",
      description = "The solver. 'thalweg solvers' lists the choices.")
  private Optional<String> solver = Optional.empty();

  @Option(
      names = "--set",
      paramLabel = "design.SETTING=VALUE",
      description = "A setting of the solver. Repeatable.")
  private Map<String, String> solverSettings = new LinkedHashMap<>();

  @Option(names = "--seed", paramLabel = "N", description = "One seed gives one design.")
  private Optional<String> seed = Optional.empty();

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Ends the search after so many seconds, with the best design so far.")
  private Optional<String> timeLimit = Optional.empty();

  @Mixin private UpkeepOptions upkeep = new UpkeepOptions();
  @Mixin private UnitsOption units = new UnitsOption();

  @Override
  public Integer call() throws InputException, SolverException {
    long started = System.nanoTime();
    PlanSettings settings = settings();
    SolverDescriptor<DesignSolver> chosen = settings.solver(Stage.DESIGN);
    RuleSource source = rules.source();
    Assumed assumed = new Assumed(source.assumptions());
    GivenLayout layout = GivenLayout.read(input, RuleSettings.apply(source, settings.asMap()));
    requireOwnFolder();
    Outcome<DesignSolution> outcome;
    long solving = System.nanoTime();
    try (Progress progress = new Progress(err())) {
      layout.warnings().forEach(progress::warn);
      SolveContext context = chosen.context(settings.context(progress), settings);
      outcome = solve(chosen, layout.problem(), context);
    }
    if (outcome.status() == Status.UNSUPPORTED) {
      throw new InputException(outcome.message());
    }
    double designSeconds = secondsSince(solving);
    DesignReport report = new DesignReport(layout, outcome);
    try {
      report.write(
          OutputFolder.create(folder), chosen.id(), assumed, designSeconds, secondsSince(started));
    } catch (IOException fault) {
      throw Exporters.unwritable(folder, fault);
    }
    print(report, outcome, source);
    assumed.brief().ifPresent(text -> out().println("Assumed: " + text + "."));
    return report.isLegal() ? ExitStatus.DONE : ExitStatus.RULES_BROKEN;
  }

  private static Outcome<DesignSolution> solve(
      SolverDescriptor<DesignSolver> chosen, DesignProblem problem, SolveContext context)
      throws SolverException {
    DesignSolver designer = chosen.create();
    try {
      return Objects.requireNonNull(designer.solve(problem, context), "it gave no outcome");
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
      throw new SolverException(chosen, fault);
    }
  }

  private PlanSettings settings() throws InputException {
    Map<String, String> values = new LinkedHashMap<>(solverSettings);
    solver.ifPresent(id -> values.put(Stage.DESIGN.option(), id));
    seed.ifPresent(value -> values.put(PlanSettings.SEED, value));
    timeLimit.ifPresent(value -> values.put(PlanSettings.TIME_LIMIT, value));
    upkeep.addTo(values);
    units.addTo(values);
    return PlanSettings.of(values);
  }

  /** The input and the result both have a pipes.csv. */
  private void requireOwnFolder() throws InputException {
    Path written = folder.resolve(DesignReport.PIPES);
    try {
      if (Files.exists(written) && Files.isSameFile(written, input.resolve("pipes.csv"))) {
        throw new InputException(
            written + ": is the input, and the result would replace it. Choose another --out.");
      }
    } catch (IOException fault) {
      throw Exporters.unwritable(written, fault);
    }
    OutputFolder.requireWritable(
        folder, List.of(DesignReport.MANHOLES, DesignReport.PIPES, DesignReport.SUMMARY));
  }

  private void print(DesignReport report, Outcome<DesignSolution> outcome, RuleSource source) {
    report.breaches().forEach(breach -> Failures.error(breach, err()));
    if (outcome.solution().isEmpty()) {
      if (Files.exists(folder.resolve(DesignReport.PIPES))) {
        err().println("warning: " + folder + ": the tables there are from an earlier run.");
      }
      Failures.error(outcome.message(), err());
      return;
    }
    DesignSolution design = outcome.solution().get();
    RuleSet applied = design.problem().rules();
    out()
        .printf(
            "A design that %s %s%n  Pipes     %s, %s%s%n  Manholes  %s, with %s%n",
            report.isLegal() ? "meets" : "BREAKS",
            source.phrase(),
            Numbers.grouped(design.problem().pipeCount()),
            Numbers.distance(report.pipeLength(), applied.units()),
            report.forceMainLength() > 0
                ? ", with "
                    + Numbers.distance(report.forceMainLength(), applied.units())
                    + " of force main"
                : "",
            Numbers.grouped(report.manholeCount()),
            Words.count(report.liftCount(), "lift station"));
    boolean least = report.isLegal() && outcome.status() == Status.OPTIMAL;
    String cost = Unit.money(applied.currency()).withDecimals(2).format(design.cost());
    if (applied.upkeepYears() > 0) {
      out().println("  Cost      " + cost);
      out()
          .println(
              "  Upkeep    "
                  + UpkeepOptions.describe(design.upkeep(), applied)
                  + (least ? "; the sum is proved the least" : ""));
    } else {
      out().println("  Cost      " + cost + (least ? ", proved the least" : ""));
    }
    out().println("  Files     " + Words.printable(folder.toString()));
  }
}

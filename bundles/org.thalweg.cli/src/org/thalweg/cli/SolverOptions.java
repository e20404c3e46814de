package org.thalweg.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.thalweg.engineering.extensions.RuleExtensions;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.Stage;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose the rules and the solvers, and set them. */
final class SolverOptions {
  @Mixin private RulesOption rules = new RulesOption();

  @Option(
      names = "--max-spacing",
      paramLabel = "M",
      description = "The greatest distance between manholes, in place of the rule set's.")
  private Optional<String> maxSpacing = Optional.empty();

  @Option(
      names = "--local-placement",
      paramLabel = "SOLVER",
      description =
          "Places the manholes along each road. 'thalweg solvers' lists the choices for this stage and the next ones.")
  private Optional<String> localPlacement = Optional.empty();

  @Option(
      names = "--placement",
      paramLabel = "SOLVER",
      description = "Chooses the place of each intersection's manhole.")
  private Optional<String> placement = Optional.empty();

  @Option(
      names = "--edge-selection",
      paramLabel = "SOLVER",
      description = "Chooses which way each road drains, and where it is cut.")
  private Optional<String> edgeSelection = Optional.empty();

  @Option(
      names = "--iteration-selection",
      paramLabel = "SOLVER",
      description = "Chooses which kind of change a search tries next.")
  private Optional<String> iterationSelection = Optional.empty();

  @Option(
      names = "--design",
      paramLabel = "SOLVER",
      description = "Gives the pipes their sizes and levels.")
  private Optional<String> design = Optional.empty();

  @Option(
      names = "--cost-model",
      paramLabel = "NAME",
      description = "A plug-in's prices, in place of the rule set's.")
  private Optional<String> costModel = Optional.empty();

  @Option(
      names = "--load-model",
      paramLabel = "NAME",
      description = "A plug-in's loads, in place of the rule set's.")
  private Optional<String> loadModel = Optional.empty();

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "A setting of a chosen solver or model, or of a check, as 'thalweg solvers' lists them. Repeatable.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--candidates",
      paramLabel = "N",
      description = "How many places to try for each intersection's manhole.")
  private Optional<String> candidates = Optional.empty();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "One seed gives one plan, unless the time limit cuts the search short.")
  private Optional<String> seed = Optional.empty();

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Ends the searches after so many seconds, with the best plan so far.")
  private Optional<String> timeLimit = Optional.empty();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many cores to use, if not all. It does not change the plan.")
  private Optional<String> threads = Optional.empty();

  @Option(
      names = "--max-depth",
      paramLabel = "M",
      description = "Keeps inverts shallower than the rule set demands.")
  private Optional<String> maxDepth = Optional.empty();

  @Option(
      names = "--lift-weight",
      paramLabel = "N",
      description = "Has the solvers take lift stations for N times dearer than they are.")
  private Optional<String> liftWeight = Optional.empty();

  @Option(
      names = "--alternatives",
      paramLabel = "N",
      description = "Finds N plans that really differ, and puts them all in plan.sewer.")
  private Optional<String> alternatives = Optional.empty();

  @Option(
      names = "--trade-off",
      paramLabel = "depth|lifts",
      description = "Adds plans that cost more, but are shallower or have fewer lift stations.")
  private Optional<String> tradeOff = Optional.empty();

  @Mixin private UpkeepOptions upkeep = new UpkeepOptions();
  @Mixin private UnitsOption units = new UnitsOption();

  RuleSource rules() throws InputException {
    return rules.source();
  }

  PlanSettings settings() throws InputException {
    Map<String, String> values = new LinkedHashMap<>(settings);
    localPlacement.ifPresent(id -> values.put(Stage.LOCAL_PLACEMENT.option(), id));
    placement.ifPresent(id -> values.put(Stage.GLOBAL_PLACEMENT.option(), id));
    edgeSelection.ifPresent(id -> values.put(Stage.EDGE_SELECTION.option(), id));
    iterationSelection.ifPresent(id -> values.put(Stage.ITERATION_SELECTION.option(), id));
    design.ifPresent(id -> values.put(Stage.DESIGN.option(), id));
    costModel.ifPresent(id -> values.put(RuleExtensions.COSTS.option(), id));
    loadModel.ifPresent(id -> values.put(RuleExtensions.LOADS.option(), id));
    maxSpacing.ifPresent(value -> values.put(PlanSettings.MAX_SPACING, value));
    candidates.ifPresent(value -> values.put(PlanSettings.CANDIDATES, value));
    seed.ifPresent(value -> values.put(PlanSettings.SEED, value));
    timeLimit.ifPresent(value -> values.put(PlanSettings.TIME_LIMIT, value));
    threads.ifPresent(value -> values.put(PlanSettings.THREADS, value));
    maxDepth.ifPresent(value -> values.put(PlanSettings.MAX_DEPTH, value));
    liftWeight.ifPresent(value -> values.put(PlanSettings.LIFT_WEIGHT, value));
    alternatives.ifPresent(value -> values.put(PlanSettings.ALTERNATIVES, value));
    tradeOff.ifPresent(value -> values.put(PlanSettings.TRADE_OFF, value));
    upkeep.addTo(values);
    units.addTo(values);
    return PlanSettings.of(values);
  }
}

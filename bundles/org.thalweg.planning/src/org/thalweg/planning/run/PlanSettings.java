package org.thalweg.planning.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.core.runtime.IProgressMonitor;
import org.thalweg.engineering.extensions.RuleExtensions;
import org.thalweg.engineering.files.UpkeepSettings;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Alternative;
import org.thalweg.model.io.InputException;
import org.thalweg.model.settings.SettingDescriptor;
import org.thalweg.model.settings.SettingDescriptor.Type;
import org.thalweg.planning.SolveContext;

/**
 * The solvers and settings of a run, checked against what is installed. Immutable.
 *
 * <p>A key is a stage's option, whose value is a solver's id; one of the {@link #GENERAL} settings;
 * {@code STAGE.SETTING}, for a setting that the stage's chosen solver declares; or one of the
 * {@link RuleExtensions}.
 */
public final class PlanSettings {
  public static final String SEED = "seed";
  public static final String TIME_LIMIT = "time-limit";
  public static final String MAX_SPACING = "max-spacing";
  public static final String CANDIDATES = "candidates";
  public static final String THREADS = "threads";
  public static final String MAX_DEPTH = "max-depth";
  public static final String LIFT_WEIGHT = "lift-weight";
  public static final String LEAVE_ROOM = "leave-room";
  public static final String ALTERNATIVES = "alternatives";
  public static final String TRADE_OFF = "trade-off";

  /** The settings that are lengths. They are metres, unless they end in a unit. */
  public static final Set<String> LENGTHS = Set.of(MAX_SPACING, MAX_DEPTH, LEAVE_ROOM);

  /** What further plans give cost up for. */
  enum TradeOff {
    NONE,
    DEPTH,
    LIFTS
  }

  /** The settings that belong to no one solver. */
  public static final List<SettingDescriptor> GENERAL =
      List.of(
          general(SEED, "Seed", Type.INTEGER, "1", -1e15, 1e15, "One seed always gives one plan."),
          general(
              TIME_LIMIT,
              "Time limit (s)",
              Type.NUMBER,
              "",
              0,
              Double.POSITIVE_INFINITY,
              "Ends the searches early, with the best plan so far."),
          general(
              MAX_SPACING,
              "Manhole spacing (m)",
              Type.NUMBER,
              "",
              10,
              1000,
              "The greatest distance between manholes, in place of the rule set's."),
          general(
              MAX_DEPTH,
              "Greatest depth (m)",
              Type.NUMBER,
              "",
              0,
              100,
              "Keeps inverts shallower than the rule set demands."),
          general(
              LEAVE_ROOM,
              "Room for a second sewer (m)",
              Type.NUMBER,
              "",
              0,
              20,
              "Keeps pipes this far from one curb of each street, where that costs little."),
          general(
              LIFT_WEIGHT,
              "Lift station weight",
              Type.NUMBER,
              "1",
              1,
              1000,
              "Above 1, solvers avoid lift stations as if they cost so many times as much."),
          general(
              ALTERNATIVES,
              "Plans",
              Type.INTEGER,
              "1",
              1,
              9,
              "How many plans to find that really differ. Each takes a search."),
          SettingDescriptor.builder(TRADE_OFF, Type.CHOICE)
              .name("Trade-off")
              .description(
                  "Adds plans that cost more, but are shallower or have fewer lift stations.")
              .standard("none")
              .choices(List.of("none", "depth", "lifts"))
              .build(),
          general(
              UpkeepSettings.YEARS,
              "Upkeep (years)",
              Type.INTEGER,
              "0",
              0,
              UpkeepSettings.MOST_YEARS,
              "Counts maintenance and pumping energy for so many years, as well as capital."),
          general(
              UpkeepSettings.DISCOUNT_RATE,
              "Discount rate (%)",
              Type.NUMBER,
              UpkeepSettings.STANDARD_DISCOUNT,
              0,
              UpkeepSettings.MOST_DISCOUNT,
              "Turns each year's upkeep into a present value."),
          SettingDescriptor.builder(Units.SETTING, Type.CHOICE)
              .name("Units")
              .description(
                  "What figures are shown in, if not those of the rules. It does not change the plan.")
              .choices(List.of(Units.SI.id(), Units.US.id()))
              .build(),
          general(
              CANDIDATES,
              "Candidates",
              Type.INTEGER,
              "17",
              1,
              33,
              "How many places are tried for each intersection's manhole."),
          general(
              THREADS,
              "Threads",
              Type.INTEGER,
              "",
              1,
              1024,
              "How many cores to use, if not all. It does not change the plan."));

  private final Map<String, String> values;

  private PlanSettings(Map<String, String> values) {
    this.values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  /** Every default. */
  public static PlanSettings standard() {
    return new PlanSettings(Map.of());
  }

  /** Checks settings. A blank value leaves its setting at the default. */
  public static PlanSettings of(Map<String, String> given) throws InputException {
    Map<String, String> values = new TreeMap<>();
    given.forEach((key, value) -> values.put(key, normal(key, value)));
    values.values().removeIf(String::isEmpty);
    PlanSettings settings = new PlanSettings(values);
    settings.check();
    return settings;
  }

  /**
   * A value as it is kept: lengths in metres, so that a spacing of "400 ft" is "121.92". One that
   * cannot be read comes back as it is.
   */
  public static String normal(String key, String value) {
    String text = value.strip();
    if (!LENGTHS.contains(key) || !text.matches(".*[\\p{L}']")) {
      return key.equals(Units.SETTING) ? text.toLowerCase(Locale.ROOT) : text;
    }
    try {
      Unit metres = Units.SI.length().withDecimals(6);
      return metres.briefFigure(metres.parse(text));
    } catch (InputException noLength) {
      return text;
    }
  }

  /** The settings that made an alternative. */
  public static PlanSettings of(Alternative alternative) throws InputException {
    return of(RuleExtensions.settingsOf(alternative));
  }

  /**
   * The settings of an alternative that bear on its design, so that it can be designed again where
   * the plug-in that laid it out is not installed.
   */
  static PlanSettings forDesign(Alternative alternative) throws InputException {
    Map<String, String> values = RuleExtensions.settingsOf(alternative);
    String option = Stage.DESIGN.option();
    values
        .keySet()
        .removeIf(
            key ->
                !key.equals(option)
                    && !RuleExtensions.owns(key)
                    && !key.startsWith(option + ".")
                    && GENERAL.stream().noneMatch(setting -> setting.id().equals(key)));
    return of(values);
  }

  /** The settings that were given, in order of key. */
  public Map<String, String> asMap() {
    return values;
  }

  /** The chosen solver of a stage, or its default. */
  public <T> SolverDescriptor<T> solver(Stage<T> stage) throws InputException {
    return values.containsKey(stage.option())
        ? SolverCatalog.named(stage, values.getOrDefault(stage.option(), ""))
        : SolverCatalog.standard(stage);
  }

  public int candidates() {
    return Integer.parseInt(valueOf(CANDIDATES));
  }

  /** In seconds; empty if there is none. */
  public OptionalDouble timeLimit() {
    return values.containsKey(TIME_LIMIT)
        ? OptionalDouble.of(Double.parseDouble(valueOf(TIME_LIMIT)))
        : OptionalDouble.empty();
  }

  double maxDepth() {
    return values.containsKey(MAX_DEPTH)
        ? Double.parseDouble(valueOf(MAX_DEPTH))
        : Double.POSITIVE_INFINITY;
  }

  /** 0 if no room is to be left. */
  double leaveRoom() {
    return values.containsKey(LEAVE_ROOM) ? Double.parseDouble(valueOf(LEAVE_ROOM)) : 0;
  }

  double liftWeight() {
    return Double.parseDouble(valueOf(LIFT_WEIGHT));
  }

  int alternatives() {
    return Integer.parseInt(valueOf(ALTERNATIVES));
  }

  TradeOff tradeOff() {
    return TradeOff.valueOf(valueOf(TRADE_OFF).toUpperCase(Locale.ROOT));
  }

  /** A context with the seed and threads, whose time limit starts now. */
  public SolveContext context(IProgressMonitor monitor) {
    SolveContext context =
        SolveContext.standard().withMonitor(monitor).withSeed(Long.parseLong(valueOf(SEED)));
    if (values.containsKey(THREADS)) {
      context = context.withThreads(Integer.parseInt(valueOf(THREADS)));
    }
    return values.containsKey(TIME_LIMIT)
        ? context.withTimeLimit(Double.parseDouble(valueOf(TIME_LIMIT)))
        : context;
  }

  /** What an alternative records: enough to make it again after the defaults have changed. */
  Map<String, String> toRecord() throws InputException {
    Map<String, String> record = new TreeMap<>(values);
    for (Stage<?> stage : Stage.ALL) {
      record.put(stage.option(), solver(stage).id());
    }
    RuleExtensions.recordChecks(record);
    record.put(SEED, valueOf(SEED));
    record.put(CANDIDATES, valueOf(CANDIDATES));
    record.keySet().removeAll(List.of(THREADS, ALTERNATIVES, TRADE_OFF));
    return record;
  }

  private void check() throws InputException {
    Map<String, SettingDescriptor> known = new LinkedHashMap<>();
    GENERAL.forEach(setting -> known.put(setting.id(), setting));
    List<String> keys = new ArrayList<>(values.keySet());
    RuleExtensions.check(values);
    keys.removeIf(RuleExtensions::owns);
    for (Stage<?> stage : Stage.ALL) {
      if (keys.stream().anyMatch(key -> (key + ".").startsWith(stage.option() + "."))) {
        SolverDescriptor<?> solver = solver(stage);
        solver.settings().forEach(setting -> known.put(solver.key(setting), setting));
        keys.remove(stage.option());
      }
    }
    for (String key : keys) {
      if (!known.containsKey(key)) {
        throw new InputException(
            "The chosen solvers have no setting \"%s\". Use one of: %s."
                .formatted(key, String.join(", ", known.keySet())));
      }
      Optional<String> fault = known.get(key).fault(values.getOrDefault(key, ""));
      if (fault.isPresent()) {
        throw new InputException(
            "The setting %s is \"%s\", but %s.".formatted(key, values.get(key), fault.get()));
      }
    }
  }

  private String valueOf(String generalKey) {
    SettingDescriptor setting =
        GENERAL.stream().filter(each -> each.id().equals(generalKey)).findFirst().orElseThrow();
    return values.getOrDefault(generalKey, setting.standard());
  }

  private static SettingDescriptor general(
      String id, String name, Type type, String standard, double min, double max, String text) {
    return SettingDescriptor.builder(id, type)
        .name(name)
        .description(text)
        .standard(standard)
        .range(min, max)
        .build();
  }
}

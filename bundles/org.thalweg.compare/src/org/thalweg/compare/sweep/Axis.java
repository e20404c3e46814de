package org.thalweg.compare.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.engineering.files.UpkeepSettings;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Point;
import org.thalweg.planning.run.PlanSettings;

/** One thing that a sweep varies, and the values that it takes. */
public final class Axis {
  /** The key that varies the rule set. */
  public static final String RULES = "rules";

  /** The key of an axis of outfalls. */
  public static final String OUTFALL = "outfall";

  /**
   * One value of an axis.
   *
   * @param label its part of an alternative's name
   * @param change gives the value to the start of a run
   */
  record Value(String label, Consumer<Alternative> change) {}

  private final String key;
  private final List<Value> values;

  private Axis(String key, List<Value> values) throws InputException {
    this.key = key;
    this.values = List.copyOf(values);
    if (values.isEmpty()) {
      throw new InputException("The sweep gives no values for " + key + ". Give at least one.");
    }
    Set<String> labels = new HashSet<>();
    for (Value value : values) {
      if (!labels.add(value.label())) {
        throw new InputException(
            "The sweep has " + Words.quote(value.label()) + " twice. Give each value once.");
      }
    }
  }

  /** Varies {@link #RULES}, or any key of {@link PlanSettings}. The sweep checks the settings. */
  public static Axis of(String key, List<String> given) throws InputException {
    if (key.equals(Units.SETTING)) {
      throw new InputException("The units do not change a plan. Vary something else.");
    }
    if (key.equals(PlanSettings.THREADS)) {
      throw new InputException(
          "The number of threads does not change a plan. Vary something else.");
    }
    List<Value> values = new ArrayList<>();
    for (String text : given) {
      String value = text.strip();
      if (value.isEmpty()) {
        throw new InputException("The sweep has an empty value for " + key + ". Leave it out.");
      }
      values.add(key.equals(RULES) ? rules(value) : setting(key, value));
    }
    return new Axis(key, values);
  }

  /**
   * Varies the outfalls. Each choice holds the places, in the site's plane, of all the outfalls of
   * one plan. An outfall of the start that is at such a place stays, with its level.
   */
  public static Axis outfalls(List<List<Point>> choices) throws InputException {
    List<Value> values = new ArrayList<>();
    for (List<Point> places : choices) {
      String label =
          places.stream()
              .map(at -> Numbers.brief(at.x(), 0) + " E " + Numbers.brief(at.y(), 0) + " N")
              .collect(
                  Collectors.joining(" and ", places.size() == 1 ? "outfall " : "outfalls ", ""));
      values.add(new Value(label, start -> Outfalls.replace(start.getLayout(), places)));
    }
    return new Axis(OUTFALL, values);
  }

  public String key() {
    return key;
  }

  public int size() {
    return values.size();
  }

  List<Value> values() {
    return values;
  }

  private static Value rules(String name) throws InputException {
    RuleSource rules = RuleSource.find(name);
    return new Value("rules " + rules.name(), rules::applyTo);
  }

  private static Value setting(String key, String value) {
    String label =
        switch (key) {
          case PlanSettings.MAX_SPACING -> "spacing " + withUnit(value);
          case PlanSettings.MAX_DEPTH -> "at most " + withUnit(value) + " deep";
          case PlanSettings.TIME_LIMIT -> "time limit " + value + " s";
          case UpkeepSettings.YEARS -> "upkeep for " + value + " years";
          case UpkeepSettings.DISCOUNT_RATE -> "discount " + value + "%";
          default -> key.replace('-', ' ').replace('.', ' ') + " " + value;
        };
    return new Value(label, start -> start.getSettings().put(key, PlanSettings.normal(key, value)));
  }

  private static String withUnit(String length) {
    return length.matches(".*[\\d.]") ? length + " m" : length;
  }
}

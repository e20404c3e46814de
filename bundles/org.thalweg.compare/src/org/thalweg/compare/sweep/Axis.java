package org.thalweg.compare.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.engineering.files.UpkeepSettings;
import org.thalweg.engineering.text.Figures;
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
   * @param label its part of an alternative's name, in a plan's units
   * @param change gives the value to the start of a run
   */
  record Value(Function<Units, String> label, Consumer<Alternative> change) {
    Value(String label, Consumer<Alternative> change) {
      this(units -> label, change);
    }
  }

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
      String label = value.label().apply(Units.SI);
      if (!labels.add(label)) {
        throw new InputException(
            "The sweep has " + Words.quote(label) + " twice. Give each value once.");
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
   *
   * @param toOwn gives a place in the site's own coordinates, by which it is named
   */
  public static Axis outfalls(List<List<Point>> choices, UnaryOperator<Point> toOwn)
      throws InputException {
    List<Value> values = new ArrayList<>();
    for (List<Point> places : choices) {
      String label =
          places.stream()
              .map(toOwn)
              .map(Axis::name)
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
    Function<Units, String> label =
        units ->
            switch (key) {
              case PlanSettings.MAX_SPACING -> "spacing " + withUnit(value, units);
              case PlanSettings.MAX_DEPTH -> "at most " + withUnit(value, units) + " deep";
              case PlanSettings.LEAVE_ROOM -> "room of " + withUnit(value, units);
              case PlanSettings.TIME_LIMIT -> "time limit " + value + " s";
              case UpkeepSettings.YEARS -> "upkeep for " + value + " years";
              case UpkeepSettings.DISCOUNT_RATE -> "discount " + value + "%";
              default -> key.replace('-', ' ').replace('.', ' ') + " " + value;
            };
    return new Value(label, start -> start.getSettings().put(key, PlanSettings.normal(key, value)));
  }

  /** A length that has its own unit stays as it was typed. */
  private static String withUnit(String length, Units units) {
    return length.matches(".*[\\d.]") ? Figures.restated(length + " m", units) : length;
  }

  /** To about a metre, also where the figures may be degrees. */
  private static String name(Point at) {
    int decimals = Math.abs(at.x()) <= 180 && Math.abs(at.y()) <= 90 ? 5 : 0;
    return Numbers.brief(at.x(), decimals) + " E " + Numbers.brief(at.y(), decimals) + " N";
  }
}

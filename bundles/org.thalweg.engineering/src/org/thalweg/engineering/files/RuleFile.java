package org.thalweg.engineering.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.io.InputException;

/** The text of a rule file, understood: its rules, what it inherits, and what is wrong with it. */
public final class RuleFile {
  private static final int MOST_FAULTS = 10;

  private final String name;

  /** A template may hold values that serve only once a file based on it turns something on. */
  private final boolean isTemplate;

  private final RuleText text;
  private final List<Fault> faults = new ArrayList<>();
  private final Optional<RuleFile> base;
  private final Values values;
  private final Map<Item, Integer> lines;

  /**
   * Reads a text.
   *
   * @param heirs the templates that are being read, this one last; empty for a user's file
   * @param kept by id, texts that take the place of the installed templates
   */
  RuleFile(String name, String content, List<String> heirs, Map<String, String> kept) {
    this.name = name;
    isTemplate = !heirs.isEmpty();
    text = new RuleText(content);
    base = template(heirs, kept);
    values = base.map(template -> template.values.inherited()).orElseGet(Values::standard);
    lines = new Parser(name, text, values, faults).parse();
    // Each later check would only repeat an earlier fault in other words.
    if (faults.isEmpty()) {
      RuleFormat.items().forEach(this::checkPresence);
    }
    if (faults.isEmpty()) {
      checkAgreement();
    }
    faults.sort(Comparator.comparingInt(Fault::line));
  }

  /** Reads a text, sound or not. The name becomes the id of its rules. */
  public static RuleFile parse(String name, String content) {
    return new RuleFile(name, content, List.of(), Map.of());
  }

  public RuleText text() {
    return text;
  }

  /** In the order of their lines. */
  public List<Fault> faults() {
    return List.copyOf(faults);
  }

  /** The rules. If the file has faults, throws the first few, each with the name and its line. */
  public RuleSet rules() throws InputException {
    requireSound(name);
    String description =
        base.map(template -> "Based on the " + template.name + " template.").orElse("");
    RuleSet.Builder rules = RuleSet.builder(name).description(description);
    define(rules);
    return rules.build();
  }

  /** Whether a key or a table has an effect, given the others. */
  public boolean applies(Item item) {
    return values.applies(item)
        && !FlowKeys.isOverruled(item, values)
        && !(item instanceof Key key
            && !lines.containsKey(key)
            && LoadKeys.rivalOf(key).filter(lines::containsKey).isPresent());
  }

  /** What would hold for a key if this file did not give it. */
  public Optional<Assumption> inherited(Key key) {
    Values below = base.map(template -> template.values).orElseGet(Values::standard);
    return RuleFormat.NOT_INHERITED.contains(key)
        ? Optional.empty()
        : below.origin(key).map(origin -> assumption(key, below.written(key), origin));
  }

  /** The table that would hold if this file did not give it. */
  public Optional<TableText> inherited(Table table) {
    return base.flatMap(template -> template.text.get(table).or(() -> template.inherited(table)));
  }

  /** The template and the comment of the table that is inherited, or of the file's own. */
  public Optional<Assumption> origin(Table table) {
    return values.origin(table).map(origin -> assumption(table, rows(table), origin));
  }

  /** All that has an effect, and that this file does not give. */
  public List<Assumption> assumptions() {
    return stated(RuleFormat.items().stream().filter(item -> !lines.containsKey(item)).toList());
  }

  /** All that has an effect: a template that is used as it is has nothing from the user. */
  List<Assumption> everything() {
    return stated(RuleFormat.items());
  }

  /** By id, the text of each template that this file rests on, and its own if it is one. */
  Map<String, String> templates() {
    Map<String, String> texts = new TreeMap<>(base.map(RuleFile::templates).orElseGet(Map::of));
    if (isTemplate) {
      texts.put(name, text.toString());
    }
    return texts;
  }

  /** Throws the faults, if there are any, after the place where the user knows the file. */
  void requireSound(String place) throws InputException {
    if (!faults.isEmpty()) {
      int more = faults.size() - MOST_FAULTS;
      throw new InputException(
          faults.stream()
                  .limit(MOST_FAULTS)
                  .map(fault -> place + ": " + fault.describe())
                  .collect(Collectors.joining("\n"))
              + (more > 0 ? "\n" + place + ": and " + more + " more." : ""));
    }
  }

  /** States the rules of a file without faults. */
  void define(RuleSet.Builder rules) {
    try {
      RuleFormat.define(values, rules);
    } catch (Conflict found) {
      throw new IllegalStateException("The file was not checked.", found);
    }
    if (!values.text(RuleFormat.NAME).isEmpty()) {
      rules.name(values.text(RuleFormat.NAME));
    }
    if (!values.text(RuleFormat.DESCRIPTION).isEmpty()) {
      rules.description(values.text(RuleFormat.DESCRIPTION));
    }
  }

  private Optional<RuleFile> template(List<String> heirs, Map<String, String> kept) {
    Optional<Line> line = text.lineOf(RuleFormat.BASED_ON).filter(it -> !it.value().isEmpty());
    try {
      return line.isEmpty()
          ? Optional.empty()
          : Optional.of(Templates.read(line.get().value(), heirs, kept));
    } catch (InputException fault) {
      String message = String.valueOf(fault.getMessage());
      faults.add(new Fault(line.get().number(), Optional.of(RuleFormat.BASED_ON), message));
      return Optional.empty();
    }
  }

  private void checkPresence(Item item) {
    if (!applies(item)) {
      if (lines.containsKey(item) && !isTemplate) {
        String cause =
            values.applies(item)
                ? " has no effect, as each row of [pipes] has its own."
                : " has an effect only with " + item.need().phrase() + ".";
        fault(item, label(item) + cause + " Delete it, or make it a comment.");
      }
    } else if (item instanceof Key key && key.isRequired() && values.value(key).isEmpty()) {
      String section = RuleFormat.sectionOf(key).name();
      fault(key, "%s is missing. Give it under [%s]%s".formatted(key, section, orInherit()));
    } else if (item instanceof Table table && table.isRequired() && values.rows(table).isEmpty()) {
      fault(table, "%s has no rows. Give at least one%s".formatted(label(table), orInherit()));
    }
  }

  private String orInherit() {
    return base.isPresent() ? "." : ", or name a template in based-on.";
  }

  private void checkAgreement() {
    try {
      RuleSet.Builder trial = RuleSet.builder(name);
      RuleFormat.define(values, trial);
      trial.build();
    } catch (Conflict conflict) {
      List<Item> items = conflict.items();
      fault(
          items.stream().filter(lines::containsKey).findFirst().orElse(items.get(0)),
          String.valueOf(conflict.getMessage()));
    } catch (IllegalArgumentException refusal) {
      String message = "These rules cannot be used: " + refusal.getMessage() + ".";
      faults.add(new Fault(0, Optional.empty(), message));
    }
  }

  private void fault(Item item, String message) {
    faults.add(new Fault(lines.getOrDefault(item, 0), Optional.of(item), message));
  }

  private static String label(Item item) {
    return item instanceof Table ? "[" + item.name() + "]" : item.name();
  }

  private List<Assumption> stated(List<Item> items) {
    List<Assumption> stated = new ArrayList<>();
    for (Item item : items) {
      String value = item instanceof Key key ? values.text(key) : rows((Table) item);
      if (applies(item) && !value.isEmpty() && !RuleFormat.GENERAL.items().contains(item)) {
        stated.add(assumption(item, value, values.origin(item).orElseThrow()));
      }
    }
    return stated;
  }

  private String rows(Table table) {
    return values.rows(table).stream()
        .map(
            row ->
                table.columns().stream()
                    .filter(row::has)
                    .map(column -> column.name() + " " + row.text(column))
                    .collect(Collectors.joining(", ")))
        .collect(Collectors.joining("; "));
  }

  private static Assumption assumption(Item item, String value, Values.Origin origin) {
    return new Assumption(RuleFormat.id(item), value, origin.source(), origin.note());
  }
}

package org.thalweg.engineering.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lays the statements of one file over inherited values, and notes each line that is wrong. */
final class Parser {
  private final String source;
  private final RuleText text;
  private final Values values;
  private final List<Fault> faults;
  private final Map<Item, Integer> lines = new HashMap<>();
  private final boolean commas;

  Parser(String source, RuleText text, Values values, List<Fault> faults) {
    this.source = source;
    this.text = text;
    this.values = values;
    this.faults = faults;
    commas =
        text.lines().stream()
            .filter(line -> line.isStatement() && !line.section().isEmpty())
            .flatMap(line -> (line.isSetting() ? List.of(line.value()) : line.cells()).stream())
            .anyMatch(Numeral::hasDecimalComma);
  }

  /** Returns the line of each item that the file states. */
  Map<Item, Integer> parse() {
    List<Line> tables = new ArrayList<>();
    for (Line line : text.lines()) {
      if (line.isHeading()) {
        heading(line, tables);
      } else if (line.isStatement()) {
        RuleFormat.section(line.section()).ifPresent(section -> setting(section, line));
      }
    }
    // Tables come last, as the keys decide which of their columns have an effect.
    for (Line heading : tables) {
      Table table = RuleFormat.table(heading.section()).orElseThrow();
      List<Row> rows = new TableParser(table, values, commas, faults).parse(text.rowsOf(table));
      values.put(table, rows, new Values.Origin(source, heading.note()));
    }
    return lines;
  }

  private void heading(Line line, List<Line> tables) {
    Optional<Table> table = RuleFormat.table(line.section());
    if (table.isPresent()) {
      if (isFirst(table.get(), line)) {
        tables.add(line);
      }
    } else if (RuleFormat.section(line.section()).isEmpty()) {
      fault(
          line,
          "%s is not a section or a table. %s"
              .formatted(
                  Spelling.quote(line.content()),
                  Spelling.advice(line.section(), RuleFormat.headings())));
    }
  }

  private void setting(Section section, Line line) {
    if (!line.isSetting()) {
      fault(
          line,
          Spelling.quote(line.content())
              + " is not 'key = value'. A table needs its [heading], and a comment starts with #.");
      return;
    }
    Optional<Key> found = find(section, line.key());
    if (found.isEmpty()) {
      fault(line, unknown(section, line.key()));
    } else if (isFirst(found.get(), line)) {
      Key key = found.get();
      try {
        values.put(key, value(key, line), new Values.Origin(source, line.note()));
        LoadKeys.rivalOf(key).ifPresent(values::remove);
      } catch (BadValue bad) {
        faults.add(new Fault(line.number(), Optional.of(key), bad.reason()));
      }
    }
  }

  private Value value(Key key, Line line) throws BadValue {
    Optional<Key> rival = LoadKeys.rivalOf(key).filter(lines::containsKey);
    if (rival.isPresent()) {
      throw new BadValue(
          "Line %s gives %s. Keep one of the two.".formatted(lines.get(rival.get()), rival.get()));
    }
    if (line.value().isEmpty() && !key.isText()) {
      throw new BadValue("The value is missing. Give " + key.allowed() + ".");
    }
    Value value = key.kind().parse(line.value(), "", commas);
    Optional<Key> inherited = LoadKeys.rivalOf(key).filter(values::has);
    if (value.number() == 0 && inherited.isPresent()) {
      throw new BadValue(
          "The template counts %1$s instead. Delete this, or write %1$s = none."
              .formatted(inherited.get()));
    }
    return value;
  }

  private boolean isFirst(Item item, Line line) {
    if (lines.containsKey(item)) {
      String name = item instanceof Table ? "[" + item.name() + "]" : item.name();
      String message = "%s is given twice, first on line %s. Keep one.";
      faults.add(
          new Fault(line.number(), Optional.of(item), message.formatted(name, lines.get(item))));
      return false;
    }
    lines.put(item, line.number());
    return true;
  }

  private static Optional<Key> find(Section section, String name) {
    return section.keys().stream().filter(key -> key.name().equals(name)).findFirst();
  }

  private static String unknown(Section section, String name) {
    String cause = Spelling.quote(name) + " is not a key " + place(section) + ". ";
    Optional<Section> home = homeOf(name);
    if (home.isPresent()) {
      return cause + "It belongs " + place(home.get()) + ".";
    }
    List<String> here = section.keys().stream().map(Key::name).toList();
    List<String> all =
        RuleFormat.items().stream().filter(Key.class::isInstance).map(Item::name).toList();
    return cause
        + Spelling.nearest(name, all)
            .filter(near -> Spelling.nearest(name, here).isEmpty())
            .map(near -> "Did you mean %s, %s?".formatted(near, place(homeOf(near).orElseThrow())))
            .orElseGet(() -> Spelling.advice(name, here));
  }

  private static Optional<Section> homeOf(String name) {
    return RuleFormat.SECTIONS.stream().filter(each -> find(each, name).isPresent()).findFirst();
  }

  private static String place(Section section) {
    return section.name().isEmpty() ? "before the first heading" : "under [" + section.name() + "]";
  }

  private void fault(Line line, String message) {
    faults.add(new Fault(line.number(), Optional.empty(), message));
  }
}

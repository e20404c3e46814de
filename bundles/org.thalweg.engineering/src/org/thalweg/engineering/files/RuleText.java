package org.thalweg.engineering.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The text of a rule file, sound or not, seen as keys and tables. Immutable. An edit changes only
 * the lines that it must, so comments, order and line ends survive.
 */
public final class RuleText {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  private final String text;
  private final List<Line> lines = new ArrayList<>();

  public RuleText(String text) {
    this.text = text;
    String section = "";
    for (String raw : LINE_END.split(text, -1)) {
      Line line = Line.of(lines.size() + 1, raw, section);
      lines.add(line);
      section = line.section();
    }
  }

  /** The value of a key as it is written, if it is. */
  public Optional<String> get(Key key) {
    return lineOf(key).map(Line::value);
  }

  /** The table as it is written, if it is. */
  public Optional<TableText> get(Table table) {
    return headingOf(table.name()).map(heading -> new TableText(this, table));
  }

  /** The text with a key set. A blank value takes the key out, and leaves its comment. */
  public RuleText with(Key key, String value) {
    String plain = value.replaceAll("\\R", " ").strip();
    Optional<Line> old = lineOf(key);
    if (old.isEmpty()) {
      return plain.isEmpty() ? this : withNew(key, key.name() + " = " + plain);
    }
    Line line = old.get();
    if (plain.isEmpty()) {
      return without(List.of(line));
    }
    String start = line.raw().substring(0, line.raw().indexOf('=') + 1);
    return splice(line.number() - 1, 1, List.of(line.rewritten(start + " " + plain)));
  }

  /** The text with a new table at its end: a copy of another file's, or else only a head. */
  public RuleText withNew(Table table, Optional<TableText> model) {
    List<String> added = new ArrayList<>(List.of("[" + table.name() + "]"));
    model.ifPresent(
        other -> other.lines().forEach(line -> added.add(line.content().stripTrailing())));
    if (added.size() == 1) {
      added.add(String.join(" | ", table.columns().stream().map(ColumnHead::write).toList()));
    }
    return withBlock(added);
  }

  /** The text without a table, but with the comments that were in it. */
  public RuleText without(Table table) {
    return without(
        lines.stream()
            .filter(line -> line.section().equals(table.name()) && !line.content().isEmpty())
            .toList());
  }

  @Override
  public String toString() {
    return text;
  }

  List<Line> lines() {
    return lines;
  }

  /** The column names and the rows under the first heading of a table. */
  List<Line> rowsOf(Table table) {
    return lines.stream()
        .skip(headingOf(table.name()).map(Line::number).orElse(lines.size()))
        .takeWhile(line -> !line.isHeading())
        .filter(line -> line.isStatement() && !line.content().matches("[;\\s]*"))
        .toList();
  }

  Optional<Line> headingOf(String name) {
    return lines.stream()
        .filter(line -> line.isHeading() && line.section().equals(name))
        .findFirst();
  }

  /** The text with so many lines, from an index on, replaced. */
  RuleText splice(int index, int count, List<String> replacement) {
    List<String> raw = new ArrayList<>(lines.stream().map(Line::raw).toList());
    raw.subList(index, index + count).clear();
    raw.addAll(index, replacement);
    return new RuleText(String.join(text.contains("\r\n") ? "\r\n" : "\n", raw));
  }

  RuleText without(List<Line> removed) {
    RuleText rest = this;
    for (int i = removed.size() - 1; i >= 0; i--) {
      Line line = removed.get(i);
      List<String> kept = line.comment().isEmpty() ? List.of() : List.of(line.comment());
      rest = rest.splice(line.number() - 1, 1, kept);
    }
    return rest;
  }

  Optional<Line> lineOf(Key key) {
    String section = RuleFormat.sectionOf(key).name();
    return lines.stream()
        .filter(line -> line.section().equals(section) && line.isSetting())
        .filter(line -> line.key().equals(key.name()))
        .findFirst();
  }

  /** A new key goes under its example in a comment, or else after the others of its section. */
  private RuleText withNew(Key key, String statement) {
    String section = RuleFormat.sectionOf(key).name();
    int after = section.isEmpty() ? 0 : -1;
    for (Line line : lines) {
      if (line.section().equals(section)) {
        if (line.content().isEmpty() && line.note().startsWith(key.name() + " =")) {
          return splice(line.number(), 0, List.of(statement));
        }
        after = line.content().isEmpty() ? after : line.number();
      }
    }
    return after < 0
        ? withBlock(List.of("[" + section + "]", statement))
        : splice(after, 0, List.of(statement));
  }

  private RuleText withBlock(List<String> block) {
    int end = lines.size();
    while (end > 0 && lines.get(end - 1).raw().isBlank()) {
      end--;
    }
    List<String> added = new ArrayList<>(end == 0 ? List.of() : List.of(""));
    added.addAll(block);
    added.add("");
    return splice(end, lines.size() - end, added);
  }
}

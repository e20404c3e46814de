package org.thalweg.engineering.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the column names and the rows of one table, and notes each line that is wrong. */
final class TableParser {
  private final Table table;
  private final Values values;
  private final boolean commas;
  private final List<Fault> faults;
  private final List<Key> columns = new ArrayList<>();
  private final List<String> units = new ArrayList<>();
  private final Map<List<Double>, Integer> seen = new HashMap<>();

  TableParser(Table table, Values values, boolean commas, List<Fault> faults) {
    this.table = table;
    this.values = values;
    this.commas = commas;
    this.faults = faults;
  }

  /** The rows that are sound. The first of the lines names the columns. */
  List<Row> parse(List<Line> lines) {
    List<Row> rows = new ArrayList<>();
    for (Line line : lines) {
      boolean isHead = line.equals(lines.get(0));
      try {
        if (line.isSetting()) {
          throw new BadValue(
              "[%s] is a table, and has no keys. Put the heading of this key's section above it."
                  .formatted(table));
        }
        if (isHead) {
          head(line);
        } else {
          rows.add(row(line));
        }
      } catch (BadValue bad) {
        faults.add(new Fault(line.number(), Optional.of(table), bad.reason()));
        if (isHead) {
          break;
        }
      }
    }
    return rows;
  }

  private void head(Line line) throws BadValue {
    List<String> known = table.columns().stream().map(Key::name).toList();
    for (String cell : line.cells()) {
      ColumnHead head = ColumnHead.of(cell);
      if (!known.contains(head.name())) {
        throw new BadValue(
            "%s is not a column of [%s], whose first row names its columns, parted by |. %s"
                .formatted(Spelling.quote(cell), table, Spelling.advice(head.name(), known)));
      }
      Key column = table.columns().get(known.indexOf(head.name()));
      if (columns.contains(column)) {
        throw new BadValue("The column " + column + " is given twice. Keep one.");
      }
      if (!head.unit().isEmpty() && column.kind() instanceof Quantity quantity) {
        try {
          quantity.requireUnit(head.unit());
        } catch (BadValue bad) {
          throw in(column, bad);
        }
      }
      columns.add(column);
      units.add(head.unit());
    }
    for (Key column : table.columns()) {
      if (column.isRequired() && !columns.contains(column)) {
        throw new BadValue("[%s] needs the column %s. Add it.".formatted(table, column));
      }
    }
  }

  private Row row(Line line) throws BadValue {
    List<String> cells = line.cells();
    if (cells.size() > columns.size()) {
      throw new BadValue(
          "This row has %s cells, but [%s] has %s columns."
              .formatted(cells.size(), table, columns.size()));
    }
    Map<Key, Value> filled = new HashMap<>();
    for (int place = 0; place < columns.size(); place++) {
      Key column = columns.get(place);
      String cell = place < cells.size() ? cells.get(place) : "";
      try {
        if (column.isRequired() || !cell.isEmpty()) {
          filled.put(column, cell(column, cell, units.get(place)));
        }
      } catch (BadValue bad) {
        throw in(column, bad);
      }
    }
    Row row = new Row(Map.copyOf(filled));
    List<Double> identity = table.identifyingColumns().stream().map(row::number).toList();
    if (seen.containsKey(identity)) {
      throw new BadValue(
          "Line %s has the same %s. Change or delete one of the two."
              .formatted(
                  seen.get(identity),
                  String.join(
                      " and ", table.identifyingColumns().stream().map(Key::name).toList())));
    }
    seen.put(identity, line.number());
    return row;
  }

  private Value cell(Key column, String text, String unit) throws BadValue {
    if (text.isEmpty()) {
      throw new BadValue("The value is missing. Give " + column.allowed() + ".");
    }
    if (!values.applies(column)) {
      throw new BadValue("It has an effect only with " + column.need().phrase() + ". Delete it.");
    }
    return column.kind().parse(text, unit, commas);
  }

  private static BadValue in(Key column, BadValue bad) {
    return new BadValue(column + ": " + bad.reason());
  }
}

package org.thalweg.engineering.files;

import java.util.ArrayList;
import java.util.List;

/** One table in the text of a rule file. Rows count from 0. Each edit gives the whole new text. */
public final class TableText {
  private final RuleText text;
  private final Table table;
  private final List<Line> lines;
  private final List<ColumnHead> heads;

  TableText(RuleText text, Table table) {
    this.text = text;
    this.table = table;
    lines = text.rowsOf(table);
    heads =
        lines.isEmpty() ? List.of() : lines.get(0).cells().stream().map(ColumnHead::of).toList();
  }

  public int rowCount() {
    return Math.max(0, lines.size() - 1);
  }

  /** The line of the file that a row is on. */
  public int lineOf(int row) {
    return lines.get(row + 1).number();
  }

  /** The unit of the cells that have none; may be empty. */
  public String unit(Key column) {
    int place = placeOf(column);
    return (place < 0 ? ColumnHead.of(ColumnHead.write(column)) : heads.get(place)).unit();
  }

  public String cell(int row, Key column) {
    int place = placeOf(column);
    List<String> cells = lines.get(row + 1).cells();
    return place < 0 || place >= cells.size() ? "" : cells.get(place);
  }

  /** Sets a cell, and adds its column if the table lacks it. */
  public RuleText withCell(int row, Key column, String value) {
    List<List<String>> grid = new ArrayList<>();
    lines.forEach(line -> grid.add(new ArrayList<>(line.cells())));
    int place = placeOf(column);
    if (place < 0) {
      place = heads.size();
      grid.get(0).add(ColumnHead.write(column));
    }
    List<String> cells = grid.get(row + 1);
    while (cells.size() <= place) {
      cells.add("");
    }
    cells.set(place, value.replaceAll("[\\v|]", " ").strip());
    return aligned(grid);
  }

  /** Adds a row after another, as a copy of it; or a blank one to a table that has none. */
  public RuleText withRowAfter(int row) {
    if (lines.isEmpty()) {
      List<String> names = table.columns().stream().map(ColumnHead::write).toList();
      int heading = text.headingOf(table.name()).orElseThrow().number();
      return text.splice(heading, 0, List.of(String.join(" | ", names), "|"));
    }
    Line model = lines.get(rowCount() == 0 ? 0 : row + 1);
    return text.splice(model.number(), 0, List.of(rowCount() == 0 ? "|" : model.content()));
  }

  public RuleText withoutRow(int row) {
    return text.without(List.of(lines.get(row + 1)));
  }

  List<Line> lines() {
    return lines;
  }

  private int placeOf(Key column) {
    return heads.stream().map(ColumnHead::name).toList().indexOf(column.name());
  }

  private RuleText aligned(List<List<String>> grid) {
    int[] widths = new int[grid.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> cells : grid) {
      for (int place = 0; place < cells.size(); place++) {
        widths[place] = Math.max(widths[place], cells.get(place).length());
      }
    }
    RuleText result = text;
    for (int row = 0; row < grid.size(); row++) {
      List<String> padded = new ArrayList<>();
      for (String cell : grid.get(row)) {
        padded.add(cell + " ".repeat(widths[padded.size()] - cell.length()));
      }
      String content = String.join(" | ", padded).stripTrailing() + (padded.size() < 2 ? " |" : "");
      Line line = lines.get(row);
      result = result.splice(line.number() - 1, 1, List.of(line.rewritten(content)));
    }
    return result;
  }
}

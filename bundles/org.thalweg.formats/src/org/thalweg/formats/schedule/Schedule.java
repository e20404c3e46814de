package org.thalweg.formats.schedule;

import java.util.List;
import java.util.stream.Stream;

/** A table with a title, and notes that say how to read it. */
public record Schedule(String title, List<String> headings, List<Row> rows, List<String> notes) {
  /** How a row stands out. */
  public enum Tone {
    PLAIN,
    /** A heading for the rows below it. */
    SECTION,
    TOTAL,
    /** Breaks a rule. */
    FAULT
  }

  /** The cells of a row from the left. There may be fewer than headings. */
  public record Row(Tone tone, List<Cell> cells) {
    public static Row of(Tone tone, String... texts) {
      return new Row(tone, Stream.of(texts).map(Cell::text).toList());
    }

    public Cell cell(int column) {
      return column < cells.size() ? cells.get(column) : Cell.BLANK;
    }
  }

  /** Whether a column holds numbers, which are set to the right. */
  public boolean isNumeric(int column) {
    return rows.stream().anyMatch(row -> row.cell(column).isNumber());
  }
}

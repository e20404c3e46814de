package org.thalweg.formats.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/** The row of a table that names its columns. */
public final class Header {
  private final Row row;
  private final Map<Column, List<Integer>> places = new HashMap<>();

  private Header(Row row) {
    this.row = row;
  }

  /** The row as a header, if it names all of these columns. */
  public static Optional<Header> of(Row row, Column... required) {
    Header header = new Header(row);
    return Stream.of(required).allMatch(header::has) ? Optional.of(header) : Optional.empty();
  }

  public Row row() {
    return row;
  }

  public boolean has(Column column) {
    return !places(column).isEmpty();
  }

  /** The column's title as it is written; empty if the table lacks it. */
  public String title(Column column) {
    return has(column) ? row.texts().get(places(column).get(0)) : "";
  }

  /** What the column's title has in brackets, such as "ft" in "Invert (ft)". */
  public Optional<String> unit(Column column) {
    return Column.unitIn(title(column));
  }

  /**
   * A row's cell in a column; a blank one if the table lacks the column.
   *
   * @throws InputException if two columns have its title, or the row is wider than the header
   */
  public Cell cell(Row below, Column column) throws InputException {
    below.requireWithin(row.texts().size());
    return new Cell(below, index(column), has(column) ? title(column) : column.name());
  }

  /** The column's place, counted from 0; negative if the table lacks it. */
  public int index(Column column) throws InputException {
    List<Integer> found = places(column);
    if (found.size() > 1) {
      throw row.fault("has two columns " + Words.quote(title(column)) + ". Keep one.");
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  private List<Integer> places(Column column) {
    return places.computeIfAbsent(column, wanted -> column.placesIn(row));
  }
}

package org.thalweg.formats.points;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.thalweg.formats.Feature;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.table.Cell;
import org.thalweg.formats.table.Row;
import org.thalweg.formats.table.Table;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/**
 * Turns the rows of one table into points. It holds back the first, until they show its columns.
 */
final class PointSheet {
  private static final int SAMPLE_ROWS = 200;
  private static final Pattern TOTAL = Pattern.compile("(?i)((grand |sub-?)?totals?|sum):?");
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private final Optional<PointColumns> given;
  private final SourceData data;
  private final List<Row> sample = new ArrayList<>();
  private final BitSet numeric = new BitSet();
  private Optional<PointColumns> columns = Optional.empty();
  private boolean settled;
  private int points;
  private int leftOut;
  private long firstLeftOut;

  PointSheet(Optional<PointColumns> given, SourceData data) {
    this.given = given;
    this.data = data;
  }

  void add(Row row) throws InputException {
    if (isComment(row) && (settled || PointColumns.ofHeader(row).isEmpty())) {
      return;
    }
    if (!settled) {
      sample.add(row);
      if (sample.size() == SAMPLE_ROWS) {
        settle();
      }
    } else if (columns.isPresent()) {
      addPoint(row, columns.get());
    }
  }

  /** Its columns; empty if it holds no points. */
  Optional<PointColumns> finish() throws InputException {
    if (!settled) {
      settle();
    }
    if (leftOut > 0 && points > 0) {
      data.warn(
          "left out "
              + Words.count(leftOut, "row")
              + " without coordinates, from row "
              + firstLeftOut
              + ".");
    }
    return columns.filter(found -> points > 0);
  }

  private void settle() throws InputException {
    settled = true;
    columns = given;
    int first = 0;
    while (columns.isEmpty() && first < Math.min(sample.size(), Table.MOST_TITLE_ROWS)) {
      Row row = sample.get(first++);
      // A lone # heads the point numbers if the rows are as wide, and otherwise starts a comment.
      if (!row.texts().get(0).equals("#")
          || sample.stream()
              .anyMatch(other -> !isComment(other) && other.texts().size() >= row.texts().size())) {
        columns = PointColumns.ofHeader(row);
      }
    }
    if (columns.isEmpty()) {
      first = 0;
      columns = PointColumns.ofValues(sample);
    } else if (given.isEmpty() && first < sample.size()) {
      Optional<PointColumns> withUnits = columns.get().withUnits(sample.get(first));
      if (withUnits.isPresent()) {
        columns = withUnits;
        first++;
      }
    }
    for (Row row : sample.subList(first, sample.size())) {
      IntStream.range(0, row.texts().size())
          .filter(i -> row.cell(i).isNumber())
          .forEach(numeric::set);
    }
    for (int i = first; i < sample.size() && columns.isPresent(); i++) {
      addPoint(sample.get(i), columns.get());
    }
  }

  private void addPoint(Row row, PointColumns at) throws InputException {
    Cell east = at.cell(row, at.east());
    Cell north = at.cell(row, at.north());
    boolean title =
        points == 0
            && at.titles().isEmpty()
            && row.texts().stream().filter(text -> text.matches("[-\\d.,]+")).count() < 2;
    if (title || isComment(row) || row.texts().equals(at.titles())) {
      return;
    }
    if (!east.isNumber() && !north.isNumber()) {
      firstLeftOut = leftOut++ == 0 ? row.number() : firstLeftOut;
      return;
    }
    if (TOTAL.matcher(row.texts().get(0)).matches()) {
      data.warn("left out row " + row.number() + ", which holds totals.");
      return;
    }
    if (!at.titles().isEmpty()) {
      row.requireWithin(at.titles().size());
    }
    double height = at.cell(row, at.height()).number(Double.NaN);
    Coordinate position = new Coordinate(east.number(), north.number(), height);
    data.add(new Feature(GEOMETRY.createPoint(position), row.sheet(), fields(row, at)));
    points++;
  }

  private static boolean isComment(Row row) {
    return row.texts().get(0).startsWith("#");
  }

  /**
   * Its other numbers, any of which the user may name as a height or a load. A cell that spoils a
   * column of numbers is kept as text, so that it is refused if the column is used.
   */
  private Map<String, String> fields(Row row, PointColumns at) {
    Map<String, String> fields = new HashMap<>();
    for (int i = 0; i < at.titles().size(); i++) {
      Cell cell = row.cell(i);
      if (i != at.east()
          && i != at.north()
          && !cell.isBlank()
          && (numeric.get(i) || cell.isNumber())) {
        fields.put(
            at.titles().get(i),
            cell.isAmbiguous() ? cell.text() + " (decimals or thousands?)" : cell.plainText());
      }
    }
    return Map.copyOf(fields);
  }
}

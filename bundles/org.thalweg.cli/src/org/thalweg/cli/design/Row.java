package org.thalweg.cli.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.thalweg.formats.table.Cell;
import org.thalweg.formats.table.Column;
import org.thalweg.formats.table.Header;
import org.thalweg.formats.table.Table;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/** One row of a table of nodes or pipes, whose cells go by the names of their columns. */
record Row(Path file, Header header, org.thalweg.formats.table.Row cells) {
  /** No level, length or flow of a sewer is larger. */
  private static final double LARGEST = 1e7;

  /** Reads the rows that are not blank, and demands at least one. Other columns are let be. */
  static List<Row> readAll(Path file, String... required) throws InputException {
    Table table = Table.readAll(file).get(0);
    Header header =
        table.requiredHeader(
            Stream.of(required).map(name -> Column.named(name)).toArray(Column[]::new));
    List<Row> rows =
        table.rowsBelow(header).stream().map(row -> new Row(file, header, row)).toList();
    if (rows.isEmpty()) {
      throw table.fault("has no rows under its header. Fill it in.");
    }
    return rows;
  }

  String text(String column) throws InputException {
    return cell(column).requiredText();
  }

  double number(String column) throws InputException {
    Cell cell = cell(column);
    double number = cell.number();
    if (Math.abs(number) > LARGEST) {
      throw cell.fault(Words.quote(cell.text()) + " is too large. Correct it.");
    }
    return number;
  }

  /** NaN where the cell is empty or the column absent. */
  double optionalNumber(String column) throws InputException {
    return cell(column).isBlank() ? Double.NaN : number(column);
  }

  /** False where the cell is empty or the column absent. */
  boolean flag(String column) throws InputException {
    Cell cell = cell(column);
    return switch (cell.text().toLowerCase(Locale.ROOT)) {
      case "1", "1.0", "1,0", "true", "yes" -> true;
      case "", "0", "0.0", "0,0", "false", "no" -> false;
      default -> throw cell.fault(Words.quote(cell.text()) + " is neither 1 nor 0. Correct it.");
    };
  }

  InputException fault(String causeAndRemedy) {
    return cells.fault(causeAndRemedy);
  }

  private Cell cell(String column) throws InputException {
    return header.cell(cells, Column.named(column));
  }
}

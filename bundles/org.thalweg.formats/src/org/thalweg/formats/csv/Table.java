package org.thalweg.formats.csv;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.text.Numbers;
import org.thalweg.model.io.AtomicFile;

/** Rows of text under a header, written so that a spreadsheet finds no formula in them. */
public final class Table {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private final List<List<String>> rows = new ArrayList<>();

  public Table(String... header) {
    add(header);
  }

  public void add(String... cells) {
    rows.add(new ArrayList<>(List.of(cells)));
  }

  /** The cells of a row as they were added, by column. The row under the header is row 0. */
  public Map<String, String> row(int index) {
    Map<String, String> cells = new LinkedHashMap<>();
    for (int column = 0; column < rows.get(0).size(); column++) {
      cells.put(rows.get(0).get(column), rows.get(index + 1).get(column));
    }
    return cells;
  }

  /** Adds a column of figures to the finished rows, from the number of each row. */
  public void addColumn(String name, IntFunction<String> figures) {
    rows.get(0).add(name);
    for (int row = 1; row < rows.size(); row++) {
      rows.get(row).add(figures.apply(row - 1));
    }
  }

  /** Adds the {@link Twin} of each column that has one to the finished rows. */
  public Table withTwins(Units units) {
    List<String> header = List.copyOf(rows.get(0));
    for (String name : header) {
      int column = header.indexOf(name);
      Twin.of(name, units)
          .ifPresent(
              twin ->
                  addColumn(
                      twin.key(),
                      row -> twin.unit().plain(Numbers.parse(rows.get(row + 1).get(column)))));
    }
    return this;
  }

  public void write(Path file) throws IOException {
    AtomicFile.write(file, out -> print(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
  }

  /** Writes the rows, and closes the writer. */
  public void print(Writer out) throws IOException {
    try (CSVPrinter printer = new CSVPrinter(out, FORMAT)) {
      for (List<String> row : rows) {
        printer.printRecord(row.stream().map(Table::inert));
      }
    }
  }

  /** A leading apostrophe is the spreadsheets' own mark for text. */
  private static String inert(String cell) {
    String text = cell.stripLeading();
    boolean formula =
        !text.isEmpty() && "=+-@".indexOf(text.charAt(0)) >= 0 && Double.isNaN(Numbers.parse(text));
    return formula ? "'" + cell : cell;
  }
}

package org.thalweg.formats.csv;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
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
    rows.add(Stream.of(cells).map(Table::inert).toList());
  }

  public void write(Path file) throws IOException {
    AtomicFile.write(file, out -> print(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
  }

  /** Writes the rows, and closes the writer. */
  public void print(Writer out) throws IOException {
    try (CSVPrinter printer = new CSVPrinter(out, FORMAT)) {
      for (List<String> row : rows) {
        printer.printRecord(row);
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

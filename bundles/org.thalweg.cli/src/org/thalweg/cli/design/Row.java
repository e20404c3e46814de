package org.thalweg.cli.design;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.FileFaults;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.TextFile;

/** One row of a CSV file with a header. Its faults name the file, the line and the column. */
record Row(Path file, long line, Map<String, String> cells) {
  /** No level, length or flow of a sewer is larger. */
  private static final double LARGEST = 1e7;

  /** Reads the rows that are not blank, and demands at least one. Other columns are let be. */
  static List<Row> readAll(Path file, String... required) throws InputException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setIgnoreEmptyLines(false).setTrim(true).get();
    List<Row> rows = new ArrayList<>();
    List<String> header = List.of();
    try (Reader reader = TextFile.open(file, TextFile.WESTERN);
        CSVParser parser = format.parse(reader)) {
      for (CSVRecord record : parser) {
        if (record.stream().allMatch(String::isEmpty)) {
          continue;
        }
        if (header.isEmpty()) {
          header = header(file, record.toList(), required);
        } else {
          rows.add(of(file, parser.getCurrentLineNumber(), header, record.toList()));
        }
      }
    } catch (UncheckedIOException fault) {
      String cause = FileFaults.describe(Objects.requireNonNull(fault.getCause()));
      throw new InputException(file + ": cannot be read as CSV: " + cause + ".", fault);
    } catch (IOException fault) {
      throw new InputException(file + ": " + FileFaults.describe(fault) + ".", fault);
    }
    if (rows.isEmpty()) {
      throw new InputException(
          file + ": has no rows. It needs the columns " + String.join(", ", required) + ".");
    }
    return rows;
  }

  String text(String column) throws InputException {
    if (isBlank(column)) {
      throw fault(column + " is empty. Fill it in.");
    }
    return cells.getOrDefault(column, "");
  }

  double number(String column) throws InputException {
    String text = text(column);
    double number = Numbers.parse(text);
    if (Double.isNaN(number)) {
      throw fault(column + " is " + Words.quote(text) + ". Give a number with a decimal point.");
    }
    if (Math.abs(number) > LARGEST) {
      throw fault(column + " is " + Words.quote(text) + ", which is too large. Correct it.");
    }
    return number;
  }

  /** NaN where the cell is empty or the column absent. */
  double optionalNumber(String column) throws InputException {
    return isBlank(column) ? Double.NaN : number(column);
  }

  /** False where the cell is empty or the column absent. */
  boolean flag(String column) throws InputException {
    String text = cells.getOrDefault(column, "");
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "1", "true" -> true;
      case "", "0", "false" -> false;
      default -> throw fault(column + " is " + Words.quote(text) + ". Give 1 or 0.");
    };
  }

  InputException fault(String causeAndRemedy) {
    return new InputException(file + ": line " + line + ": " + causeAndRemedy);
  }

  private boolean isBlank(String column) {
    return cells.getOrDefault(column, "").isEmpty();
  }

  private static List<String> header(Path file, List<String> cells, String... required)
      throws InputException {
    List<String> names = cells.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    for (String name : required) {
      if (!names.contains(name)) {
        throw new InputException(
            "%s: has no column %s. Its first line must name %s, with commas between them."
                .formatted(file, name, String.join(", ", required)));
      }
    }
    for (String name : names) {
      if (!name.isEmpty() && Collections.frequency(names, name) > 1) {
        throw new InputException(file + ": has two columns " + Words.quote(name) + ". Keep one.");
      }
    }
    return names;
  }

  private static Row of(Path file, long line, List<String> header, List<String> values)
      throws InputException {
    Row row = new Row(file, line, new HashMap<>());
    for (int i = 0; i < values.size(); i++) {
      if (i < header.size()) {
        row.cells.put(header.get(i), values.get(i));
      } else if (!values.get(i).isEmpty()) {
        throw row.fault("has more cells than the header. Use decimal points, not commas.");
      }
    }
    return row;
  }
}

package org.thalweg.formats.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.thalweg.formats.text.BoundedReader;
import org.thalweg.formats.text.Lines;
import org.thalweg.model.files.FileFaults;
import org.thalweg.model.files.TextFile;
import org.thalweg.model.io.InputException;

/** Reads cells that are parted by tabs, semicolons, bars, commas or runs of spaces. */
final class DelimitedText {
  private static final int LONGEST_ROW = 1_000_000;
  private static final String DELIMITERS = "\t;|,";
  private static final char SPACE = ' ';
  private static final Pattern DECLARED = Pattern.compile("(?i)\\A\"?sep=([\t;|,])\"?\\R");
  private static final Pattern BINARY = Pattern.compile("[\\x01-\\x08]");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|[^\\s\u00A0]+");

  private DelimitedText() {}

  static void read(Path file, TableFile.Visitor visitor) throws IOException, InputException {
    // The head is decoded as UTF-8, and so loses the no-break spaces of a legacy code page.
    String head = TextFile.head(file).replace('\uFFFD', '\u00A0');
    if (BINARY.matcher(head).find()) {
      throw new InputException(file + ": is not a table in text. Save it as CSV or XLSX.");
    }
    Matcher declared = DECLARED.matcher(head);
    boolean isDeclared = declared.find();
    char delimiter = isDeclared ? declared.group(1).charAt(0) : delimiter(head);
    RowFeed rows = new RowFeed(file, "", delimiter == ';', visitor);
    if (delimiter == SPACE) {
      readWords(file, rows);
    } else {
      readCells(file, delimiter, isDeclared ? 2 : 1, rows);
    }
    rows.flush();
  }

  private static void readWords(Path file, RowFeed rows) throws IOException, InputException {
    try (Lines lines = new Lines(file, TextFile.WESTERN)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        rows.add(lines.lineNumber(), words(line));
      }
    }
  }

  private static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(line); word.find(); ) {
      String quoted = word.group(1);
      words.add(quoted == null ? word.group() : quoted);
    }
    return words;
  }

  private static void readCells(Path file, char delimiter, int firstLine, RowFeed rows)
      throws IOException, InputException {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(delimiter != '\t')
            .setTrailingData(true)
            .get();
    long line = 1;
    try (BoundedReader text =
            new BoundedReader(TextFile.open(file, TextFile.WESTERN), LONGEST_ROW, "row");
        CSVParser parser = format.parse(text)) {
      for (CSVRecord record : parser) {
        if (line >= firstLine) {
          rows.add(line, record.toList());
        }
        line = parser.getCurrentLineNumber() + 1;
        text.nextPiece();
      }
    } catch (UncheckedIOException fault) {
      IOException cause = Objects.requireNonNull(fault.getCause());
      throw new InputException(
          "%s: line %s: %s. Check the row's quotation marks, or save the table again."
              .formatted(
                  file,
                  line,
                  cause instanceof CSVException
                      ? "a quotation is never closed"
                      : FileFaults.describe(cause)),
          fault);
    }
  }

  /** The delimiter that lays bare the most numbers; among equals, the one on the most lines. */
  private static char delimiter(String head) {
    List<String> lines =
        QUOTED.matcher(head).replaceAll("0").lines().filter(line -> !line.isBlank()).toList();
    char best = ',';
    long bestNumbers = 0;
    long bestLines = 0;
    for (char delimiter : DELIMITERS.toCharArray()) {
      List<String> parted = lines.stream().filter(line -> line.indexOf(delimiter) >= 0).toList();
      Pattern between = Pattern.compile(Pattern.quote(String.valueOf(delimiter)));
      long numbers = numbers(parted.stream().flatMap(between::splitAsStream));
      if (numbers > bestNumbers || numbers == bestNumbers && parted.size() > bestLines) {
        best = delimiter;
        bestNumbers = numbers;
        bestLines = parted.size();
      }
    }
    long spaced =
        lines.stream()
            .mapToLong(line -> numbers(words(line).stream()))
            .filter(count -> count > 1)
            .sum();
    return spaced > bestNumbers && (best == ',' || bestNumbers == 0 || hasRunOfNumbers(lines, best))
        ? SPACE
        : best;
  }

  /** A cell such as "12.5 3.2" is two cells, but one such as "Lot 12" is a name. */
  private static boolean hasRunOfNumbers(List<String> lines, char delimiter) {
    Pattern between = Pattern.compile(Pattern.quote(String.valueOf(delimiter)));
    return lines.stream()
        .flatMap(between::splitAsStream)
        .map(DelimitedText::words)
        .anyMatch(words -> words.size() > 1 && numbers(words.stream().skip(words.size() - 2)) == 2);
  }

  private static long numbers(Stream<String> cells) {
    return cells.map(RowFeed::trim).filter(DecimalMarks::isNumber).count();
  }
}

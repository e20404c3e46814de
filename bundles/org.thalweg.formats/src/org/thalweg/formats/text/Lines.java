package org.thalweg.formats.text;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.model.files.TextFile;
import org.thalweg.model.io.InputException;

/** Reads a text file line by line, parses its numbers, and words faults with the line's number. */
public final class Lines implements Closeable {
  /** No coordinate on Earth is larger, even in millimetres. */
  public static final double LARGEST_COORDINATE = 1e11;

  private static final int LONGEST_LINE = 10_000_000;
  private static final String SPACES = " \t\f\u00A0\u202F\u200B\uFEFF\u001A";

  private final Path file;
  private final BoundedReader bounded;
  private final BufferedReader reader;
  private int lineNumber;
  private char decimalMark;

  public Lines(Path file, Charset legacy) throws IOException {
    this.file = file;
    this.bounded = new BoundedReader(TextFile.open(file, legacy), LONGEST_LINE, "line");
    this.reader = new BufferedReader(bounded);
  }

  /** The next line, or null at the end. */
  public @Nullable String next() throws IOException {
    bounded.nextPiece();
    String line = reader.readLine();
    if (line != null) {
      lineNumber++;
    }
    return line;
  }

  /** The words of the next line that has any before a {@code #}; empty at the end. */
  public List<String> nextWords() throws IOException {
    List<String> words = new ArrayList<>();
    for (String line = next(); line != null; line = words.isEmpty() ? next() : null) {
      int comment = line.indexOf('#');
      StringTokenizer tokens =
          new StringTokenizer(comment < 0 ? line : line.substring(0, comment), SPACES);
      while (tokens.hasMoreTokens()) {
        words.add(tokens.nextToken());
      }
    }
    return words;
  }

  public int lineNumber() {
    return lineNumber;
  }

  /**
   * Parses a finite number on the current line. A file may use decimal points or decimal commas,
   * but not both: 1,234 would then be ambiguous.
   */
  public double number(String word) throws InputException {
    double number = Numbers.parse(word.replace(',', '.'));
    if (Double.isNaN(number)) {
      throw fault(Words.quote(word) + " is not a number. Correct it, or export the file again.");
    }
    char mark = word.indexOf(',') >= 0 ? ',' : word.indexOf('.') >= 0 ? '.' : decimalMark;
    if (decimalMark != 0 && mark != decimalMark) {
      throw fault(
          Words.quote(word)
              + " does not have the decimal mark of the numbers before it. Use decimal points throughout, and no thousands separators.");
    }
    decimalMark = mark;
    return number;
  }

  /** Parses a number that a place on Earth could have. */
  public double coordinate(String word) throws InputException {
    double number = number(word);
    if (Math.abs(number) > LARGEST_COORDINATE) {
      throw fault(
          Words.quote(word)
              + " is too large for a coordinate. Correct it, or delete what it belongs to.");
    }
    return number;
  }

  /** A fault on the current line. */
  public InputException fault(String causeAndRemedy) {
    return fault(lineNumber, causeAndRemedy);
  }

  public InputException fault(int line, String causeAndRemedy) {
    return new InputException(file + ": line " + line + ": " + causeAndRemedy);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}

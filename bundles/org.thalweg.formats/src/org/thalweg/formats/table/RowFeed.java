package org.thalweg.formats.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.model.io.InputException;

/**
 * Tidies the rows of one table, and holds back the first until they have shown its decimal mark.
 */
final class RowFeed {
  private static final int SAMPLE_CHARACTERS = 200_000;
  private static final String SPACES = "\0\u00A0\u202F\u200B\uFEFF\u001A";

  private final Path file;
  private final String sheet;
  private final boolean commaIsUsual;
  private final TableFile.Visitor visitor;
  private final List<List<String>> sample = new ArrayList<>();
  private final List<Long> sampleNumbers = new ArrayList<>();
  private int sampled;
  private @Nullable Origin origin;

  RowFeed(Path file, String sheet, boolean commaIsUsual, TableFile.Visitor visitor) {
    this.file = file;
    this.sheet = sheet;
    this.commaIsUsual = commaIsUsual;
    this.visitor = visitor;
  }

  void add(long number, List<String> cells) throws InputException {
    List<String> texts = cells.stream().map(RowFeed::trim).toList();
    int width = texts.size();
    while (width > 0 && texts.get(width - 1).isEmpty()) {
      width--;
    }
    if (width == 0) {
      return;
    }
    texts = List.copyOf(texts.subList(0, width));
    Origin known = origin;
    if (known != null) {
      visitor.visit(new Row(known, number, texts));
      return;
    }
    sample.add(texts);
    sampleNumbers.add(number);
    sampled += width + texts.stream().mapToInt(String::length).sum();
    if (sampled > SAMPLE_CHARACTERS) {
      flush();
    }
  }

  /** Passes on the rows that were held back. */
  void flush() throws InputException {
    if (origin == null) {
      Origin found = new Origin(file, sheet, new DecimalMarks(sample, commaIsUsual));
      origin = found;
      for (int i = 0; i < sample.size(); i++) {
        visitor.visit(new Row(found, sampleNumbers.get(i), sample.get(i)));
      }
    }
  }

  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char character) {
    return Character.isWhitespace(character) || SPACES.indexOf(character) >= 0;
  }
}

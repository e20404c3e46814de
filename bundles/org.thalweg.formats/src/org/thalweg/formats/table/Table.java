package org.thalweg.formats.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/** A text table or one worksheet, held in memory. {@link TableFile} streams larger ones. */
public final class Table {
  /** How far down a header may stand, under titles and notes. */
  public static final int MOST_TITLE_ROWS = 50;

  private static final int MOST_CELLS = 2_000_000;
  private static final int MOST_CHARACTERS = 40_000_000;

  private final List<Row> rows = new ArrayList<>();

  private Table() {}

  /** The table of a text file, or each visible worksheet that has rows. There is at least one. */
  public static List<Table> readAll(Path file) throws InputException {
    Gatherer gatherer = new Gatherer();
    TableFile.read(file, gatherer);
    if (gatherer.tables.isEmpty()) {
      throw new InputException(file + ": has no rows. Check the path, or save the table again.");
    }
    return List.copyOf(gatherer.tables.values());
  }

  /** The rows under a header, without any repeats of it. */
  public List<Row> rowsBelow(Header header) {
    return rows.stream()
        .filter(
            row ->
                row.number() > header.row().number() && !row.texts().equals(header.row().texts()))
        .toList();
  }

  /** The first row that names all of these columns. */
  public Optional<Header> header(Column... required) {
    return rows.stream()
        .limit(MOST_TITLE_ROWS)
        .flatMap(row -> Header.of(row, required).stream())
        .findFirst();
  }

  /** The same, or a fault that says which columns the likeliest row lacks. */
  public Header requiredHeader(Column... required) throws InputException {
    Optional<Header> header = header(required);
    if (header.isPresent()) {
      return header.get();
    }
    List<String> names = Stream.of(required).map(Column::name).toList();
    List<String> missing = names;
    for (Row row : rows.subList(0, Math.min(rows.size(), MOST_TITLE_ROWS))) {
      List<String> lacking =
          Stream.of(required)
              .filter(column -> column.placesIn(row).isEmpty())
              .map(Column::name)
              .toList();
      missing = lacking.size() < missing.size() ? lacking : missing;
    }
    throw fault(
        "has no column "
            + Words.list(missing)
            + ". Give it a header row that names "
            + Words.list(names)
            + ".");
  }

  public InputException fault(String causeAndRemedy) {
    return new InputException(rows.get(0).origin().place() + ": " + causeAndRemedy);
  }

  private static final class Gatherer implements TableFile.Visitor {
    final Map<String, Table> tables = new LinkedHashMap<>();
    private long cells;
    private long characters;

    @Override
    public void visit(Row row) throws InputException {
      cells += row.texts().size();
      characters += row.texts().stream().mapToInt(String::length).sum();
      if (cells > MOST_CELLS || characters > MOST_CHARACTERS) {
        throw row.fault(
            "the file has more than the limit of %s or %s. Keep only what the site needs."
                .formatted(
                    Words.count(MOST_CELLS, "cell"), Words.count(MOST_CHARACTERS, "character")));
      }
      tables.computeIfAbsent(row.sheet(), sheet -> new Table()).rows.add(row);
    }
  }
}

package org.thalweg.formats.network;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.thalweg.formats.ImportRequest;
import org.thalweg.formats.Importer;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.table.Column;
import org.thalweg.formats.table.Table;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/**
 * Reads a table of manholes and a table of pipes: two sheets of a workbook, or two files side by
 * side. Either file may be named.
 */
public final class NetworkTablesImporter implements Importer {
  private static final String NODES = "manholes|nodes|structures";

  @Override
  public SourceData read(ImportRequest request) throws IOException, InputException {
    List<Table> tables = new ArrayList<>(Table.readAll(request.file()));
    if (find(tables, TableRows.PIPES).isEmpty() || find(tables, TableRows.NODES).isEmpty()) {
      for (Path companion : companions(request.file())) {
        tables.addAll(Table.readAll(companion));
      }
    }
    SourceData data = new SourceData();
    new TableRows(data, request.unit())
        .read(
            require(tables, TableRows.NODES, "manholes", request.file()),
            require(tables, TableRows.PIPES, "pipes", request.file()));
    return data;
  }

  /** A table of pipes may have coordinates too, and is still no table of manholes. */
  private static List<Table> find(List<Table> tables, List<Column> columns) {
    return tables.stream()
        .filter(table -> has(table, columns))
        .filter(table -> columns.equals(TableRows.PIPES) || !has(table, TableRows.PIPES))
        .toList();
  }

  private static boolean has(Table table, List<Column> columns) {
    return table.header(columns.toArray(Column[]::new)).isPresent();
  }

  private static Table require(List<Table> tables, List<Column> columns, String what, Path file)
      throws InputException {
    List<Table> found = find(tables, columns);
    if (found.size() > 1) {
      throw new InputException(
          "%s: has, or lies beside, %d tables of %s. Keep one."
              .formatted(file, found.size(), what));
    }
    if (found.isEmpty()) {
      throw new InputException(
          "%s: no table of %s comes with it. That needs the columns %s, in a sheet of the same workbook or in %s.csv beside it."
              .formatted(
                  file, what, Words.list(columns.stream().map(Column::name).toList()), what));
    }
    return found.get(0);
  }

  /** Files named alike, with "pipes" for "manholes"; or plan-manholes.csv for plan.csv. */
  private static List<Path> companions(Path file) throws IOException {
    String name = lowerName(file);
    Set<String> wanted = new HashSet<>();
    wanted.add(name.replaceFirst(NODES, "pipes"));
    wanted.add(name.replaceFirst("-manholes(?=\\.\\w+$)", ""));
    for (String nodes : NODES.split("\\|")) {
      wanted.add(name.replace("pipes", nodes));
      wanted.add(name.replaceFirst("(?=\\.\\w+$)", "-" + nodes));
    }
    wanted.remove(name);
    try (Stream<Path> siblings = Files.list(file.toAbsolutePath().resolveSibling(""))) {
      return siblings
          .filter(each -> wanted.contains(lowerName(each)) && Files.isRegularFile(each))
          .map(each -> file.resolveSibling(each.getFileName()))
          .sorted()
          .toList();
    }
  }

  private static String lowerName(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }
}

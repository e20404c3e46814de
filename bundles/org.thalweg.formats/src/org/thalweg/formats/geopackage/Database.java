package org.thalweg.formats.geopackage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.stream.Stream;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;

/** An SQLite file, opened so that neither it nor its folder changes. */
final class Database implements AutoCloseable {
  private static final int LONGEST_VALUE = 64 << 20;

  /** A layer may be a view, and a view may never end. Real files take a hundredth of this. */
  private static final int MOST_MILLIONS_OF_STEPS = 500;

  private final Optional<Path> scratch;
  private final Connection connection;

  /** Stops a query that has taken too many steps. */
  private static final class StepLimit extends ProgressHandler {
    private int millions;

    @Override
    protected int progress() {
      return ++millions > MOST_MILLIONS_OF_STEPS ? 1 : 0;
    }
  }

  /**
   * While a GIS has the file open, its latest edits are in a log beside it. Reading the log writes
   * files, so that is done on a copy.
   */
  Database(Path file) throws IOException, SQLException {
    Path log = file.resolveSibling(file.getFileName() + "-wal");
    boolean logged = Files.isRegularFile(log) && Files.size(log) > 0;
    scratch = logged ? Optional.of(Files.createTempDirectory("thalweg")) : Optional.empty();
    try {
      String address = file.toAbsolutePath().toUri() + "?immutable=1";
      if (scratch.isPresent()) {
        Files.copy(log, scratch.get().resolve("copy-wal"));
        address = Files.copy(file, scratch.get().resolve("copy")).toUri().toString();
      }
      SQLiteConfig config = new SQLiteConfig();
      config.setReadOnly(true);
      config.setPragma(SQLiteConfig.Pragma.LIMIT_LENGTH, Integer.toString(LONGEST_VALUE));
      connection = config.createConnection("jdbc:sqlite:" + address);
      ProgressHandler.setHandler(connection, 1_000_000, new StepLimit());
    } catch (IOException | SQLException fault) {
      deleteScratch();
      throw fault;
    }
  }

  Connection connection() {
    return connection;
  }

  @Override
  public void close() throws IOException, SQLException {
    try {
      connection.close();
    } finally {
      deleteScratch();
    }
  }

  private void deleteScratch() throws IOException {
    if (scratch.isPresent()) {
      try (Stream<Path> files = Files.list(scratch.get())) {
        for (Path copy : files.toList()) {
          Files.delete(copy);
        }
      }
      Files.delete(scratch.get());
    }
  }
}

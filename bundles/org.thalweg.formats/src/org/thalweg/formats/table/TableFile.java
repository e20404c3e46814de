package org.thalweg.formats.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.thalweg.model.files.FileFaults;
import org.thalweg.model.io.InputException;

/** Streams the rows of delimited text or of an XLSX workbook, told apart by their content. */
public final class TableFile {
  /** Is shown each row that is not blank, sheet by sheet. */
  @FunctionalInterface
  public interface Visitor {
    void visit(Row row) throws InputException;
  }

  private static final String ZIP = "PK\3\4";
  private static final String OLD_OFFICE = "\u00D0\u00CF\u0011\u00E0";

  private TableFile() {}

  public static void read(Path file, Visitor visitor) throws InputException {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new InputException(
            file + ": is a folder or a device, not a file. Give the path of a file.");
      }
      String magic = magic(file);
      if (magic.equals(OLD_OFFICE)) {
        throw new InputException(
            file + ": is an XLS workbook, or has a password. Save it as XLSX or CSV, without one.");
      }
      if (magic.equals(ZIP)) {
        Workbook.read(file, visitor);
      } else {
        DelimitedText.read(file, visitor);
      }
    } catch (IOException fault) {
      throw new InputException(
          file + ": cannot be read: " + FileFaults.describe(fault) + ". Check the path.", fault);
    }
  }

  private static String magic(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(ZIP.length()), StandardCharsets.ISO_8859_1);
    }
  }
}

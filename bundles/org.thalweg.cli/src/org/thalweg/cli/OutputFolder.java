package org.thalweg.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.thalweg.formats.save.Exporters;
import org.thalweg.model.io.InputException;

/** The folder that a command writes its results to. */
final class OutputFolder {
  private OutputFolder() {}

  /** Makes the folder unless it, or a link to it, is there. */
  static Path create(Path folder) throws IOException {
    return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
  }

  /** Refuses to replace the tables of a network by those that are made from them. */
  static void requireApart(Path folder, Path network) throws InputException {
    Path source = network.toAbsolutePath().normalize();
    Path out = folder.toAbsolutePath().normalize();
    if (source.equals(out)
        || out.equals(source.getParent()) && source.toString().matches("(?i).*\\.csv")) {
      throw new InputException(
          folder
              + ": holds the tables that are read, which would be replaced. Choose another place (--out).");
    }
  }

  /** Warns of a summary that this run leaves as it is, lest it be taken for the new plan's. */
  static void warnOfEarlier(Path summary, Progress progress) {
    if (Files.exists(summary)) {
      progress.warn(
          summary
              + ": is of an earlier plan. Delete that plan's files, or choose another place (--out).");
    }
  }

  /**
   * Fails now if the named files could not be written later. It leaves nothing behind, so that a
   * command that fails for another reason does not either.
   */
  static void requireWritable(Path folder, List<String> names) throws InputException {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new InputException(
          folder
              + ": cannot be a folder, as "
              + existing
              + " is a file. Choose another place (--out).");
    }
    try {
      Files.delete(Files.createTempFile(existing, ".thalweg-", ".tmp"));
    } catch (IOException fault) {
      throw Exporters.unwritable(folder, fault);
    }
    for (String name : names) {
      Path file = folder.resolve(name);
      if (Files.exists(file) && !(Files.isRegularFile(file) && Files.isWritable(file))) {
        throw new InputException(
            file
                + ": cannot be replaced, as it is read-only or a folder. Choose another place (--out).");
      }
    }
  }
}

package org.thalweg.formats.vector;

import java.nio.file.Path;
import java.util.List;
import org.thalweg.formats.text.Numbers;
import org.thalweg.model.io.InputException;

/** Counts the memory that a file's features take, and refuses the file before the heap runs out. */
public final class MemoryBudget {
  private static final long MOST_VERTICES = 3_000_000;
  private static final long VERTEX_BYTES = 48;
  private static final long SHAPE_BYTES = 200;
  private static final long TEXT_BYTES = 48;

  private final Path file;
  private long left = MOST_VERTICES * VERTEX_BYTES;

  public MemoryBudget(Path file) {
    this.file = file;
  }

  /** Call it before making the shape. */
  public void shape(long vertices) throws InputException {
    spend(SHAPE_BYTES + vertices * VERTEX_BYTES);
  }

  public void values(List<String> values) throws InputException {
    long bytes = TEXT_BYTES;
    for (String value : values) {
      bytes += Integer.BYTES + (value.isEmpty() ? 0 : TEXT_BYTES + value.length());
    }
    spend(bytes);
  }

  private void spend(long bytes) throws InputException {
    left -= bytes;
    if (left < 0) {
      throw new InputException(
          file
              + ": holds more than the limit of "
              + Numbers.grouped(MOST_VERTICES)
              + " vertices, or as much in fields. Name only the layers that you need, or clip it to the site.");
    }
  }
}

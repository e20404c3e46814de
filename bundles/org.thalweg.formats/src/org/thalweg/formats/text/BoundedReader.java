package org.thalweg.formats.text;

import java.io.IOException;
import java.io.Reader;
import org.eclipse.jdt.annotation.Nullable;

/** Stops a parser that would gather an endless line, cell or tag in memory. */
public final class BoundedReader extends Reader {
  /** The limit is passed: a fault of the text, not of the file system. */
  public static final class TooLong extends IOException {
    private static final long serialVersionUID = 1L;

    private TooLong(String message) {
      super(message);
    }
  }

  private final Reader in;
  private final int limit;
  private final String piece;
  private int taken;

  /**
   * @param limit the most characters between two calls of {@link #nextPiece}
   * @param piece what the parser reads at a time, such as "line"
   */
  public BoundedReader(Reader in, int limit, String piece) {
    this.in = in;
    this.limit = limit;
    this.piece = piece;
  }

  /** Says that the parser has handed over what it read. */
  public void nextPiece() {
    taken = 0;
  }

  @Override
  public int read(char @Nullable [] buffer, int offset, int length) throws IOException {
    if (taken > limit) {
      throw new TooLong(
          "a " + piece + " is longer than the limit of " + Words.count(limit, "character"));
    }
    int count = in.read(buffer, offset, length);
    taken += Math.max(0, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}

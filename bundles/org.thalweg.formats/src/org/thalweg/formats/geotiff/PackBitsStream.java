package org.thalweg.formats.geotiff;

import java.io.IOException;
import java.io.InputStream;

/** Expands PackBits, in which each header byte starts a literal stretch or a run of one value. */
final class PackBitsStream extends InputStream {
  private static final int NO_OPERATION = 128;

  private final InputStream in;
  private int left;
  private boolean literal;
  private int repeated;

  PackBitsStream(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    while (left == 0) {
      int header = in.read();
      if (header < 0) {
        return -1;
      }
      literal = header < NO_OPERATION;
      if (literal) {
        left = header + 1;
      } else if (header > NO_OPERATION) {
        left = 1 - (byte) header;
        repeated = in.read();
      }
    }
    left--;
    return literal ? in.read() : repeated;
  }
}
